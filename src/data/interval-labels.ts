import type { NumericColumn } from "./column.ts";
import { clockLabel, DAY, MINUTE, SECOND } from "./dates.ts";
import { labelsOf, numberLabel } from "./labels.ts";
import { toWallClock } from "./time-zone.ts";

export type Interval = readonly [number, number];

/** Writes one end of an interval. */
type Writer = (end: number, interval: Interval) => string;

/** The shortest labels in which different ends still read differently. An interval of no length is just its value. */
export function intervalLabels(
  intervals: readonly Interval[],
  kind: NumericColumn["kind"],
  timeZone: string,
): string[] {
  if (intervals.every(([low, high]) => low === high))
    return labelsOf(
      kind,
      intervals.map(([low]) => low),
      timeZone,
    );
  const distinct = new Set(intervals.map(String)).size;
  // A dash is hard to read beside minus signs and the hyphens of dates.
  const dash = kind === "date" || intervals.some(([low]) => low < 0 && low > -Infinity) ? " to " : "–";
  let labels: string[] = [];
  for (const write of kind === "date" ? dateWriters(timeZone) : numberWriters(intervals)) {
    const ends = intervals.map((interval) => interval.map((end) => write(end, interval)));
    labels = intervals.map((interval, i) => joined(interval, ends[i], dash));
    const keepsLengths = intervals.every(([low, high], i) => low === high || ends[i][0] !== ends[i][1]);
    if (keepsLengths && new Set(labels).size === distinct) break;
  }
  return labels;
}

function joined([low, high]: Interval, [from, to]: readonly string[], dash: string): string {
  if (low === high) return from;
  if (low === -Infinity) return high === Infinity ? "all" : `≤ ${to}`;
  return high === Infinity ? `≥ ${from}` : from + dash + to;
}

function dateWriters(timeZone: string): Writer[] {
  return [DAY, MINUTE, SECOND, 1].map((unit) => (end) => clockLabel(toWallClock(end, timeZone), unit));
}

/** Ends that are short already stay exact. Others get three significant digits or more, and lose no whole digit. */
function numberWriters(intervals: readonly Interval[]): Writer[] {
  const isShort = (end: number): boolean => Number(end.toPrecision(4)) === Number(end.toPrecision(12));
  const least = intervals.flat().every(isShort) ? 4 : 3;
  return Array.from({ length: 16 - least }, (_, more): Writer => (end, [low, high]) => {
    if (end === 0 || !Number.isFinite(end) || low === high) return numberLabel(end);
    const magnitude = (value: number): number => Math.floor(Math.log10(Math.abs(value)));
    // Rounding moves an end by no more than a twentieth of the interval's length.
    const digits = Math.max(least + more, magnitude(end) + 1, magnitude(end) - magnitude(high - low) + 2);
    return numberLabel(Number(end.toPrecision(Math.min(digits, 17))));
  });
}
