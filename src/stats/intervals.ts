// The equal-count algorithm of Cleveland (1993), "Visualizing Data".
import { checkOptions, numberWhere, whole, type Schema } from "../base/check.ts";
import { roundHalfEven } from "./quantile.ts";
import { sortedFinite } from "./sort.ts";
import { toDoubles, type Values } from "./values.ts";

export interface IntervalOptions {
  /** How many intervals to make. Ties can leave fewer. Default 6. */
  number?: number;
  /** The share of its values that an interval has in common with the next. Below 0, it leaves gaps. Default 0.5. */
  overlap?: number;
}

/** Overlapping intervals `[from, to]` that each hold about as many of the finite values. */
export function coIntervals(values: Values, options?: IntervalOptions): [number, number][] {
  const schema: Schema<IntervalOptions> = {
    number: whole(1, 1e6),
    overlap: numberWhere("a number below 1", (share) => share < 1),
  };
  checkOptions(options, schema, "coIntervals");
  const { number = 6, overlap = 0.5 } = options ?? {};
  const sorted = sortedFinite(toDoubles(values, "coIntervals"));
  const n = sorted.length;
  if (n === 0) return [];

  const size = n / (number * (1 - overlap) + overlap);
  const at = (rank: number): number => sorted[Math.max(1, Math.min(n, roundHalfEven(rank))) - 1];
  const margin = smallestGap(sorted) / 2;
  const intervals: [number, number][] = [];
  for (let i = 0; i < number; i++) {
    const skipped = i * (1 - overlap) * size;
    // With more intervals than values the two ranks can cross.
    const ends = [at(1 + skipped), at(size + skipped)];
    const [from, to] = [Math.min(...ends) - margin, Math.max(...ends) + margin];
    const previous = intervals.at(-1);
    if (!previous || from > previous[0] || to > previous[1]) intervals.push([from, to]);
  }
  return intervals;
}

/** The least distance between distinct values, or 0 if all are equal. */
function smallestGap(sorted: Float64Array): number {
  let least = Infinity;
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    if (gap > 0 && gap < least) least = gap;
  }
  return least === Infinity ? 0 : least;
}
