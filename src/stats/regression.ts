// The least-squares line and its confidence band.
import { qt } from "./distributions.ts";
import { mean } from "./summary.ts";
import { finitePairs } from "./values.ts";

export interface LineFit {
  intercept: number;
  slope: number;
  /** How many pairs were used. */
  n: number;
  meanX: number;
  meanY: number;
  /** The sum of squares of x about its mean. */
  squaresX: number;
  /** The residual standard error. NaN for two points. */
  sigma: number;
  /** The share of y's variance that the line explains. NaN if y is constant. */
  rSquared: number;
}

/** The line through the pairs in which both are finite, or null if they have fewer than two distinct x values. */
export function leastSquares(x: ArrayLike<number>, y: ArrayLike<number>): LineFit | null {
  const [xs, ys] = finitePairs(x, y);
  const n = xs.length;
  // Sums are taken about the means, since values such as dates differ only in their last digits.
  const [meanX, meanY] = [mean(xs), mean(ys)];
  let squaresX = 0;
  let products = 0;
  for (let i = 0; i < n; i++) {
    squaresX += (xs[i] - meanX) * (xs[i] - meanX);
    products += (xs[i] - meanX) * (ys[i] - meanY);
  }
  if (!(squaresX > 0)) return null;

  const slope = products / squaresX;
  let unexplained = 0;
  for (let i = 0; i < n; i++) {
    const residual = ys[i] - meanY - slope * (xs[i] - meanX);
    unexplained += residual * residual;
  }
  const explained = slope * products;
  const sigma = n > 2 ? Math.sqrt(unexplained / (n - 2)) : NaN;
  const rSquared = explained / (explained + unexplained);
  return { intercept: meanY - slope * meanX, slope, n, meanX, meanY, squaresX, sigma, rSquared };
}

/** Pointwise confidence limits for the line's height at each `x`. They are NaN for a fit to two points. */
export function confidenceBand(
  { slope, n, meanX, meanY, squaresX, sigma }: LineFit,
  x: Float64Array,
  level: number = 0.95,
): { lower: Float64Array; upper: Float64Array } {
  const spread = sigma * qt((1 + level) / 2, n - 2);
  const limit = (side: number): Float64Array =>
    x.map((at) => meanY + slope * (at - meanX) + side * spread * Math.sqrt(1 / n + (at - meanX) ** 2 / squaresX));
  return { lower: limit(-1), upper: limit(1) };
}
