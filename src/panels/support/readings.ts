// What bar charts and dot plots share: a value for each bar or dot, with its error bar and its label.
import { format } from "d3-format";
import { boolean, callback, either, fields, type Schema, string } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { layered } from "../../base/records.ts";
import { shown } from "../../base/wording.ts";
import type { TextMarkStyle } from "../../scene/drawing.ts";
import type { Label } from "../../scene/math.ts";
import type { Style } from "../../scene/style.ts";
import { qt } from "../../stats/distributions.ts";
import { extent, sd } from "../../stats/summary.ts";
import type { AxisScale, PacketData } from "../../trellis/context.ts";
import { rowNumbers, rowNumbersCheck } from "./expression.ts";
import { batchesOf } from "./rows.ts";
import { summarize, type Summary, summaryCheck } from "./summaries.ts";
import { type Upright, uprightData } from "./upright.ts";

type PerRow = string | ArrayLike<number | null>;

export interface ReadingSettings {
  /** Reduces the rows of each category and group to one value. */
  readonly aggregate?: Summary;
  /**
   * How far each error bar reaches on both sides, or its two ends, as expressions or lists. With `aggregate`, it is
   * instead "sd", "se", or "ci" for the mean's 95% confidence interval.
   */
  readonly errorBars?: PerRow | { readonly lower: PerRow; readonly upper: PerRow };
  /** Writes each value beside its bar or dot: `true`, a d3-format specifier, or a function of the value. */
  readonly valueLabels?: boolean | string | ((value: number) => Label);
  /** Whether the categories are on the y axis. By default they are, unless x is categorical. */
  readonly horizontal?: boolean;
}

export const readingSchema: Schema<ReadingSettings> = {
  aggregate: summaryCheck,
  errorBars: either(rowNumbersCheck, fields({ lower: rowNumbersCheck, upper: rowNumbersCheck }, ["lower", "upper"])),
  valueLabels: either(boolean, string, callback),
  horizontal: boolean,
};

/** Values are in original units, so that sums are right on a log axis too. */
export interface Reading {
  readonly at: number;
  /** Its row in the group, or the first of them. */
  readonly row: number;
  readonly value: number;
  /** The ends of its error bar, or `NaN`. */
  readonly lower: number;
  readonly upper: number;
}

const SPREADS: Readonly<Record<string, (values: Float64Array) => number>> = {
  sd,
  se: (values) => sd(values) / Math.sqrt(values.length),
  ci: (values) => (values.length > 1 ? (qt(0.975, values.length - 1) * sd(values)) / Math.sqrt(values.length) : NaN),
};

export function readingsOf(group: PacketData, { aggregate, errorBars, horizontal }: ReadingSettings): Reading[] {
  const { x, y, axes } = uprightData(group, horizontal);
  const values = axes.y.log ? y.map((position) => +axes.y.value(position).toPrecision(14)) : y;
  if (aggregate) {
    const spread = errorBars === undefined ? (): number => NaN : spreadOf(errorBars);
    return batchesOf({ x, y: values }).map(({ at, rows, values: batch }) => {
      const [reach, value] = [spread(batch), summarize(batch, aggregate, "aggregate")];
      return { at, row: rows[0], value, lower: value - reach, upper: value + reach };
    });
  }
  const [lower, upper] = endsOf(errorBars, values, group);
  const rows = [...x.keys()].filter((row) => Number.isFinite(x[row] + values[row]));
  return rows.map((row) => ({
    at: x[row],
    row,
    value: values[row],
    lower: lower[row] ?? NaN,
    upper: upper[row] ?? NaN,
  }));
}

function spreadOf(errorBars: ReadingSettings["errorBars"]): (values: Float64Array) => number {
  if (typeof errorBars === "string" && Object.hasOwn(SPREADS, errorBars)) return SPREADS[errorBars];
  throw new TrellisError("bad-option", `With aggregate, errorBars takes "sd", "se" or "ci", not ${shown(errorBars)}.`);
}

function endsOf(errorBars: ReadingSettings["errorBars"], values: Float64Array, p: PacketData): ArrayLike<number>[] {
  if (errorBars === undefined) return [[], []];
  if (typeof errorBars === "object" && "lower" in errorBars) {
    return [rowNumbers(errorBars.lower, "errorBars.lower", p), rowNumbers(errorBars.upper, "errorBars.upper", p)];
  }
  const reach = rowNumbers(errorBars, "errorBars", p);
  return [-1, 1].map((sign) => values.map((value, row) => value + sign * reach[row]));
}

/** The coordinates that some readings span, with room past them for their labels. */
export function spanOf(
  readings: readonly Reading[],
  axis: AxisScale,
  origin: number | null,
  hasLabels: boolean,
): [number, number] | null {
  const values = readings.flatMap(({ value, lower, upper }) => [value, lower, upper]);
  const range = readings.length > 0 ? extent([...values, origin ?? NaN].map(axis.position)) : null;
  if (!range || !hasLabels) return range;
  const room = (range[1] - range[0]) * 0.06;
  const reaches = (sign: number): boolean =>
    origin === null ? sign > 0 : readings.some(({ value }) => (value - origin) * sign > 0);
  return [range[0] - (reaches(-1) ? room : 0), range[1] + (reaches(1) ? room : 0)];
}

export function drawErrorBars(
  view: Upright,
  readings: readonly Reading[],
  places: readonly number[],
  style: Style,
): void {
  const bottom = Math.min(...view.ylim) - Math.abs(view.ylim[1] - view.ylim[0]);
  const ends = (end: "lower" | "upper"): number[] =>
    readings.map((reading) => (view.axes.y.log && reading[end] <= 0 ? bottom : view.axes.y.position(reading[end])));
  view.arrows(places, ends("lower"), places, ends("upper"), {
    lwd: 1,
    lty: 1,
    ...style,
    ends: "both",
    angle: 90,
    length: 3,
  });
}

export function labelsOf(values: readonly number[], valueLabels: ReadingSettings["valueLabels"]): Label[] {
  if (typeof valueLabels === "function") return values.map((value) => valueLabels(value));
  const usual = (value: number): string =>
    format(Math.abs(value) >= 10_000 ? ",.0f" : Math.abs(value) >= 100 ? ".0f" : ".3~r")(value);
  try {
    return values.map(typeof valueLabels === "string" ? format(valueLabels) : usual);
  } catch (cause) {
    throw new TrellisError(
      "bad-option",
      `valueLabels takes a d3-format specifier, such as ".1f", not ${shown(valueLabels)}.`,
      { cause },
    );
  }
}

/** Writes each value past the end of its bar, dot or error bar, on the side away from `origin`. */
export function drawValueLabels(
  view: Upright,
  readings: readonly Reading[],
  places: readonly number[],
  origin: number,
  settings: ReadingSettings,
  style: TextMarkStyle,
): void {
  const rises = readings.map(({ value }) => value >= origin);
  const ends = readings.map(({ value, lower, upper }, i) =>
    view.axes.y.position([rises[i] ? upper : lower, value].find(Number.isFinite) ?? NaN),
  );
  const sides = settings.horizontal ? (["left", "right"] as const) : (["below", "above"] as const);
  const pos = rises.map((up) => sides[+(up === view.ylim[1] > view.ylim[0])]);
  view.text(
    places,
    ends,
    labelsOf(
      readings.map(({ value }) => value),
      settings.valueLabels,
    ),
    layered<TextMarkStyle>({ pos, cex: 0.85, offset: 0.35 }, style),
  );
}
