// Rules for the bandwidth of a kernel density estimate.
import { check, oneOf } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { count } from "../base/wording.ts";
import { quantile } from "./quantile.ts";
import { sheatherJones } from "./sheather-jones.ts";
import { sd } from "./summary.ts";
import { finiteValues, toDoubles, type Values } from "./values.ts";

/** Silverman's rule of thumb, Scott's wider variant of it, or Sheather and Jones's estimate from the data's shape. */
export type BandwidthRule = "nrd0" | "nrd" | "SJ";

/**
 * The standard deviation for the kernel of a density estimate, from two or more finite values.
 * Values that are all equal get a thousandth of their size, and so a narrow spike.
 */
export function bandwidth(values: Values, rule: BandwidthRule = "nrd0"): number {
  const data = finiteValues(toDoubles(values, "bandwidth"));
  check(rule, oneOf("nrd0", "nrd", "SJ"), "bandwidth's rule");
  if (data.length < 2) {
    throw new TrellisError(
      "bad-data",
      `A bandwidth cannot be chosen from ${count(data.length, "finite value")}. Give at least 2, or a number as bw.`,
    );
  }
  const deviation = sd(data);
  if (deviation === 0) return (Math.abs(data[0]) || 1) / 1000;

  // The normal's interquartile range is 1.349 standard deviations; the rules of thumb were published with 1.34.
  const [lower, upper] = quantile(data, [0.25, 0.75]);
  const scale = Math.min(deviation, (upper - lower) / (rule === "SJ" ? 1.349 : 1.34)) || deviation;
  if (rule === "SJ") return sheatherJones(data, scale);
  return (rule === "nrd" ? 1.06 : 0.9) * scale * data.length ** -0.2;
}
