// The probabilities against which sorted values are plotted.
import { check, checkOptions, whole, type Schema } from "../base/check.ts";
import { probabilityAt } from "./quantile.ts";

export interface FValueOptions {
  /** The quantile type whose positions to give. Default 5, which is Cleveland's (i − 0.5) / n. */
  type?: 4 | 5 | 6 | 7 | 8 | 9;
}

/** R's positions for a Q-Q plot of `n` values: (i − a) / (n + 1 − 2a), where a is 3/8 up to n = 10 and 1/2 beyond. */
export function ppoints(n: number): Float64Array {
  check(n, whole(0), "ppoints's n");
  const positions = new Float64Array(n);
  for (let i = 0; i < n; i++) positions[i] = ppointAt(i, n);
  return positions;
}

/** One of {@link ppoints}, with `i` counting from 0. */
export function ppointAt(i: number, n: number): number {
  return probabilityAt(i, n, n <= 10 ? 9 : 5);
}

/** For each of `n` sorted values, the fraction of the data that lies at or below it. A lone value sits at 0.5 under type 7. */
export function fValues(n: number, options?: FValueOptions): Float64Array {
  check(n, whole(0), "fValues's n");
  checkOptions(options, { type: whole(4, 9) } satisfies Schema<FValueOptions>, "fValues");
  const type = options?.type ?? 5;
  if (n === 1 && type === 7) return Float64Array.of(0.5);
  const positions = new Float64Array(n);
  for (let i = 0; i < n; i++) positions[i] = probabilityAt(i, n, type);
  return positions;
}
