// Ways of reducing a batch of numbers to one.
import { callback, type Check, either, oneOf } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { shown } from "../../base/wording.ts";
import { extent, mean, median, sum } from "../../stats/summary.ts";

const SUMMARIES = {
  mean,
  median,
  sum,
  min: (values: Float64Array): number => extent(values)?.[0] ?? NaN,
  max: (values: Float64Array): number => extent(values)?.[1] ?? NaN,
  count: (values: Float64Array): number => values.length,
} as const;

/** One of "mean", "median", "sum", "min", "max" and "count", or a function of the values that are not missing. */
export type Summary = "mean" | "median" | "sum" | "min" | "max" | "count" | ((values: Float64Array) => number);

export const summaryCheck: Check = either(oneOf(...Object.keys(SUMMARIES)), callback);

export function summarize(values: Float64Array, summary: Summary, option: string): number {
  const result: unknown = typeof summary === "function" ? summary(values) : SUMMARIES[summary](values);
  if (typeof result === "number") return result;
  throw new TrellisError("bad-option", `${option} must give one number, not ${shown(result)}.`);
}
