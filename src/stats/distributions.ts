// Quantile functions, with R's names, parameters and defaults. Each gives NaN for a probability that is missing or
// outside [0, 1], and for a parameter out of its range.
import { TrellisError } from "../base/error.ts";
import { shown } from "../base/wording.ts";
import { betaLogOdds, logistic } from "./beta.ts";
import { gammaQuantile } from "./gamma.ts";
import { normalQuantile } from "./normal.ts";

/** The quantile of the normal distribution. */
export function qnorm(p: number, mean: number = 0, sd: number = 1): number {
  return usable("qnorm(p, mean, sd)", p, mean, sd) ? shifted(normalQuantile(p), mean, sd) : NaN;
}

/** The quantile of the uniform distribution. */
export function qunif(p: number, min: number = 0, max: number = 1): number {
  return usable("qunif(p, min, max)", p, min, max) && min <= max ? min + p * (max - min) : NaN;
}

/** The quantile of the exponential distribution, whose mean is 1 / `rate`. */
export function qexp(p: number, rate: number = 1): number {
  return usable("qexp(p, rate)", p, rate) && rate >= 0 ? scaled(-Math.log1p(-p), 1 / rate) : NaN;
}

/** The quantile of Student's t distribution. `df` may be fractional or infinite. */
export function qt(p: number, df: number): number {
  if (!usable("qt(p, df)", p, df) || df <= 0) return NaN;
  const z = normalQuantile(p);
  if (df > 1e18) return z;
  // t² / df is the odds of a beta variable. The guess is Wallace's (1959) approximation.
  const outside = 2 * Math.min(p, 1 - p);
  const exponent = ((z * (8 * df + 3)) / (8 * df + 1)) ** 2 / df;
  const guess = exponent + Math.log(-Math.expm1(-exponent));
  return Math.sign(z) * Math.sqrt(df) * Math.exp(betaLogOdds(1 - outside, outside, 0.5, df / 2, guess) / 2);
}

/** The quantile of the chi-squared distribution. */
export function qchisq(p: number, df: number): number {
  return usable("qchisq(p, df)", p, df) && df >= 0 ? 2 * gammaQuantile(p, 1 - p, df / 2) : NaN;
}

/** The quantile of the gamma distribution, whose mean is `shape` / `rate`. */
export function qgamma(p: number, shape: number, rate: number = 1): number {
  if (!usable("qgamma(p, shape, rate)", p, shape, rate) || shape < 0 || rate < 0) return NaN;
  return scaled(gammaQuantile(p, 1 - p, shape), 1 / rate);
}

/** The quantile of the beta distribution. */
export function qbeta(p: number, shape1: number, shape2: number): number {
  if (!usable("qbeta(p, shape1, shape2)", p, shape1, shape2) || shape1 < 0 || shape2 < 0) return NaN;
  if (p === 0 || p === 1) return p;
  if (shape1 > 0 && shape2 > 0 && shape1 + shape2 < Infinity) return logistic(betaLogOdds(p, 1 - p, shape1, shape2));
  // In the limits, all the mass is at one end, at both ends or in the middle.
  if (shape1 !== shape2) return shape1 > shape2 ? 1 : 0;
  return shape1 === 0 ? (1 + Math.sign(p - 0.5)) / 2 : 0.5;
}

/** The quantile of the F distribution. Either number of degrees of freedom may be infinite. */
export function qf(p: number, df1: number, df2: number): number {
  if (!usable("qf(p, df1, df2)", p, df1, df2) || df1 <= 0 || df2 <= 0) return NaN;
  if (p === 0 || p === 1) return p === 0 ? 0 : Infinity;
  const [a, b] = [df1 / 2, df2 / 2];
  if (b === Infinity) return a === Infinity ? 1 : gammaQuantile(p, 1 - p, a) / a;
  if (a === Infinity) return b / gammaQuantile(1 - p, p, b);
  return Math.exp(betaLogOdds(p, 1 - p, a, b) + Math.log(b / a));
}

/** The quantile of the Weibull distribution. */
export function qweibull(p: number, shape: number, scale: number = 1): number {
  if (!usable("qweibull(p, shape, scale)", p, shape, scale) || shape <= 0 || scale <= 0) return NaN;
  return p === 0 ? 0 : p === 1 ? Infinity : scale * (-Math.log1p(-p)) ** (1 / shape);
}

/** The quantile of the log-normal distribution. */
export function qlnorm(p: number, meanlog: number = 0, sdlog: number = 1): number {
  if (!usable("qlnorm(p, meanlog, sdlog)", p, meanlog, sdlog)) return NaN;
  return Math.exp(shifted(normalQuantile(p), meanlog, sdlog));
}

/** The quantile of the logistic distribution. */
export function qlogis(p: number, location: number = 0, scale: number = 1): number {
  if (!usable("qlogis(p, location, scale)", p, location, scale)) return NaN;
  return shifted(p < 0.25 ? Math.log(p / (1 - p)) : 2 * Math.atanh(2 * p - 1), location, scale);
}

/** The quantile of the Cauchy distribution. */
export function qcauchy(p: number, location: number = 0, scale: number = 1): number {
  if (!usable("qcauchy(p, location, scale)", p, location, scale)) return NaN;
  // The tangent is taken of whichever angle is small, and so exact.
  const tail = Math.min(p, 1 - p);
  const distance = tail < 0.25 ? 1 / Math.tan(Math.PI * tail) : Math.tan(Math.PI * (0.5 - tail));
  return shifted(Math.sign(p - 0.5) * distance, location, scale);
}

/** Whether `p` is a probability and no parameter is NaN. Throws for an argument that is no number at all. */
function usable(call: string, p: number, ...parameters: number[]): boolean {
  for (let i = 0; i < parameters.length; i++) {
    if (typeof parameters[i] !== "number") throw notNumber(call, parameters[i]);
    if (Number.isNaN(parameters[i])) return false;
  }
  if (typeof p === "number") return p >= 0 && p <= 1;
  if (p == null) return false;
  throw notNumber(call, p);
}

function notNumber(call: string, value: unknown): TrellisError {
  return new TrellisError("bad-option", `${call} takes one number for each argument, not ${shown(value)}.`);
}

/** A standard quantile, moved and stretched. The ends of the line stay where they are. */
function shifted(standard: number, location: number, scale: number): number {
  if (scale < 0) return NaN;
  return Number.isFinite(standard) ? location + scale * standard : standard;
}

/** A standard quantile on the half line, stretched. Its ends stay where they are. */
function scaled(standard: number, scale: number): number {
  return standard === 0 || standard === Infinity ? standard : standard * scale;
}
