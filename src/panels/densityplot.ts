import { boolean, either, nonNegative, oneOf, type Schema } from "../base/check.ts";
import { clamp } from "../base/lists.ts";
import { keysOf, layered, pick } from "../base/records.ts";
import { lineSchema, type Style, styleSchema } from "../scene/style.ts";
import type { PacketData, PanelContext, PanelGroup, PrepanelResult } from "../trellis/context.ts";
import { isBuiltIn } from "../trellis/panel-marks.ts";
import { abline } from "./abline.ts";
import { rug } from "./rug.ts";
import { rowNumbers } from "./support/expression.ts";
import { eachGroup, groupsOf, isFirst, singleStyle } from "./support/groups.ts";
import { baseOf } from "./support/heights.ts";
import { estimate, kernelSchema, type KernelSettings, TOO_FEW } from "./support/kernel.ts";
import { rangeOf, roomFor } from "./support/needs.ts";
import type { Pairs } from "./support/rows.ts";
import { read } from "./support/settings.ts";

export interface DensityplotSettings extends KernelSettings {
  /** How the values show under the curve: "jitter", the default; `true` for points in a row; "rug"; or `false`. */
  readonly plotPoints?: boolean | "jitter" | "rug";
  /** How far the points are jittered, in units of density. The default is 1% of the axis. */
  readonly jitterAmount?: number;
  /** A reference line at 0. */
  readonly ref?: boolean;
}

export const densityplotSchema: Schema<DensityplotSettings> = {
  ...kernelSchema,
  plotPoints: either(boolean, oneOf("jitter", "rug")),
  jitterAmount: nonNegative,
  ref: boolean,
};

/** The curves that the prepanel function has worked out, for the panel function to draw, by the values that they are of. */
const worked = new WeakMap<Float64Array, Pairs | null>();

function curveOf(p: PacketData, settings: DensityplotSettings): Pairs | null {
  const isUsual = isBuiltIn(p.options) && p.options.prepanel === undefined;
  const curve = isUsual && worked.has(p.x) ? worked.get(p.x)! : newCurve(p, settings);
  if (isUsual) worked.set(p.x, curve);
  return curve;
}

function newCurve(p: PacketData, settings: DensityplotSettings): Pairs | null {
  const weights = settings.weights === undefined ? undefined : rowNumbers(settings.weights, "weights", p);
  const curve = estimate(p.x, weights, settings);
  return curve && { x: curve.x, y: p.axes.y.log ? curve.y.map(p.axes.y.position) : curve.y };
}

/** A kernel density estimate of each group's `p.x`. With `fill`, the area under it is filled. */
export function densityplot(p: PanelContext, overrides?: DensityplotSettings & Style): void {
  const { settings, style } = read(
    p,
    { name: "panel.densityplot", schema: densityplotSchema, styles: styleSchema },
    overrides,
  );
  if (settings.ref && isFirst(p)) abline(p, { h: baseOf(p, 0), reference: true });
  eachGroup(p, style, (group, own) => {
    const curve = curveOf(group, settings);
    if (curve) drawCurve(group, curve, singleStyle(group, own));
    else if (group.x.length > 0) group.warn(TOO_FEW);
    drawValues(group, settings, own);
  });
}

function drawCurve(group: PanelGroup, { x, y }: Pairs, style: Style): void {
  const fill = style.fill ?? (group.options.fill === undefined ? null : group.style.fill);
  if (fill) {
    const base = baseOf(group, 0);
    const alpha = style.alpha ?? group.style.alpha ?? (group.groupCount > 1 ? 0.5 : 1);
    group.polygon(
      [x[0], ...x, x[x.length - 1]],
      [base, ...y.map((height) => (Number.isNaN(height) ? base : height)), base],
      { fill, border: null, alpha },
    );
  }
  group.lines(x, y, style);
}

function drawValues(
  group: PanelGroup,
  { plotPoints = "jitter", jitterAmount }: DensityplotSettings,
  style: Style,
): void {
  if (plotPoints === "rug") rug(group, { ...pick(style, keysOf(lineSchema)), x: true });
  if (!plotPoints || plotPoints === "rug") return;
  const [low, high] = [Math.min(...group.ylim), Math.max(...group.ylim)];
  const level = clamp(baseOf(group, 0), low + (high - low) * 0.02, high);
  const reach = plotPoints === "jitter" ? (jitterAmount ?? (high - low) * 0.01) : 0;
  const y = group.x.map(() => level + (2 * group.random() - 1) * reach);
  group.points(group.x, y, layered<Style>({ cex: group.style.cex === undefined ? 0.8 : undefined }, style));
}

/** Room for the curves, which are banked. */
export function prepanelDensityplot(p: PacketData, overrides?: DensityplotSettings): PrepanelResult {
  const { settings } = read(p, { name: "prepanel.densityplot", schema: densityplotSchema }, overrides);
  const groups = groupsOf(p).map((group) => ({ group, curve: curveOf(group, settings) }));
  const room = roomFor(groups.flatMap(({ curve }) => curve ?? []));
  return { ...room, xlim: rangeOf(groups.flatMap(({ group, curve }) => rangeOf(curve?.x ?? group.x) ?? [])) };
}
