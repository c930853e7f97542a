import { checkOptions, isList, numberWhere, whole, type Schema } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { shown } from "../base/wording.ts";
import { coIntervals } from "../stats/intervals.ts";
import { sortedFinite } from "../stats/sort.ts";
import type { Column, NumericColumn } from "./column.ts";
import { toColumn, type ColumnInput } from "./columns.ts";
import { intervalLabels, type Interval } from "./interval-labels.ts";
import { rowsWithin, summarize } from "./shingle-summary.ts";
import { describeText } from "./text.ts";

/** Numbers with intervals that may overlap. As a conditioning variable, it gives a panel for each interval. */
export interface Shingle {
  readonly kind: "shingle";
  readonly values: Float64Array;
  /** Both ends belong to an interval. */
  readonly intervals: readonly (readonly [number, number])[];
  /** One for each interval, such as "40–63". */
  readonly labels: readonly string[];
  /** The intervals, with their counts and overlaps. Also what `console.log` shows. */
  summary(): string;
}

export interface EqualCountOptions {
  /** How many intervals to make. Fewer result if ties make some the same. Default 6. */
  readonly number?: number;
  /** The share of its values that an interval has in common with the next. Below 0 it leaves gaps. Default 0.5. */
  readonly overlap?: number;
}

type End = number | Date;

/**
 * Makes a shingle of `[low, high]` intervals. A single value is an interval of no length, and by default each
 * distinct value of `x` is one.
 *
 * @example shingle(age, [[0, 40], [30, 70], [60, 100]])
 */
export function shingle(x: ColumnInput, intervals?: ArrayLike<End | readonly End[]>): Shingle {
  return makeShingle(toColumn(x, "The first argument of shingle"), intervals, "UTC");
}

/**
 * Makes a shingle whose intervals hold about equally many values (Cleveland, Visualizing Data, 1993).
 *
 * @example equalCount(depth, { number: 8, overlap: 0.1 })
 */
export function equalCount(x: ColumnInput, options: EqualCountOptions = {}): Shingle {
  return makeEqualCount(toColumn(x, "The first argument of equalCount"), options, "UTC");
}

/** {@link shingle} for a column. */
export function makeShingle(column: Column, given: unknown, timeZone: string): Shingle {
  const { kind, values } = numericOf(column);
  const intervals = given === undefined ? pointsOf(values) : checkedIntervals(given);
  return assemble({ kind, values }, intervals, intervalLabels(intervals, kind, timeZone), timeZone);
}

/** {@link equalCount} for a column. */
export function makeEqualCount(column: Column, options: EqualCountOptions, timeZone: string): Shingle {
  const schema: Schema<EqualCountOptions> = {
    number: whole(1, 10_000),
    overlap: numberWhere("a number below 1", (value) => value < 1),
  };
  checkOptions(options, schema, "equalCount");
  const { kind, values } = numericOf(column);
  const sorted = sortedFinite(values);
  const intervals = coIntervals(sorted, options);
  // The ends fall between values, so a label gives the least and greatest value inside: 40–63, not 39.5–63.5.
  const held = intervals.map((interval): Interval => {
    const [from, to] = rowsWithin(sorted, interval);
    return from < to ? [sorted[from], sorted[to - 1]] : interval;
  });
  return assemble({ kind, values }, intervals, intervalLabels(held, kind, timeZone), timeZone);
}

function assemble(column: NumericColumn, intervals: readonly Interval[], labels: string[], timeZone: string): Shingle {
  const summary = (): string => summarize(column, intervals, timeZone);
  const made: Shingle = { kind: "shingle", values: column.values, intervals, labels, summary };
  return Object.defineProperties(made, {
    toString: { value: summary },
    [Symbol.for("nodejs.util.inspect.custom")]: { value: summary },
  });
}

function numericOf(column: Column): NumericColumn {
  if (column.kind === "text" || column.kind === "factor") {
    const found = column.kind === "text" ? describeText(column) : "a factor";
    throw new TrellisError(
      "bad-data",
      `A shingle is made of numbers or dates, not ${found}. Convert the column, or condition on it as it is.`,
    );
  }
  return { kind: column.kind === "date" ? "date" : "number", values: column.values };
}

function pointsOf(values: Float64Array): Interval[] {
  const distinct = sortedFinite(values).filter((value, i, sorted) => value !== sorted[i - 1]);
  return Array.from(distinct, (value) => [value, value]);
}

function checkedIntervals(given: unknown): Interval[] {
  if (!isList(given) || given.length === 0) {
    throw new TrellisError(
      "bad-option",
      `intervals takes a list of one or more [low, high] pairs, not ${shown(given)}.`,
    );
  }
  return Array.from(given, (item, i) => {
    const ends = Array.from(isList(item) ? item : [item, item], (end) =>
      typeof end === "number" || end instanceof Date ? +end : NaN,
    );
    if (ends.length === 2 && ends[0] <= ends[1]) return [ends[0], ends[1]];
    throw new TrellisError(
      "bad-option",
      `intervals[${i}] takes a number or a [low, high] pair with low ≤ high, not ${shown(item)}.`,
    );
  });
}
