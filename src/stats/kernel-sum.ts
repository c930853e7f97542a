// The sum of a kernel on each value, in time linear in the values.
import { sequence } from "../base/lists.ts";
import type { KernelShape } from "./kernels.ts";

export interface PointMasses {
  places: Float64Array;
  masses: Float64Array;
}

/** Binning this finely changes a smooth estimate by about a part in 10,000. */
const BINS_PER_BANDWIDTH = 32;

/** The sum at each point of an even `grid`, for kernels that reach `width` on each side. */
export function sumKernels(data: PointMasses, grid: Float64Array, shape: KernelShape, width: number): Float64Array {
  const [from, to] = [grid[0], grid[grid.length - 1]];
  // A kernel spans a whole number of bins, or a rectangular one would ripple as it gained and lost a bin.
  const binWidth = width / Math.ceil(shape.reach * BINS_PER_BANDWIDTH);
  const bins = Math.ceil((to - from + 2 * width) / binWidth) + 2;
  // With more bins than values, either the values are few or each reaches few points of the grid.
  if (bins < data.places.length) {
    const origin = from - width - binWidth / 2;
    const binned = binLinearly(data, origin, binWidth, bins);
    if (shape.reach > 3)
      return sumOverBins(
        binned.masses,
        grid.map((at) => (at - origin) / binWidth),
        shape,
        width,
        binWidth,
      );
    data = binned;
  }
  const { places, masses } = data;

  const sums = new Float64Array(grid.length);
  const step = (to - from) / (grid.length - 1) || Number.MIN_VALUE;
  for (let i = 0; i < places.length; i++) {
    if (masses[i] === 0) continue;
    const first = Math.max(0, Math.floor((places[i] - width - from) / step));
    const last = Math.min(grid.length - 1, Math.ceil((places[i] + width - from) / step));
    for (let j = first; j <= last; j++) {
      const u = (grid[j] - places[i]) / width;
      if (u > -1 && u < 1) sums[j] += masses[i] * shape.height(u);
    }
  }
  return sums.map((total) => total / width);
}

/** For the Gaussian kernel, whose heights are costly: sums at the two nearest bins, from a table, and interpolates. */
function sumOverBins(
  masses: Float64Array,
  positions: Float64Array,
  shape: KernelShape,
  width: number,
  binWidth: number,
): Float64Array {
  const reach = Math.round(width / binWidth);
  const heights = sequence(0, 1, reach + 1).map((u) => shape.height(u) / width);
  const sumAt = (bin: number): number => {
    let sum = 0;
    const last = Math.min(masses.length - 1, bin + reach);
    for (let k = Math.max(0, bin - reach); k <= last; k++) sum += masses[k] * heights[Math.abs(k - bin)];
    return sum;
  };
  return positions.map((position) => {
    const bin = Math.floor(position);
    return sumAt(bin) * (bin + 1 - position) + sumAt(bin + 1) * (position - bin);
  });
}

/** Shares each mass between the two nearest of `bins` even places (Wand, 1994). Masses beyond them are dropped. */
function binLinearly({ places, masses }: PointMasses, origin: number, binWidth: number, bins: number): PointMasses {
  const binned = new Float64Array(bins);
  for (let i = 0; i < places.length; i++) {
    const position = (places[i] - origin) / binWidth;
    if (!(position >= 0 && position < bins - 1)) continue;
    const bin = position | 0;
    binned[bin] += masses[i] * (bin + 1 - position);
    binned[bin + 1] += masses[i] * (position - bin);
  }
  return { places: sequence(origin, origin + (bins - 1) * binWidth, bins), masses: binned };
}
