// The ladder of powers: Tukey (1977), and Box and Cox (1964).
import { boolean, checkOptions, number, numberWhere, type Schema } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { count } from "../base/wording.ts";
import { toDoubles, type Values } from "./values.ts";

export interface ReexpressOptions {
  /** The power. 0, the default, is the logarithm, and 1 leaves the values as they are. */
  readonly p?: number;
  /** Tukey's xᵖ, which reverses the order when p is negative, rather than Box and Cox's (xᵖ − 1) / p. */
  readonly tukey?: boolean;
  /** The base of the logarithm. The default is e. */
  readonly base?: number;
}

export const reexpressSchema: Schema<ReexpressOptions> = {
  p: number,
  tukey: boolean,
  base: numberWhere("a base above 1", (base) => base > 1),
};

/** Values raised to a power. Missing ones stay in their places, as `NaN`. */
export function reexpress(values: Values, options?: ReexpressOptions): number[] {
  checkOptions(options, reexpressSchema, "reexpress");
  return Array.from(reexpressed(toDoubles(values, "reexpress"), options));
}

export function reexpressed(
  values: Float64Array,
  { p = 0, tukey = false, base = Math.E }: ReexpressOptions = {},
): Float64Array {
  if (p === 1) return values;
  const log = base === 10 ? Math.log10 : base === 2 ? Math.log2 : (x: number): number => Math.log(x) / Math.log(base);
  // expm1 keeps the digits that xᵖ − 1 loses when p is near 0.
  const boxCox = (x: number): number => (Math.abs(p) < 0.01 ? Math.expm1(p * Math.log(x)) : x ** p - 1) / p;
  const powers = values.map(p === 0 ? log : tukey ? (x) => x ** p : boxCox);
  const faults = values.filter((x, i) => Number.isFinite(x) && !Number.isFinite(powers[i]));
  if (faults.length === 0) return powers;
  const what = faults.every((x) => x === 0) ? "0" : faults.every((x) => x <= 0) ? "0 or less" : "too large";
  throw new TrellisError(
    "bad-data",
    `${p === 0 ? "The logarithm" : `Power ${p}`} cannot be taken of ${count(faults.length, "value")}, which ${faults.length === 1 ? "is" : "are"} ${what}. ` +
      "Add a constant to the data, leave those rows out, or choose another power.",
  );
}
