import { boolean, type Schema } from "../base/check.ts";
import { gather, largest } from "../base/lists.ts";
import { count } from "../base/wording.ts";
import { polygonSchema, type PolygonStyle } from "../scene/style.ts";
import { extent } from "../stats/summary.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../trellis/context.ts";
import { valueText } from "../trellis/value-text.ts";
import { rowNumbers } from "./support/expression.ts";
import { eachGroup, groupsOf, styleOf } from "./support/groups.ts";
import { estimate, kernelSchema, type KernelSettings, TOO_FEW } from "./support/kernel.ts";
import { rangeOf } from "./support/needs.ts";
import { type Batch, batchesOf, type Pairs } from "./support/rows.ts";
import { read } from "./support/settings.ts";
import { boxLaneOf, placeOf, slotSchema, type SlotSettings } from "./support/slots.ts";
import { turned, upright, uprightData } from "./support/upright.ts";

export interface ViolinSettings extends KernelSettings, SlotSettings {
  /** Draws a panel's violins on one scale, so that they have equal areas rather than equal widths. */
  readonly varwidth?: boolean;
}

export const violinSchema: Schema<ViolinSettings> = { ...kernelSchema, ...slotSchema, varwidth: boolean };

interface Violin extends Batch {
  readonly curve: Pairs;
}

function violinsOf(group: PacketData, settings: ViolinSettings): Violin[] {
  const weights = settings.weights === undefined ? undefined : rowNumbers(settings.weights, "weights", group);
  return batchesOf(uprightData(group, settings.horizontal)).flatMap((batch) => {
    const curve = estimate(batch.values, weights && gather(weights, batch.rows), settings);
    if (!curve) group.warn(TOO_FEW);
    return curve ? { ...batch, curve } : [];
  });
}

/**
 * A mirrored density for each category. `prepanel.violin` makes room for the tails; without that room, a violin ends
 * at its extreme values rather than being cut off by the frame.
 */
export function violin(p: PanelContext, overrides?: ViolinSettings & PolygonStyle): void {
  const { settings, style } = read(p, { name: "panel.violin", schema: violinSchema, styles: polygonSchema }, overrides);
  const all = groupsOf(p).map((group) => violinsOf(group, settings));
  const peakOf = ({ curve }: Violin): number => largest(curve.y, (height) => height);
  const highest = largest(all.flat(), peakOf);
  let g = 0;
  eachGroup(p, style, (group, own) => {
    const [view, violins] = [upright(group, settings.horizontal), all[g++]];
    const { offset, width } = boxLaneOf(group, settings);
    const outlines = violins.flatMap((each) => {
      const scale = width / 2 / ((settings.varwidth ? highest : peakOf(each)) || 1);
      const kept = keptPoints(each, view.ylim);
      const side = (i: number, sign: number): number[] => [
        each.at + offset + sign * scale * each.curve.y[i],
        each.curve.x[i],
      ];
      return [...kept.map((i) => side(i, 1)), ...kept.toReversed().map((i) => side(i, -1)), [NaN, NaN]];
    });
    const look = styleOf(
      group,
      own,
      violins.map(({ rows }) => rows[0]),
      violins.map(placeOf),
    );
    view.polygon(
      outlines.slice(0, -1).map(([x]) => x),
      outlines.slice(0, -1).map(([, y]) => y),
      {
        ...look,
        tip: (i) =>
          `${valueText(view.axes.x, violins[i].at, p.options.timeZone)}\n${count(violins[i].rows.length, "row")}`,
      },
    );
  });
}

function keptPoints({ values, curve: { x } }: Violin, limits: readonly number[]): number[] {
  const holds = (range: ArrayLike<number>): boolean =>
    range[0] >= Math.min(...limits) && range[range.length - 1] <= Math.max(...limits);
  const [low, high] = extent(values)!;
  const step = x[1] - x[0];
  return [...x.keys()].filter((i) => holds(x) || !holds([low, high]) || (x[i] > low - step && x[i] < high + step));
}

/** Room for whole violins. */
export function prepanelViolin(p: PacketData, overrides?: ViolinSettings): PrepanelResult {
  const { settings } = read(p, { name: "prepanel.violin", schema: violinSchema }, overrides);
  const { x, y } = uprightData(p, settings.horizontal);
  const ends = groupsOf(p).flatMap((group) =>
    violinsOf(group, settings).flatMap(({ curve }) => rangeOf(curve.x) ?? []),
  );
  return turned({ xlim: rangeOf(x), ylim: rangeOf(y, ends) }, settings.horizontal);
}
