// Density functions, with the parameters of the quantile functions. Each gives NaN for a parameter out of its range.
import { logOddsDensity } from "./beta.ts";
import { dropFromPeak, logPeak } from "./stirling.ts";

export function dnorm(x: number, mean: number = 0, sd: number = 1): number {
  if (sd === 0) return x === mean ? Infinity : 0;
  return sd > 0 ? Math.exp(-(((x - mean) / sd) ** 2) / 2) / (sd * Math.sqrt(2 * Math.PI)) : NaN;
}

export function dunif(x: number, min: number = 0, max: number = 1): number {
  if (!(min < max) || Number.isNaN(x)) return NaN;
  return x < min || x > max ? 0 : 1 / (max - min);
}

export function dexp(x: number, rate: number = 1): number {
  if (!(rate >= 0)) return NaN;
  return x < 0 ? 0 : rate * Math.exp(-rate * x);
}

export function dt(x: number, df: number): number {
  if (!(df > 0)) return NaN;
  if (df === Infinity) return dnorm(x);
  // Γ(a + ½) / (Γ(a) √a), in terms that do not cancel.
  const a = df / 2;
  const logConstant = logPeak(a) - logPeak(a + 0.5) + (a + 0.5) * Math.log1p(0.5 / a) - 0.5;
  return Math.exp(logConstant - (a + 0.5) * Math.log1p((x * x) / df)) / Math.sqrt(2 * Math.PI);
}

export function dchisq(x: number, df: number): number {
  return dgamma(x, df / 2, 0.5);
}

export function dgamma(x: number, shape: number, rate: number = 1): number {
  if (!(shape > 0 && rate > 0)) return NaN;
  if (x < 0 || x === Infinity) return 0;
  if (x === 0) return atEdge(shape, rate);
  return Math.exp(logPeak(shape) - dropFromPeak(shape, Math.log((x * rate) / shape)) - Math.log(x));
}

export function dbeta(x: number, shape1: number, shape2: number): number {
  if (!(shape1 > 0 && shape2 > 0)) return NaN;
  if (x < 0 || x > 1) return 0;
  if (x === 0 || x === 1) return x === 0 ? atEdge(shape1, shape2) : atEdge(shape2, shape1);
  return Math.exp(logOddsDensity(shape1, shape2)(Math.log(x / (1 - x))) - Math.log(x * (1 - x)));
}

export function df(x: number, df1: number, df2: number): number {
  if (!(df1 > 0 && df2 > 0)) return NaN;
  if (x < 0 || x === Infinity) return 0;
  const [a, b] = [df1 / 2, df2 / 2];
  if (x === 0) return atEdge(a, 1);
  if (b === Infinity) return a === Infinity ? dnorm(x, 1, 0) : dgamma(x, a, a);
  if (a === Infinity) return dgamma(1 / x, b, b) / x / x;
  return Math.exp(logOddsDensity(a, b)(Math.log((x * a) / b)) - Math.log(x));
}

export function dweibull(x: number, shape: number, scale: number = 1): number {
  if (!(shape > 0 && scale > 0)) return NaN;
  if (x === 0) return atEdge(shape, 1 / scale);
  const power = (x / scale) ** shape;
  return x < 0 || power === Infinity ? 0 : (shape / x) * (power * Math.exp(-power));
}

export function dlnorm(x: number, meanlog: number = 0, sdlog: number = 1): number {
  if (!(sdlog >= 0)) return NaN;
  return x <= 0 ? 0 : dnorm(Math.log(x), meanlog, sdlog) / x;
}

export function dlogis(x: number, location: number = 0, scale: number = 1): number {
  const odds = Math.exp(-Math.abs(x - location) / scale);
  return scale > 0 ? odds / (scale * (1 + odds) ** 2) : NaN;
}

export function dcauchy(x: number, location: number = 0, scale: number = 1): number {
  return scale > 0 ? 1 / (Math.PI * scale * (1 + ((x - location) / scale) ** 2)) : NaN;
}

/** The limit at 0 of a density that goes as x to the power of `shape` − 1. */
function atEdge(shape: number, whenFlat: number): number {
  return shape < 1 ? Infinity : shape > 1 ? 0 : whenFlat;
}
