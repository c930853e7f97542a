import { count } from "../base/wording.ts";
import { firstAtLeast, firstWhere } from "../stats/search.ts";
import type { NumericColumn } from "./column.ts";
import type { Interval } from "./interval-labels.ts";
import { labelsOf, numberLabel } from "./labels.ts";

/** A table of the intervals and their counts, and how many values each shares with the next. */
export function summarize({ kind, values }: NumericColumn, intervals: readonly Interval[], timeZone: string): string {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  function countWithin(interval: Interval): number {
    const [from, to] = rowsWithin(sorted, interval);
    return Math.max(0, to - from);
  }
  const ends = kind === "date" ? labelsOf(kind, intervals.flat(), timeZone) : endLabels(intervals.flat());
  const rows = intervals.map((interval, i) => [`${i}`, ends[2 * i], ends[2 * i + 1], `${countWithin(interval)}`]);
  const overlaps = intervals
    .slice(1)
    .map(([low, high], i) => countWithin([Math.max(low, intervals[i][0]), Math.min(high, intervals[i][1])]));
  const missing = values.length - sorted.length;
  return [
    `Shingle of ${count(values.length, "value")}${missing > 0 ? `, ${missing} missing` : ""}`,
    `Intervals:\n${aligned([["", "min", "max", "count"], ...rows])}`,
    ...(overlaps.length > 0 ? [`Overlap between adjacent intervals:\n${overlaps.join(" ")}`] : []),
  ].join("\n\n");
}

/** The positions in `sorted` of a closed interval's values: from the first, up to but not including the second. */
export function rowsWithin(sorted: Float64Array, [low, high]: Interval): [number, number] {
  return [firstAtLeast(sorted, low), firstWhere(sorted.length, (i) => sorted[i] > high)];
}

/** Seven significant digits, unless they would make different ends read the same. */
function endLabels(ends: readonly number[]): string[] {
  const rounded = ends.map((end) => (Math.abs(end) < 1e6 ? Number(end.toPrecision(7)) : end));
  return (new Set(rounded).size === new Set(ends).size ? rounded : ends).map(numberLabel);
}

function aligned(rows: readonly string[][]): string {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  return rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join("  ")).join("\n");
}
