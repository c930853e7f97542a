// Sample quantiles, as defined by Hyndman and Fan (1996), "Sample quantiles in statistical packages".
import { check, checkOptions, fraction, oneOrMany, whole, type Schema } from "../base/check.ts";
import { selectRanks, valueAtRank } from "./select.ts";
import { presentValues, toDoubles, type Values } from "./values.ts";

/** Hyndman and Fan's number for a definition of sample quantiles. Types 1 to 3 step, and 4 to 9 interpolate. */
export type QuantileType = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

export interface QuantileOptions {
  /** The definition to use. Default 7, as in R. */
  type?: QuantileType;
}

/** For types 4 to 9: the kth of n values, from 1, is the quantile at (k − α) / (n + 1 − α − β). */
const ALPHA = [0, 1 / 2, 0, 1, 1 / 3, 3 / 8];
const BETA = [1, 1 / 2, 0, 1, 1 / 3, 3 / 8];

/** The quantile at a probability, or at each of a list of them. NaN if there are no values. */
export function quantile(values: Values, p: number, options?: QuantileOptions): number;
export function quantile(values: Values, p: ArrayLike<number>, options?: QuantileOptions): number[];
export function quantile(values: Values, p: number | ArrayLike<number>, options?: QuantileOptions): number | number[] {
  const scratch = presentValues(toDoubles(values, "quantile"));
  check(p, oneOrMany(fraction, 0), "quantile's p");
  checkOptions(options, { type: whole(1, 9) } satisfies Schema<QuantileOptions>, "quantile");
  const ranks = Array.from(typeof p === "number" ? [p] : p, (at) => quantileRank(scratch.length, at, options?.type));
  const quantiles = selectRanks(scratch, ranks);
  return typeof p === "number" ? quantiles[0] : quantiles;
}

/** The quantile of values that are sorted and hold no NaN. */
export function quantileSorted(sorted: ArrayLike<number>, p: number, type: QuantileType = 7): number {
  return valueAtRank(sorted, quantileRank(sorted.length, p, type));
}

/** Where a quantile lies among `n` sorted values, counting from 0. */
export function quantileRank(n: number, p: number, type: QuantileType = 7): number {
  const rank = type <= 3 ? steppedRank(n * p, type) : interpolatedRank(n, p, type);
  return Math.max(0, Math.min(n - 1, rank - 1));
}

/** The probability at which the value of index `i`, from 0, is the quantile. For types 4 to 9. */
export function probabilityAt(i: number, n: number, type: QuantileType): number {
  return (i + 1 - ALPHA[type - 4]) / (n + 1 - ALPHA[type - 4] - BETA[type - 4]);
}

function steppedRank(np: number, type: QuantileType): number {
  if (type === 3) return roundHalfEven(np);
  return type === 2 && Number.isInteger(np) ? np + 0.5 : Math.ceil(np);
}

function interpolatedRank(n: number, p: number, type: QuantileType): number {
  const rank = ALPHA[type - 4] + p * (n + 1 - ALPHA[type - 4] - BETA[type - 4]);
  // A rank that is whole but for rounding must not take in a trace of its neighbour, which may be infinite.
  return Math.abs(rank - Math.round(rank)) < 4 * Number.EPSILON ? Math.round(rank) : rank;
}

/** The nearest whole number, halves going to the even one. */
export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}
