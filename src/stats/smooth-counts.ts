// A two-dimensional kernel density on a grid, by binning and then blurring each direction in turn.
import { times } from "../base/lists.ts";

/** Blurs a square grid of counts with a Gaussian kernel whose standard deviations are given in cells. */
export function smoothCounts(counts: Float64Array, side: number, deviations: readonly number[]): Float64Array {
  return blurRows(blurRows(counts, side, deviations[0]), side, deviations[1]);
}

/** Blurs each row, and transposes the result. */
function blurRows(grid: Float64Array, side: number, deviation: number): Float64Array {
  const reach = Math.min(side, Math.ceil(4 * deviation));
  const weights = times(reach + 1, (k) => (k === 0 ? 1 : Math.exp(-0.5 * (k / deviation) ** 2)));
  const blurred = new Float64Array(grid.length);
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const count = grid[row * side + column];
      const last = count > 0 ? Math.min(side - 1, column + reach) : -1;
      for (let k = Math.max(0, column - reach); k <= last; k++)
        blurred[k * side + row] += count * weights[Math.abs(k - column)];
    }
  }
  return blurred;
}
