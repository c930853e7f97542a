// Loess stays linear in the rows by pooling neighbours that are much closer together than a neighbourhood is wide.
import { radiusAt, type Pools } from "./local-fit.ts";
import type { Curve } from "./values.ts";

/** Up to this many points, only ties are pooled, which changes nothing. */
const EXACT_UP_TO = 2000;
/** Beyond, these are the widths of a pool and of the step between local fits, as shares of the local radius. */
const POOL_WIDTH = 1 / 600;
const KNOT_STEP = 1 / 60;

/** The index at which each pool starts, and then the number of points. */
export function poolBounds(sorted: Float64Array, span: number): number[] {
  return runBounds(sorted, span, POOL_WIDTH);
}

/** The x values at which to fit: all of them, or so many that straight lines serve in between. */
export function denseKnots(sorted: Float64Array, span: number): number[] {
  const bounds = runBounds(sorted, span, KNOT_STEP);
  const knots: number[] = [];
  for (let p = 1; p < bounds.length; p++) {
    const [first, last] = [sorted[bounds[p - 1]], sorted[bounds[p] - 1]];
    knots.push(first);
    if (last > first) knots.push(last);
  }
  return knots;
}

function runBounds(sorted: Float64Array, span: number, width: number): number[] {
  // With a wider span one far outlier would set every radius, and the bulk of the data would fall into a few runs.
  const nearSpan = Math.min(span, 0.5);
  const bounds = [0];
  for (let i = 0; i < sorted.length;) {
    const edge = sorted[i] + (sorted.length > EXACT_UP_TO ? width * radiusAt(sorted, sorted[i], nearSpan) : 0);
    while (i < sorted.length && sorted[i] <= edge) i++;
    bounds.push(i);
  }
  return bounds;
}

/** Each pool as one point: its weighted mean, with its total weight. */
export function pool({ x, y }: Curve, weights: Float64Array, bounds: readonly number[]): Pools {
  const size = bounds.length - 1;
  const pools = { x: new Float64Array(size), y: new Float64Array(size), weights: new Float64Array(size) };
  for (let p = 0; p < size; p++) {
    const origin = x[bounds[p]];
    let [total, sumX, sumY] = [0, 0, 0];
    for (let i = bounds[p]; i < bounds[p + 1]; i++) {
      total += weights[i];
      sumX += weights[i] * (x[i] - origin);
      sumY += weights[i] * y[i];
    }
    pools.x[p] = origin + sumX / (total || 1);
    pools.y[p] = sumY / (total || 1);
    pools.weights[p] = total;
  }
  return pools;
}
