// The breaks and counts of a histogram.
import { sequence } from "../base/lists.ts";
import { quantile } from "./quantile.ts";
import { firstAtLeast } from "./search.ts";
import { extent, median, sd } from "./summary.ts";
import { finiteValues } from "./values.ts";

/** About how many bins to make, or the rule of Sturges (1926), Scott (1979), or Freedman and Diaconis (1981). */
export type BinRule = number | "sturges" | "scott" | "fd";

/** One far outlier can make a rule ask for millions of bins. */
const MOST_BINS = 10_000;
/** A value within this share of a bin's width from a break counts as lying on it. */
const FUZZ = 1e-7;

/** Round, evenly spaced breaks that cover the finite values. Equal values get one bin about them, and no values none. */
export function histogramBreaks(values: ArrayLike<number>, rule: BinRule): number[] {
  const data = finiteValues(values);
  const range = extent(data);
  if (!range) return [];
  const [min, max] = range;
  const size = Math.max(Math.abs(min), Math.abs(max));
  if (max - min <= 1e-14 * size) return [min - Math.max(0.5, 1e-12 * size), max + Math.max(0.5, 1e-12 * size)];
  const bins = typeof rule === "number" ? Math.floor(rule) : Math.min(MOST_BINS, binsByRule(data, max - min, rule));
  return roundBreaks(min, max, Math.max(1, bins));
}

/** The `count` + 1 breaks of `count` equal bins. */
export function evenBreaks(from: number, to: number, count: number): number[] {
  return Array.from(sequence(from, to, count + 1));
}

/**
 * How many finite values fall between each pair of ascending breaks, and how many fall outside them all.
 * A bin holds its right end, or its left if `right` is false. The outermost breaks are always held.
 */
export function binCounts(
  values: ArrayLike<number>,
  breaks: ArrayLike<number>,
  { right = true }: { right?: boolean } = {},
): { counts: Float64Array; outside: number } {
  const counts = new Float64Array(Math.max(0, breaks.length - 1));
  const edges = fuzzyEdges(Float64Array.from(breaks), right);
  const [low, high] = [edges[0], edges[counts.length]];
  let outside = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) continue;
    if (value >= low && value <= high) {
      // Equal bins need no search.
      const guess = (((value - low) / (high - low)) * counts.length) | 0;
      const found = value > edges[guess] && value < edges[guess + 1];
      counts[found ? guess : binOf(value, edges, right)]++;
    } else {
      outside++;
    }
  }
  return { counts, outside };
}

function binOf(value: number, edges: Float64Array, right: boolean): number {
  const above = firstAtLeast(edges, value);
  const bin = !right && edges[above] === value ? above : above - 1;
  return Math.max(0, Math.min(edges.length - 2, bin));
}

/** The breaks, each moved a hair so that a value which is on it but for rounding falls on the proper side. */
function fuzzyEdges(breaks: Float64Array, right: boolean): Float64Array {
  const widths = breaks.subarray(1).map((edge, i) => edge - breaks[i]);
  const typical = median(widths.filter(Number.isFinite));
  const fuzz = widths.length === 0 ? NaN : FUZZ * (typical || 0);
  return breaks.map((edge, i) => (i > 0 && (right || i === widths.length) ? edge + fuzz : edge - fuzz));
}

function binsByRule(data: Float64Array, range: number, rule: Exclude<BinRule, number>): number {
  if (rule === "sturges") return Math.ceil(Math.log2(data.length) + 1);
  const spread = (rule === "fd" && quantileSpread(data)) || 3.5 * sd(data);
  return Math.ceil(range / (spread * data.length ** (-1 / 3)));
}

/** Twice the interquartile range. If ties make that 0, the like from quantiles further out; failing those, 0. */
function quantileSpread(data: Float64Array): number {
  for (let tail = 1 / 4; tail >= 1 / 512; tail /= 2) {
    const [lower, upper] = quantile(data, [tail, 1 - tail]);
    if (upper > lower) return (upper - lower) / (1 - 2 * tail);
  }
  return 0;
}

/** Multiples of 1, 2 or 5 times a power of ten, with the lean to wider steps that R's `pretty` has. */
function roundBreaks(min: number, max: number, bins: number): number[] {
  const wanted = Math.max((max - min) / bins, 1e-15 * Math.abs(min));
  const power = Math.floor(Math.log10(wanted));
  const leading = wanted / Number(`1e${power}`);
  const digit = leading > 7 ? 10 : leading > 2.8 ? 5 : leading > 1.4 ? 2 : 1;
  // Read as a decimal, three tenths is 0.3 rather than 0.30000000000000004.
  const multiple = (k: number): number => Number(`${k * digit}e${power}`);
  const first = Math.floor(min / multiple(1) + FUZZ / 2);
  const last = Math.max(first + 1, Math.ceil(max / multiple(1) - FUZZ / 2));
  const start = multiple(first) - min > FUZZ * multiple(1) ? first - 1 : first;
  const end = max - multiple(last) > FUZZ * multiple(1) ? last + 1 : last;
  return Array.from({ length: end - start + 1 }, (_, k) => multiple(start + k));
}
