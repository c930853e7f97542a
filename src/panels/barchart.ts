import { boolean, number, type Schema } from "../base/check.ts";
import { pick } from "../base/records.ts";
import { polygonSchema, type PolygonStyle } from "../scene/style.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../trellis/context.ts";
import { valueText } from "../trellis/value-text.ts";
import { eachGroup, groupsOf, styleOf } from "./support/groups.ts";
import { baseOf } from "./support/heights.ts";
import { rangeOf } from "./support/needs.ts";
import {
  drawErrorBars,
  drawValueLabels,
  labelsOf,
  type Reading,
  readingSchema,
  type ReadingSettings,
  readingsOf,
  spanOf,
} from "./support/readings.ts";
import { read } from "./support/settings.ts";
import { laneOf, placeOf, slotSchema, type SlotSettings } from "./support/slots.ts";
import { turned, upright, type Upright, uprightData } from "./support/upright.ts";

export interface BarchartSettings extends ReadingSettings, SlotSettings {
  /** Stacks the groups, positive values up from the origin and negative ones down, rather than setting them side by side. */
  readonly stack?: boolean;
  /** Where bars start. The default is 0, which on a log axis is the panel's edge. Stacks always start at 0. */
  readonly origin?: number;
  /** A line at the origin. The default is `true`. */
  readonly reference?: boolean;
}

export const barchartSchema: Schema<BarchartSettings> = {
  ...slotSchema,
  ...readingSchema,
  stack: boolean,
  origin: number,
  reference: boolean,
};

/** `value` is where the bar ends, and `size` what it stands for. They differ in a stack. */
interface Bar extends Reading {
  readonly foot: number;
  readonly size: number;
}

function originOf({ stack, origin = 0 }: BarchartSettings): number {
  return stack ? 0 : origin;
}

/** The bars of each group. */
function barsOf(p: PacketData, settings: BarchartSettings): Bar[][] {
  const [rising, falling] = [new Map<number, number>(), new Map<number, number>()];
  return groupsOf(p).map((group) =>
    readingsOf(group, settings).map((reading) => {
      const { at, value: size, lower, upper } = reading;
      if (!settings.stack) return { ...reading, foot: originOf(settings), size };
      const piles = size < 0 ? falling : rising;
      const foot = piles.get(at) ?? 0;
      piles.set(at, foot + size);
      return { ...reading, foot, size, value: foot + size, lower: foot + lower, upper: foot + upper };
    }),
  );
}

/** A bar for each value. */
export function barchart(p: PanelContext, overrides?: BarchartSettings & PolygonStyle): void {
  const { settings, style } = read(
    p,
    { name: "panel.barchart", schema: barchartSchema, styles: polygonSchema },
    overrides,
  );
  const { horizontal, stack, errorBars, valueLabels } = settings;
  const all = barsOf(p, settings);
  const ink = pick(p.theme.text, ["col"]);
  const whole = upright(p, horizontal);
  const placed: { bars: Bar[]; places: number[] }[] = [];
  eachGroup(p, style, (group, own) => {
    const [view, bars] = [upright(group, horizontal), all[placed.length]];
    const { offset, width } = laneOf(stack ? { index: 0, groupCount: 1 } : group, settings, 2);
    const places = bars.map(({ at }) => at + offset);
    if (!stack && new Set(places).size < places.length) {
      group.warn('Several rows share a bar, so some are hidden. Set aggregate, such as "sum" or "mean", or stack.');
    }
    const [feet, ends] = [
      bars.map(({ foot }) => baseOf(view, foot)),
      bars.map(({ value }) => view.axes.y.position(value)),
    ];
    const look = styleOf(
      group,
      own,
      bars.map(({ row }) => row),
      bars.map(placeOf),
    );
    view.rect(
      places.map((at) => at - width / 2),
      feet,
      places.map((at) => at + width / 2),
      ends,
      {
        ...look,
        rows: settings.aggregate ? null : (i) => group.subscripts[bars[i].row],
        tip: (i) => `${valueText(view.axes.x, bars[i].at, p.options.timeZone)}: ${+bars[i].size.toPrecision(12)}`,
      },
    );
    placed.push({ bars, places });
  });

  const origin = whole.axes.y.position(originOf(settings));
  if (settings.reference !== false && placed.length > 0)
    whole.segments(whole.xlim[0], origin, whole.xlim[1], origin, { alpha: 1, lty: 1, ...p.theme.addLine });
  const [bars, places] = [placed.flatMap((each) => each.bars), placed.flatMap((each) => each.places)];
  if (errorBars !== undefined) drawErrorBars(whole, bars, places, { ...ink, alpha: 1 });
  if (valueLabels && stack) labelSegments(whole, bars, places, settings);
  else if (valueLabels) drawValueLabels(whole, bars, places, originOf(settings), settings, ink);
}

/** The share of the axis that a part of a stack needs for its label. */
const LEAST_LABELLED = 0.05;

function labelSegments(
  view: Upright,
  bars: readonly Bar[],
  places: readonly number[],
  { valueLabels }: BarchartSettings,
): void {
  const middles = bars.map(({ foot, value }) => {
    const [from, to] = [baseOf(view, foot), view.axes.y.position(value)];
    return Math.abs((to - from) / (view.ylim[1] - view.ylim[0])) >= LEAST_LABELLED ? (from + to) / 2 : NaN;
  });
  view.text(
    places,
    middles,
    labelsOf(
      bars.map(({ size }) => size),
      valueLabels,
    ),
    { cex: 0.85 },
  );
}

/** Room for the bars, their origin, their error bars and their labels. */
export function prepanelBarchart(p: PacketData, overrides?: BarchartSettings): PrepanelResult {
  const { settings } = read(p, { name: "prepanel.barchart", schema: barchartSchema }, overrides);
  const { x, axes } = uprightData(p, settings.horizontal);
  const ylim = spanOf(
    barsOf(p, settings).flat(),
    axes.y,
    originOf(settings),
    Boolean(settings.valueLabels) && !settings.stack,
  );
  return turned({ xlim: rangeOf(x), ylim }, settings.horizontal);
}
