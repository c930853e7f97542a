// How the public functions take in a caller's numbers.
import { TrellisError } from "../base/error.ts";
import { count, shown } from "../base/wording.ts";

/** An array or typed array of numbers, in which `null`, `undefined` and `NaN` are missing. */
export type Values = ArrayLike<number | null | undefined>;

/** Points along a curve, in order of `x`. */
export interface Curve {
  x: Float64Array;
  y: Float64Array;
}

/** The values with NaN for the missing. The result may be the caller's own array, so it is only to be read. */
export function toDoubles(values: Values, owner: string, name: string = "values"): Float64Array {
  if (values instanceof Float64Array) return values;
  if (typeof values !== "object" || !Number.isInteger(values?.length) || values.length < 0) {
    throw new TrellisError("bad-data", `${owner} takes a list of numbers as ${name}, not ${shown(values)}.`);
  }
  const doubles = new Float64Array(values.length);
  for (let i = 0; i < doubles.length; i++) {
    const value = values[i] ?? NaN;
    if (typeof value !== "number" && typeof value !== "bigint") {
      throw new TrellisError(
        "bad-data",
        `${owner} takes numbers, but ${name}[${i}] is ${shown(value)}. Convert it, or use null if it is missing.`,
      );
    }
    doubles[i] = Number(value);
  }
  return doubles;
}

/** Two lists that pair up, as {@link toDoubles} gives them. */
export function toPairs(
  first: Values,
  second: Values,
  owner: string,
  names: readonly [string, string],
): [Float64Array, Float64Array] {
  const [a, b] = [toDoubles(first, owner, names[0]), toDoubles(second, owner, names[1])];
  if (a.length !== b.length) {
    throw new TrellisError(
      "bad-data",
      `${owner} needs lists of one length, but ${names[0]} has ${count(a.length, "value")} and ${names[1]} has ${count(b.length, "value")}.`,
    );
  }
  return [a, b];
}

/** A copy without NaN. */
export function presentValues(values: ArrayLike<number>): Float64Array {
  const kept = new Float64Array(values.length);
  let n = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) kept[n++] = values[i];
  return kept.subarray(0, n);
}

/** A copy without NaN and infinities. */
export function finiteValues(values: ArrayLike<number>): Float64Array {
  const kept = new Float64Array(values.length);
  let n = 0;
  for (let i = 0; i < values.length; i++) if (Number.isFinite(values[i])) kept[n++] = values[i];
  return kept.subarray(0, n);
}

/** Copies of `x` and `y`, holding the pairs in which both are finite. */
export function finitePairs(x: ArrayLike<number>, y: ArrayLike<number>): [Float64Array, Float64Array] {
  const [keptX, keptY] = [new Float64Array(x.length), new Float64Array(x.length)];
  let n = 0;
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    keptX[n] = x[i];
    keptY[n++] = y[i];
  }
  return [keptX.subarray(0, n), keptY.subarray(0, n)];
}

export function countFinite(values: Float64Array): number {
  let n = 0;
  for (let i = 0; i < values.length; i++) if (Number.isFinite(values[i])) n++;
  return n;
}
