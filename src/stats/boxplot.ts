// The numbers behind a box plot: Tukey (1977), with the notches of McGill, Tukey and Larsen (1978).
import { checkOptions, nonNegative, whole, type Schema } from "../base/check.ts";
import { quantileRank, type QuantileType } from "./quantile.ts";
import { selectRanks } from "./select.ts";
import { presentValues, toDoubles, type Values } from "./values.ts";

export interface BoxplotOptions {
  /** How far the whiskers may reach from the box, in box lengths. With 0 they reach the extremes. Default 1.5. */
  coef?: number;
  /** Takes the box's ends and middle from this type of quantile, rather than Tukey's hinges and the median. */
  qtype?: QuantileType;
}

export interface BoxplotStats {
  /** The lower whisker's end, the lower hinge, the median, the upper hinge and the upper whisker's end. */
  stats: [number, number, number, number, number];
  /** The values beyond the whiskers, in the order of the data. */
  outliers: number[];
  /** The median ± 1.58 box lengths / √n. */
  notch: [number, number];
  /** How many values are not missing. */
  n: number;
}

/** The five numbers, outliers and notch of a box plot. With no values, the numbers are NaN. */
export function boxplotStats(values: Values, options?: BoxplotOptions): BoxplotStats {
  const data = toDoubles(values, "boxplotStats");
  checkOptions(options, { coef: nonNegative, qtype: whole(1, 9) } satisfies Schema<BoxplotOptions>, "boxplotStats");
  const { coef = 1.5, qtype } = options ?? {};
  const scratch = presentValues(data);
  const n = scratch.length;
  const ranks = qtype ? [0.25, 0.5, 0.75].map((p) => quantileRank(n, p, qtype)) : hingeRanks(n);
  const [lower, middle, upper] = selectRanks(scratch, ranks);
  const reach = coef === 0 ? Infinity : coef * (upper - lower);
  const { min, max, outliers } = splitAtFences(data, lower - reach, upper + reach);
  const halfNotch = (1.58 * (upper - lower)) / Math.sqrt(n);
  // An interpolated quartile can lie beyond the last value inside the fence. The whisker then has no length.
  const [low, high] = qtype || min > max ? [Math.min(min, lower), Math.max(max, upper)] : [min, max];
  return { stats: [low, lower, middle, upper, high], outliers, notch: [middle - halfNotch, middle + halfNotch], n };
}

function hingeRanks(n: number): number[] {
  const hinge = (Math.ceil(n / 2) - 1) / 2;
  return [hinge, (n - 1) / 2, n - 1 - hinge];
}

function splitAtFences(
  data: Float64Array,
  low: number,
  high: number,
): { min: number; max: number; outliers: number[] } {
  const outliers: number[] = [];
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    if (value < low || value > high) {
      outliers.push(value);
    } else {
      if (value < min) min = value;
      if (value > max) max = value;
    }
  }
  return { min, max, outliers };
}
