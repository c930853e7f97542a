// Values on a rectangular grid, from a list of its cells in any order.
import { sortedFinite } from "./sort.ts";

/** `z` has a value for each crossing of the lines, x running fastest, and `NaN` where there is none. */
export interface Surface {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
}

export interface Lines {
  /** The distinct values, in order. */
  readonly values: Float64Array;
  /** For each given value, its place among those, or -1. */
  readonly places: Int32Array;
}

/** Values that differ by less than this share of their range, as 0.3 and 0.1 + 0.2 do, are one line. */
const ROUNDING = 1e-9;

export function linesOf(given: Float64Array): Lines {
  const seen = new Map<number, number>();
  const places = new Int32Array(given.length);
  for (let i = 0; i < given.length; i++) {
    const value = given[i];
    if (value === given[i - 1]) places[i] = places[i - 1];
    else if (!Number.isFinite(value)) places[i] = -1;
    else places[i] = seen.get(value) ?? seen.set(value, seen.size).size - 1;
  }
  const sorted = sortedFinite(Float64Array.from(seen.keys()));
  const slack = (sorted[sorted.length - 1] - sorted[0]) * ROUNDING;
  const values: number[] = [];
  const ranks = new Int32Array(sorted.length);
  for (const value of sorted) {
    if (!(value - values[values.length - 1] <= slack)) values.push(value);
    ranks[seen.get(value)!] = values.length - 1;
  }
  for (let i = 0; i < places.length; i++) if (places[i] >= 0) places[i] = ranks[places[i]];
  return { values: Float64Array.from(values), places };
}

/** A cell that is given more than once gets the mean. `repeats` are the positions of the later values. */
export function surfaceOf(across: Lines, up: Lines, values: Float64Array): Surface & { readonly repeats: number[] } {
  const z = new Float64Array(across.values.length * up.values.length).fill(NaN);
  const counts = new Map<number, number>();
  const repeats: number[] = [];
  for (let i = 0; i < values.length; i++) {
    if (across.places[i] < 0 || up.places[i] < 0 || Number.isNaN(values[i])) continue;
    const cell = up.places[i] * across.values.length + across.places[i];
    if (Number.isNaN(z[cell])) z[cell] = values[i];
    else {
      const count = (counts.get(cell) ?? 1) + 1;
      z[cell] += (values[i] - z[cell]) / count;
      counts.set(cell, count);
      repeats.push(i);
    }
  }
  return { x: across.values, y: up.values, z, repeats };
}

/** The edges of the cells about some lines: halfway between them, and as far again beyond the ends. */
export function edgesOf(lines: Float64Array, loneWidth: number = 1): Float64Array {
  const n = lines.length;
  const [first, last] = n > 1 ? [lines[1] - lines[0], lines[n - 1] - lines[n - 2]] : [loneWidth, loneWidth];
  return Float64Array.from({ length: n + 1 }, (_, i) =>
    i === 0 ? lines[0] - first / 2 : i === n ? lines[n - 1] + last / 2 : lines[i - 1] / 2 + lines[i] / 2,
  );
}
