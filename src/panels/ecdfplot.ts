import { boolean, type Schema } from "../base/check.ts";
import { type Style, styleSchema } from "../scene/style.ts";
import { ecdf } from "../stats/ecdf.ts";
import { extent } from "../stats/summary.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../trellis/context.ts";
import { abline } from "./abline.ts";
import { eachGroup, groupsOf, isFirst, singleStyle } from "./support/groups.ts";
import { isBanked, stepsAlong } from "./support/needs.ts";
import type { Pairs } from "./support/rows.ts";
import { read } from "./support/settings.ts";

export interface EcdfplotSettings {
  /** A point at the top of each step. */
  readonly plotPoints?: boolean;
  /** Reference lines at 0 and 1. The default is `true`. */
  readonly ref?: boolean;
}

export const ecdfplotSchema: Schema<EcdfplotSettings> = { plotPoints: boolean, ref: boolean };

function sharesOf(p: PacketData): Pairs {
  const { x, y } = ecdf(p.x);
  return { x, y: p.axes.y.log ? y.map(p.axes.y.position) : y };
}

/** The share of each group's values that are at most x, as steps. */
export function ecdfplot(p: PanelContext, overrides?: EcdfplotSettings & Style): void {
  const { settings, style } = read(
    p,
    { name: "panel.ecdfplot", schema: ecdfplotSchema, styles: styleSchema },
    overrides,
  );
  const [none, all] = [0, 1].map(p.axes.y.position);
  if (settings.ref !== false && isFirst(p)) abline(p, { h: [none, all].filter(Number.isFinite), reference: true });
  eachGroup(p, style, (group, own) => {
    const { x, y } = sharesOf(group);
    if (x.length === 0) return;
    const [left, right] = [Math.min(x[0], ...p.xlim), Math.max(x[x.length - 1], ...p.xlim)];
    const [across, up] = [new Float64Array(2 * x.length + 2), new Float64Array(2 * x.length + 2)];
    for (let i = 0; i <= x.length; i++) {
      across[2 * i] = i === 0 ? left : x[i - 1];
      across[2 * i + 1] = i === x.length ? right : x[i];
      up[2 * i] = up[2 * i + 1] = i === 0 ? none : y[i - 1];
    }
    group.lines(across, up, singleStyle(group, own));
    if (settings.plotPoints) group.points(x, y, singleStyle(group, own));
  });
}

/** The range of the values, and of the shares from 0 to 1. */
export function prepanelEcdfplot(p: PacketData): PrepanelResult {
  const least = p.axes.y.log ? 1 / Math.max(1, p.x.length) : 0;
  return {
    xlim: extent(p.x),
    ylim: [least, 1].map(p.axes.y.position),
    ...(isBanked(p) && stepsAlong(groupsOf(p).map(sharesOf))),
  };
}
