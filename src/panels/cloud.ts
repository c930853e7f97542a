import { oneOf, oneOrMany, type Schema } from "../base/check.ts";
import { clamp, gather, joined, lazy, times } from "../base/lists.ts";
import { keysOf, layered, pick, toList } from "../base/records.ts";
import { count } from "../base/wording.ts";
import { isMany, lineSchema, recycled, type Style, styleSchema, symbolSchema } from "../scene/style.ts";
import { order } from "../stats/sort.ts";
import type { PanelContext, PanelGroup } from "../trellis/context.ts";
import { isInBox, project, shareOf } from "./space/view.ts";
import { eachGroup } from "./support/groups.ts";
import { read } from "./support/settings.ts";
import { zAxisOf } from "./surface/bands.ts";

export type CloudType = "p" | "l" | "b" | "h";

export interface CloudSettings {
  /** "p", the default, is points, "l" lines, "b" both, and "h" spikes from z = 0 or the nearest side of the box. */
  readonly type?: CloudType | readonly CloudType[];
}

export const cloudSchema: Schema<CloudSettings> = { type: oneOrMany(oneOf("p", "l", "b", "h")) };

interface Batch {
  readonly group: PanelGroup;
  readonly style: Style;
  /** Missing for a point outside the box. */
  readonly z: Float64Array;
}

/** Points in space. Nearer ones go over farther ones, whatever their groups. */
export function cloud(p: PanelContext, overrides?: CloudSettings & Style): void {
  const { settings, style } = read(p, { name: "panel.cloud", schema: cloudSchema, styles: styleSchema }, overrides);
  const axis = zAxisOf(p, "panel.cloud");
  const types = new Set(toList(settings.type ?? "p"));
  const floor = clamp(axis.log ? -Infinity : 0, Math.min(...axis.limits), Math.max(...axis.limits));
  const batches: Batch[] = [];
  let outside = 0;
  eachGroup(p, style, (group, own) => {
    const { x, y } = group;
    const z = group.z.map((value, i) => {
      if (isInBox([shareOf(p.axes.x, x[i]), shareOf(p.axes.y, y[i]), shareOf(axis, value)])) return value;
      if (!Number.isNaN(x[i] + y[i] + value)) outside++;
      return NaN;
    });
    batches.push({ group, style: layered(group.style, own), z });
    if (types.size === 1 && types.has("p")) return;
    const [tops, line] = [project(p, x, y, z), pick(own, keysOf(lineSchema))];
    if (types.has("l") || types.has("b")) group.lines(tops.x, tops.y, line);
    const feet = types.has("h") && project(p, x, y, floor);
    if (feet) group.segments(feet.x, feet.y, tops.x, tops.y, { lwd: group.style.lwd ?? 1, ...line });
  });
  if (outside > 0) p.warn(`Left out ${count(outside, "row")} outside the limits of the box.`);
  if (types.has("p") || types.has("b")) drawByDepth(p, batches);
}

function drawByDepth(p: PanelContext, batches: readonly Batch[]): void {
  const all = (values: (batch: Batch) => Float64Array): Float64Array => joined(Float64Array, batches.map(values));
  const { x, y, nearness } = project(
    p,
    all(({ group }) => group.x),
    all(({ group }) => group.y),
    all(({ z }) => z),
  );
  const sorted = order(nearness);
  const styles = keysOf(symbolSchema).map((key): [string, unknown] => {
    const values = batches.map(({ style }) => style[key]);
    if (values.every((value) => value === values[0] && !isMany<unknown>(value))) return [key, values[0]];
    const each = batches.flatMap(({ z }, k) => times(z.length, (i) => recycled<unknown>(values[k], i)));
    return [key, Array.from(sorted, (i) => each[i])];
  });
  const rows = lazy(() =>
    joined(
      Uint32Array,
      batches.map(({ group }) => group.subscripts),
    ),
  );
  p.points(gather(x, sorted), gather(y, sorted), { ...Object.fromEntries(styles), rows: (i) => rows()[sorted[i]] });
}
