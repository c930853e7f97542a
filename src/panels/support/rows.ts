// Ways of ordering and sorting out a packet's rows.
import { gather } from "../../base/lists.ts";
import { sortedPairs } from "../../stats/sort.ts";
import { positionsByKey } from "../../trellis/split/partition.ts";

export interface Pairs {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** The rows that have both values, in order of x. */
export function sortedByX({ x, y }: Pairs): Pairs & { readonly rows: Uint32Array } {
  return sortedPairs(x, y);
}

/** The y values at one x. */
export interface Batch {
  readonly at: number;
  readonly rows: Uint32Array;
  readonly values: Float64Array;
}

/** A batch for each distinct x, in order, of the rows that have both values. */
export function batchesOf({ x, y }: Pairs): Batch[] {
  const places = positionsByKey(x.length, (row) => (Number.isFinite(x[row]) && Number.isFinite(y[row]) ? x[row] : NaN));
  return places.map(({ key, positions }) => ({ at: key, rows: positions, values: gather(y, positions) }));
}

/** The differences between neighbours. */
export function stepsOf(values: ArrayLike<number>): Float64Array {
  const steps = new Float64Array(Math.max(0, values.length - 1));
  for (let i = 0; i < steps.length; i++) steps[i] = values[i + 1] - values[i];
  return steps;
}
