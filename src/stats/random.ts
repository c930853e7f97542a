// Repeatable noise.
import { sortedFinite } from "./sort.ts";
import { extent } from "./summary.ts";

export interface JitterOptions {
  /** Scales the amount, unless a positive one is given. Default 1. */
  factor?: number;
  /** The most that a value moves. By default a fifth of the smallest gap between values; with 0, a fiftieth of their range. */
  amount?: number | null;
  /** The source of uniform numbers in [0, 1). */
  random: () => number;
}

/** Uniform numbers in [0, 1), the same for the same seed: a Weyl sequence through MurmurHash3's finalizer. */
export function seededRandom(seed: number): () => number {
  // Both halves of the seed's bits count, so that fractions and large numbers are seeds of their own.
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed);
  let state = mix(mix(bits.getInt32(0)) ^ bits.getInt32(4));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) >>> 0) / 2 ** 32;
  };
}

function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** The values, each moved by a little uniform noise to break ties (Chambers and others, 1983). */
export function jitter(values: ArrayLike<number>, { factor = 1, amount, random }: JitterOptions): Float64Array {
  const [min, max] = extent(values) ?? [0, 0];
  const size = max - min || Math.abs(min) || 1;
  const reach = amount || factor * (amount === 0 ? size / 50 : resolution(values, size) / 5);
  const moved = new Float64Array(values);
  for (let i = 0; i < moved.length; i++) moved[i] += reach * (2 * random() - 1);
  return moved;
}

/** The smallest gap between values, once rounded to the fourth digit of `size`. A tenth of `size` if there is none. */
function resolution(values: ArrayLike<number>, size: number): number {
  const unit = 10 ** (Math.floor(Math.log10(size)) - 3);
  const sorted = sortedFinite(values);
  let least = Infinity;
  for (let i = 1; i < sorted.length; i++) {
    const gap = Math.round(sorted[i] / unit) - Math.round(sorted[i - 1] / unit);
    if (gap > 0 && gap < least) least = gap;
  }
  return least === Infinity ? size / 10 : least * unit;
}
