import { sortedFinite } from "./sort.ts";
import type { Curve } from "./values.ts";

/** The distinct finite values, each with the share of the values that are at or below it. Infinities count in the shares. */
export function ecdf(values: ArrayLike<number>): Curve {
  let present = 0;
  let below = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isNaN(values[i])) present++;
    if (values[i] === -Infinity) below++;
  }
  const x = sortedFinite(values);
  const y = new Float64Array(x.length);
  let n = 0;
  for (let i = 0; i < x.length; i++) {
    if (i + 1 < x.length && x[i] === x[i + 1]) continue;
    x[n] = x[i];
    y[n++] = (below + i + 1) / present;
  }
  return { x: x.subarray(0, n), y: y.subarray(0, n) };
}
