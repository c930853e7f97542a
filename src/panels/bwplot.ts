import { boolean, callback, fraction, nonNegative, type Schema, whole } from "../base/check.ts";
import { largest } from "../base/lists.ts";
import { layered, pick } from "../base/records.ts";
import { count } from "../base/wording.ts";
import { tinted } from "../scene/paints.ts";
import { recycled, type Style, styleSchema } from "../scene/style.ts";
import { type BoxplotStats, boxplotStats } from "../stats/boxplot.ts";
import type { QuantileType } from "../stats/quantile.ts";
import type { PacketData, PanelContext, PanelGroup, PrepanelResult } from "../trellis/context.ts";
import { valueText } from "../trellis/value-text.ts";
import { eachGroup, groupsOf, styleOf } from "./support/groups.ts";
import { rangeOf } from "./support/needs.ts";
import { type Batch, batchesOf } from "./support/rows.ts";
import { read } from "./support/settings.ts";
import { boxLaneOf, placeOf, slotSchema, type SlotSettings } from "./support/slots.ts";
import { turned, upright, type Upright, uprightData } from "./support/upright.ts";

export interface BwplotSettings extends SlotSettings {
  /** How far whiskers may reach from the box, in box lengths. With 0 they reach the extremes. The default is 1.5. */
  readonly coef?: number;
  /** Takes the box's ends from this type of quantile, rather than from Tukey's hinges. */
  readonly qtype?: QuantileType;
  /** Works out each box from its values, in place of `boxplotStats`. */
  readonly stats?: (values: Float64Array) => BoxplotStats;
  /** `false` leaves out the points beyond the whiskers. */
  readonly doOut?: boolean;
  /** Cuts a notch about each median. Medians whose notches do not overlap very likely differ. */
  readonly notch?: boolean;
  /** The share of the box's width that the notches take. The default is 0.5. */
  readonly notchFrac?: number;
  /** Makes each box's width proportional to the square root of its number of values. */
  readonly varwidth?: boolean;
}

export const bwplotSchema: Schema<BwplotSettings> = {
  ...slotSchema,
  coef: nonNegative,
  qtype: whole(1, 9),
  stats: callback,
  doOut: boolean,
  notch: boolean,
  notchFrac: fraction,
  varwidth: boolean,
};

interface Box extends Batch, BoxplotStats {
  readonly middle: number;
  readonly half: number;
}

/** A box and whiskers for each category, with groups side by side. `pch: "|"` draws the median as a line. */
export function bwplot(p: PanelContext, overrides?: BwplotSettings & Style): void {
  const { settings, style } = read(p, { name: "panel.bwplot", schema: bwplotSchema, styles: styleSchema }, overrides);
  const { horizontal, varwidth } = settings;
  const most = varwidth
    ? largest(
        groupsOf(p).flatMap((group) => batchesOf(uprightData(group, horizontal))),
        ({ rows }) => rows.length,
      )
    : 0;
  eachGroup(p, style, (group, own) => {
    const view = upright(group, horizontal);
    const { offset, width } = boxLaneOf(group, settings);
    const half = width / 2;
    const boxes = batchesOf(view).map((batch) => ({
      ...batch,
      ...statsOf(batch.values, settings),
      middle: batch.at + offset,
      half: varwidth ? half * Math.sqrt(batch.rows.length / most) : half,
    }));
    const look = styleOf(
      group,
      own,
      boxes.map(({ rows }) => rows[0]),
      boxes.map(placeOf),
    );
    drawBoxes(view, group, boxes, settings, look);
    if (settings.doOut !== false) drawOutliers(view, group, boxes, own);
  });
}

export function statsOf(values: Float64Array, { stats, coef, qtype }: BwplotSettings): BoxplotStats {
  return stats ? stats(values) : boxplotStats(values, { coef, qtype });
}

function drawBoxes(
  view: Upright,
  group: PanelGroup,
  boxes: readonly Box[],
  settings: BwplotSettings,
  look: Style,
): void {
  const { boxRectangle, boxUmbrella, boxDot } = group.theme;
  const isGrouped = group.label !== null;
  const stroke = pick(look, ["col", "alpha", "lty", "lwd"]);
  const waist = settings.notch ? 1 - (settings.notchFrac ?? 0.5) : 1;

  // Each whisker and each cap is a run of its own, so that a style list reaches all the parts of its box.
  const whisker = layered<Style>({ lty: 1 }, isGrouped ? pick(boxUmbrella, ["lty", "lwd"]) : boxUmbrella, stroke);
  const middles = boxes.map(({ middle }) => middle);
  const level = (k: number): number[] => boxes.map(({ stats }) => stats[k]);
  const side = (share: number): number[] => boxes.map(({ middle, half }) => middle + share * half);
  for (const [end, hinge] of [
    [0, 1],
    [4, 3],
  ]) {
    view.segments(middles, level(hinge), middles, level(end), whisker);
    view.segments(side(-1), level(end), side(1), level(end), { ...whisker, lty: 1 });
  }

  const outlines = boxes.flatMap((box) => [...outlineOf(box, waist), [NaN, NaN]]).slice(0, -1);
  const [x, y] = [outlines.map(([across]) => across), outlines.map(([, along]) => along)];
  const frame = layered<Style>(
    isGrouped ? pick(boxRectangle, ["lty", "lwd"]) : boxRectangle,
    stroke,
    pick(look, ["fill", "border"]),
  );
  // A colour of the caller's may be dark, so it outlines the box and only tints its inside.
  const col = frame.col ?? (group.options.col === undefined ? undefined : group.style.col);
  const fill = layered<Style>(
    { fill: col === undefined ? undefined : tinted(col) },
    isGrouped && group.options.fill !== undefined ? pick(group.style, ["fill"]) : {},
    frame,
  ).fill;
  view.polygon(x, y, { ...frame, col, fill, tip: (i) => tipOf(boxes[i], view, group.options.timeZone) });

  const dot = layered<Style>(
    boxDot,
    isGrouped ? { pch: group.options.pch === undefined ? undefined : group.style.pch } : {},
    pick(look, ["alpha", "pch", "cex"]),
  );
  if (recycled(dot.pch, 0) !== "|") view.points(middles, level(2), { ...dot, rows: null, tip: null });
  else view.segments(side(-waist), level(2), side(waist), level(2), { ...whisker, col: dot.col, lty: 1, lwd: 2 });
}

function tipOf({ at, stats, values }: Box, { axes }: Upright, timeZone: unknown): string {
  const [low, lower, median, upper, high] = Array.from(stats, (each) => valueText(axes.y, each, timeZone));
  return `${valueText(axes.x, at, timeZone)}\nMedian: ${median}\nBox: ${lower} to ${upper}\nWhiskers: ${low} to ${high}\n${count(values.length, "row")}`;
}

function outlineOf({ middle, half, stats: [, low, median, high], notch }: Box, waist: number): number[][] {
  const flank =
    waist < 1
      ? [
          [1, low],
          [1, notch[0]],
          [waist, median],
          [1, notch[1]],
          [1, high],
        ]
      : [
          [1, low],
          [1, high],
        ];
  return [
    ...flank.map(([share, y]) => [middle + share * half, y]),
    ...flank.toReversed().map(([share, y]) => [middle - share * half, y]),
  ];
}

function drawOutliers(view: Upright, group: PanelGroup, boxes: readonly Box[], own: Style): void {
  const found = boxes.flatMap((box) =>
    outlierRows(box).map((row) => ({ row, middle: box.middle, place: placeOf(box) })),
  );
  const look = styleOf(
    group,
    own,
    found.map(({ row }) => row),
    found.map(({ place }) => place),
  );
  const pch =
    group.label !== null && group.options.pch === undefined ? undefined : (group.theme.plotSymbol.pch ?? "circle");
  view.points(
    found.map(({ middle }) => middle),
    found.map(({ row }) => view.y[row]),
    {
      ...look,
      rows: (i) => group.subscripts[found[i].row],
      pch,
      fill: tinted(look.col ?? group.style.col ?? group.theme.plotSymbol.col),
    },
  );
}

export function outlierRows({ rows, values, outliers, stats }: Batch & BoxplotStats): number[] {
  const beyond = new Set(outliers);
  const found: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (!(values[i] > stats[0] && values[i] < stats[4]) && beyond.has(values[i])) found.push(rows[i]);
  }
  return found;
}

/** The range of the data, and of any notches. */
export function prepanelBwplot(p: PacketData, overrides?: BwplotSettings): PrepanelResult {
  const { settings } = read(p, { name: "prepanel.bwplot", schema: bwplotSchema }, overrides);
  const { x, y } = uprightData(p, settings.horizontal);
  const batches = settings.notch
    ? groupsOf(p).flatMap((group) => batchesOf(uprightData(group, settings.horizontal)))
    : [];
  return turned(
    {
      xlim: rangeOf(x),
      ylim: rangeOf(
        y,
        batches.flatMap(({ values }) => statsOf(values, settings).notch),
      ),
    },
    settings.horizontal,
  );
}
