import { TrellisError } from "../../base/error.ts";
import { sequence } from "../../base/lists.ts";
import { quantileSorted } from "../../stats/quantile.ts";
import { sortedFinite } from "../../stats/sort.ts";
import { median } from "../../stats/summary.ts";
import { toDoubles, type Values } from "../../stats/values.ts";
import { lineOfThirds } from "./resistant-line.ts";
import { thirdsOf } from "./thirds.ts";

/** The batch y is about `multiplier` × x + `offset`. */
export interface Offsets {
  readonly multiplier: number;
  readonly offset: number;
}

/**
 * How two batches differ: the resistant slope through their paired quantiles, and then the median remaining difference.
 * The larger batch is interpolated to the size of the smaller.
 */
export function qqOffsets(x: Values, y: Values): Offsets {
  const offsets = offsetsOfSorted(
    sortedFinite(toDoubles(x, "qqOffsets", "x")),
    sortedFinite(toDoubles(y, "qqOffsets", "y")),
  );
  if (offsets) return offsets;
  throw new TrellisError(
    "bad-data",
    "qqOffsets needs three distinct x values among the paired quantiles. Give it larger batches.",
  );
}

export function offsetsOfSorted(first: Float64Array, second: Float64Array): Offsets | null {
  const shares = sequence(0, 1, Math.min(first.length, second.length));
  const [x, y] = [first, second].map((sorted) =>
    sorted.length === shares.length ? sorted : shares.map((f) => quantileSorted(sorted, f)),
  );
  const thirds = thirdsOf({ x, y });
  const multiplier = thirds && lineOfThirds(thirds).slope;
  return multiplier === null ? null : { multiplier, offset: median(y.map((each, i) => each - multiplier * x[i])) };
}
