// Loess stays linear in the rows by pooling neighbours that are much closer together than a neighbourhood is wide.
import { radiusAt, type Pools } from "./local-fit.ts";
import type { Curve } from "./values.ts";

/** Up to this many points, only ties are pooled, which changes nothing. */
const EXACT_UP_TO = 1000;
/** Beyond, a pool may be this share of the local radius wide. The error is of the order of its square. */
const POOL_WIDTH = 1 / 300;

/** The index at which each pool starts, and then the number of points. */
export function poolBounds(sorted: Float64Array, span: number): number[] {
  const bounds = [0];
  for (let i = 0; i < sorted.length;) {
    const edge = sorted[i] + (sorted.length > EXACT_UP_TO ? POOL_WIDTH * radiusAt(sorted, sorted[i], span) : 0);
    while (i < sorted.length && sorted[i] <= edge) i++;
    bounds.push(i);
  }
  return bounds;
}

/** The least and greatest x of every pool, without repeats. */
export function poolEdges(sorted: Float64Array, bounds: readonly number[]): number[] {
  const edges: number[] = [];
  for (let p = 1; p < bounds.length; p++) {
    const [first, last] = [sorted[bounds[p - 1]], sorted[bounds[p] - 1]];
    edges.push(first);
    if (last > first) edges.push(last);
  }
  return edges;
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
