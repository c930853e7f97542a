// One weighted polynomial fit in the neighbourhood of a point: the step that loess repeats.
import { firstAtLeast, firstWhere } from "./search.ts";
import type { Curve } from "./values.ts";

/** Points in order of x, each of which may stand for a run of close neighbours. */
export interface Pools extends Curve {
  weights: Float64Array;
}

export interface LocalFit {
  value: number;
  slope: number;
}

/** How many of `n` points a neighbourhood holds. */
export function neighbourCount(n: number, span: number): number {
  return Math.min(n, Math.floor(n * span + 1e-5));
}

/** The distance from `at` to the furthest of its neighbours. A span above 1 stretches it, as it does in R. */
export function radiusAt(sorted: Float64Array, at: number, span: number): number {
  const size = neighbourCount(sorted.length, span);
  const first = firstWhere(sorted.length - size, (i) => at - sorted[i] <= sorted[i + size] - at);
  return Math.max(at - sorted[first], sorted[first + size - 1] - at) * Math.sqrt(Math.max(1, span));
}

/** Fits with tricube weights. The degree drops where there are too few distinct x values to bear it. */
export function fitLocally(pools: Pools, at: number, radius: number, degree: number): LocalFit {
  const { x, y, weights } = pools;
  const [start, end] = [firstAtLeast(x, at - radius), firstWhere(x.length, (i) => x[i] > at + radius)];
  const scale = radius || 1;
  const weightOf = (i: number): number => weights[i] * tricube((x[i] - at) / scale);

  let [used, total, meanU, meanY] = [0, 0, 0, 0];
  for (let i = start; i < end; i++) {
    const weight = weightOf(i);
    if (weight > 0) used++;
    total += weight;
    meanU += (weight * (x[i] - at)) / scale;
    meanY += weight * y[i];
  }
  // Ties on the neighbourhood's very edge, or outliers, can leave it without weight.
  if (used === 0) return fitLocally(pools, at, 1.5 * Math.max(radius, nearestDistance(x, at)), degree);
  meanU /= total;
  meanY /= total;
  if (degree === 0 || used === 1) return { value: meanY, slope: 0 };

  let [u2, u3, u4, uy, u2y] = [0, 0, 0, 0, 0];
  for (let i = start; i < end; i++) {
    const u = (x[i] - at) / scale - meanU;
    const wu = weightOf(i) * u;
    u2 += wu * u;
    u3 += wu * u * u;
    u4 += wu * u * u * u;
    uy += wu * (y[i] - meanY);
    u2y += wu * u * (y[i] - meanY);
  }
  // 1, u and u² − skew·u − variance are orthogonal under the weights, so each coefficient is found alone.
  const [skew, variance] = [u3 / u2, u2 / total];
  const norm = u4 - skew * u3 - variance * u2;
  const linear = uy / u2;
  const quadratic = degree === 2 && used > 2 && norm > 1e-12 * u4 ? (u2y - skew * uy) / norm : 0;
  return {
    value: meanY - linear * meanU + quadratic * (meanU * meanU + skew * meanU - variance),
    slope: (linear - quadratic * (2 * meanU + skew)) / scale,
  };
}

function tricube(u: number): number {
  const inner = 1 - Math.abs(u * u * u);
  // A point on the edge has no weight, whichever way its distance was rounded.
  return inner > 1e-9 ? inner * inner * inner : 0;
}

/** The distance to the nearest value other than `at` itself. */
function nearestDistance(sorted: Float64Array, at: number): number {
  const below = sorted[firstAtLeast(sorted, at) - 1] ?? -Infinity;
  const above = sorted[firstWhere(sorted.length, (i) => sorted[i] > at)] ?? Infinity;
  return Math.min(at - below, above - at);
}
