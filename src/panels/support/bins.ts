// The settings of a histogram, and the bins that they make.
import {
  boolean,
  callback,
  type Check,
  check,
  date,
  either,
  listOf,
  number,
  oneOf,
  orNull,
  type Schema,
  whole,
} from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { sequence, times } from "../../base/lists.ts";
import { shown } from "../../base/wording.ts";
import { evenBreaks, histogramBreaks } from "../../stats/bins.ts";
import { quantile } from "../../stats/quantile.ts";
import { extent } from "../../stats/summary.ts";
import type { PacketData } from "../../trellis/context.ts";

type Rule = "sturges" | "scott" | "fd";

/** Positions are in the panel's coordinates, so they are logarithms on a log axis. */
export interface HistogramSettings {
  /** What a bar's height is. The default is "percent", or "density" when the bins differ in width. */
  readonly type?: "percent" | "count" | "density";
  /**
   * The edges of the bins. Or, for each panel apart: about how many round bins to make, the rule of Sturges, Scott, or
   * Freedman and Diaconis, a function of the values, or `null` for `nint` bins over the panel's own range.
   */
  readonly breaks?:
    | ArrayLike<number | Date>
    | number
    | Rule
    | Capitalize<Rule>
    | "FD"
    | ((values: Float64Array) => ArrayLike<number>)
    | null;
  /** The number of equal bins, without `breaks`. The default is 1 + log₂ of the number of rows. */
  readonly nint?: number;
  /** The range that those bins cover. The default is 4% wider than the data's on each side. */
  readonly endpoints?: readonly (number | Date)[];
  /** With `breaks: null`, `false` makes bins of equal count rather than of equal width. */
  readonly equalWidths?: boolean;
  /** Whether a bin holds its right end, which is the default, or its left. The outermost ends are always held. */
  readonly right?: boolean;
  /** Stacks the groups' bars, as shares of the whole packet, rather than laying each over the others. */
  readonly stack?: boolean;
}

const edge = either(number, date);
const rule: Check = { takes: '"sturges", "scott" or "fd"', fits: (value) => ruleOf(value) !== undefined };

export const histogramSchema: Schema<HistogramSettings> = {
  type: oneOf("percent", "count", "density"),
  breaks: orNull(either(listOf(edge, 2), whole(1, 10_000), rule, callback)),
  nint: whole(1, 100_000),
  endpoints: listOf(edge, 2, 2),
  equalWidths: boolean,
  right: boolean,
  stack: boolean,
};

function ruleOf(value: unknown): Rule | undefined {
  const name = typeof value === "string" ? value.toLowerCase().replace(/^freedman.diaconis$/, "fd") : "";
  return name === "sturges" || name === "scott" || name === "fd" ? name : undefined;
}

/** The default bins of `n` values with a range. */
export function usualBins(n: number, [low, high]: readonly number[]): { nint: number; endpoints: number[] } {
  const pad = (high - low) * 0.04;
  const isConstant = !(pad > Math.abs(low) * 1e-13);
  const half = Math.max(0.5, Math.abs(low) * 1e-12);
  return isConstant
    ? { nint: 1, endpoints: [low - half, high + half] }
    : { nint: Math.round(Math.log2(n) + 1), endpoints: [low - pad, high + pad] };
}

export function breaksOf(
  { x, axes }: PacketData,
  { breaks, equalWidths = true, ...given }: HistogramSettings,
): number[] {
  const range = extent(x);
  if (axes.x.kind === "category") return times(axes.x.categories.length + 1, (i) => i + 0.5);
  if (!range) return [];
  const usual = usualBins(x.length, range);
  const { nint = usual.nint, endpoints = usual.endpoints } = given;
  if (breaks === undefined) return increasing(evenBreaks(+endpoints[0], +endpoints[1], nint), "endpoints", endpoints);
  if (breaks === null) {
    const isEven = equalWidths || usual.nint === 1;
    const [from, to] = usual.nint === 1 ? usual.endpoints : range;
    return isEven ? evenBreaks(from, to, nint) : [...new Set(quantile(x, sequence(0, 1, nint + 1)))];
  }
  if (typeof breaks === "number" || typeof breaks === "string")
    return histogramBreaks(x, ruleOf(breaks) ?? (breaks as number));
  const edges = typeof breaks === "function" ? breaks(x.filter(Number.isFinite)) : breaks;
  check(edges, listOf(edge, 2), "The result of breaks");
  return increasing(
    Array.from<number | Date, number>(edges, Number).sort((a, b) => a - b),
    "breaks",
    edges,
  );
}

function increasing(edges: number[], option: string, given: unknown): number[] {
  if (edges.every((each, i) => i === 0 || each > edges[i - 1])) return edges;
  throw new TrellisError("bad-option", `${option} takes distinct values from low to high, not ${shown(given)}.`);
}

function areEven(edges: ArrayLike<number | Date>): boolean {
  const widths = Array.from(edges, Number)
    .sort((a, b) => a - b)
    .map((each, i, all) => each - all[i - 1])
    .slice(1);
  return widths.every((width) => Math.abs(width / widths[0] - 1) < 1e-6);
}

export function typeOf({ type, breaks }: HistogramSettings): NonNullable<HistogramSettings["type"]> {
  const mayDiffer = breaks === null || typeof breaks === "function" || (typeof breaks === "object" && !areEven(breaks));
  return type ?? (mayDiffer ? "density" : "percent");
}
