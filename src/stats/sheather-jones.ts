// Sheather and Jones (1991), "A reliable data-based bandwidth selection method for kernel density estimation".
import { findRoot } from "./search.ts";
import { sortedFinite } from "./sort.ts";

/** Distances between values are counted in steps of the wider pilot bandwidth over this. */
const STEPS_PER_PILOT = 200;
/** Pairs further apart than this many steps add nothing to the estimates. */
const LONGEST_LAG = 1600;

/** The "solve-the-equation" bandwidth. `scale` is a resistant estimate of the standard deviation. */
export function sheatherJones(values: Float64Array, scale: number): number {
  const n = values.length;
  // All lengths below are in units of `scale`.
  const [pilot2, pilot3] = [1.24 * n ** (-1 / 7), 1.23 * n ** (-1 / 9)];
  const step = pilot3 / STEPS_PER_PILOT;
  const pairs = pairsByLag(sortedFinite(values), step * scale);

  /** The integral of the square of the density's second or third derivative, estimated with bandwidth `h`. */
  function roughness(derivative: 2 | 3, h: number): number {
    let total = 0;
    for (let lag = 0; lag < pairs.length; lag++) {
      const s = ((lag * step) / h) ** 2;
      const hermite = derivative === 2 ? s * (s - 6) + 3 : 15 - s * (s * (s - 15) + 45);
      if (pairs[lag] > 0) total += pairs[lag] * hermite * Math.exp(-s / 2);
    }
    return total / (n * (n - 1) * h ** (2 * derivative + 1) * Math.sqrt(2 * Math.PI));
  }

  const pilotFactor = 1.357 * (roughness(2, pilot2) / roughness(3, pilot3)) ** (1 / 7);
  const excess = (h: number): number =>
    h - (2 * Math.sqrt(Math.PI) * n * roughness(2, pilotFactor * h ** (5 / 7))) ** -0.2;
  // Rounded data have a second, spurious root near 0, so the search comes down from Terrell's oversmoothed bandwidth.
  let high = 1.144 * n ** -0.2;
  while (excess(high) < 0) high *= 1.2;
  while (excess(high / 1.2) > 0) high /= 1.2;
  return scale * findRoot(excess, high / 1.2, high);
}

/** How many ordered pairs of values, each with itself included, lie 0, 1, 2, … steps apart. */
function pairsByLag(sorted: Float64Array, step: number): Float64Array {
  // Only occupied bins are kept, so that far outliers cost nothing.
  const bins: number[] = [];
  const counts: number[] = [];
  const origin = sorted[sorted.length >> 1];
  for (let i = 0; i < sorted.length; i++) {
    const bin = Math.round((sorted[i] - origin) / step);
    if (bin !== bins.at(-1)) {
      bins.push(bin);
      counts.push(0);
    }
    counts[counts.length - 1]++;
  }
  const pairs = new Float64Array(LONGEST_LAG + 1);
  for (let i = 0; i < bins.length; i++) {
    pairs[0] += counts[i] * counts[i];
    for (let j = i + 1; bins[j] - bins[i] <= LONGEST_LAG; j++) pairs[bins[j] - bins[i]] += 2 * counts[i] * counts[j];
  }
  return pairs;
}
