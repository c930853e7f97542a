// The beta distribution, worked on the scale of the log odds, u = log(x / (1 − x)). That keeps both ends of the unit
// interval exact, and the t and F distributions are simple functions of it.
import { continuedFraction, invert, type Local } from "./invert.ts";
import { normalQuantile } from "./normal.ts";
import { dropFromPeak, logPeak } from "./stirling.ts";

/**
 * The log odds of the quantile with probability `p` below it and `q` above, for positive and finite shapes.
 * A good `guess` saves time.
 */
export function betaLogOdds(p: number, q: number, a: number, b: number, guess?: number): number {
  if (p === 0 || q === 0) return p === 0 ? -Infinity : Infinity;
  const z = p < q ? normalQuantile(p) : -normalQuantile(q);
  // The first two terms of the Cornish–Fisher expansion: a start for most shapes, and the answer for vast ones.
  const offset = z * Math.sqrt(1 / a + 1 / b) + ((1 / b - 1 / a) * (z * z + 2)) / 6;
  const centre = Math.log(a) - Math.log(b);
  if (Math.min(a, b) > 1e9) return centre + offset;
  const logDensity = logOddsDensity(a, b);
  return invert((u) => betaAt(u, a, b, logDensity(u)), p, q, guess ?? centre + Math.max(-3, Math.min(3, offset)));
}

/** The log density of the log odds, which is log(xᵃ (1 − x)ᵇ / B(a, b)). */
export function logOddsDensity(a: number, b: number): (u: number) => number {
  const peak = logPeak(a) + logPeak(b) - logPeak(a + b);
  const [logMean, logRest] = [-Math.log1p(b / a), -Math.log1p(a / b)];
  return (u) => {
    const shared = Math.log1p(Math.exp(-Math.abs(u)));
    const logX = Math.min(u, 0) - shared;
    const logY = Math.min(-u, 0) - shared;
    return peak - dropFromPeak(a, logX - logMean) - dropFromPeak(b, logY - logRest);
  };
}

/** The number whose log odds are `u`. */
export function logistic(u: number): number {
  return u < 0 ? Math.exp(u) / (1 + Math.exp(u)) : 1 / (1 + Math.exp(-u));
}

function betaAt(u: number, a: number, b: number, logDensity: number): Local {
  const x = logistic(u);
  const y = logistic(-u);
  const upper = (b + 1) * x > (a + 1) * y;
  return { logDensity, slope: a * y - b * x, upper, ratio: upper ? lowerRatio(y, x, b, a) : lowerRatio(x, y, a, b) };
}

/** The continued fraction of DiDonato and Morris (1992), which is free of cancellation when a shape is large. */
function lowerRatio(x: number, y: number, a: number, b: number): number {
  const lambda = a * y - b * x;
  const part = (n: number): number => ((b - n) * x) / (a + (2 * n - 1));
  const numerator = (n: number): number => n * part(n) * ((a + (n - 1)) / (a + (2 * n - 1))) * (a + b + (n - 1)) * x;
  const denominator = (n: number): number => n + n * part(n) + ((a + n) / (a + 2 * n + 1)) * (lambda + 1 + n * (1 + y));
  return 1 / continuedFraction((a / (a + 1)) * (lambda + 1), numerator, denominator);
}
