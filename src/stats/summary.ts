// One-number summaries. All of them skip NaN.
import { selectRanks } from "./select.ts";
import { presentValues } from "./values.ts";

/** The least and greatest finite values, or null if there are none. */
export function extent(values: ArrayLike<number>): [number, number] | null {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < min && value !== -Infinity) min = value;
    if (value > max && value !== Infinity) max = value;
  }
  return min <= max ? [min, max] : null;
}

/** A sum that carries its rounding errors along (Knuth's two-sum). */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    const next = total + value;
    const added = next - total;
    lost += total - (next - added) + (value - added);
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

/** NaN if there are no values. */
export function mean(values: ArrayLike<number>): number {
  let n = 0;
  let first = NaN;
  let constant = true;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    if (n++ === 0) first = values[i];
    else if (values[i] !== first) constant = false;
  }
  // Dividing could leave the mean of equal values a rounding error away from them, and their deviation above 0.
  return constant ? first : sum(values) / n;
}

/** The sample standard deviation, with divisor n − 1. NaN for fewer than two values. */
export function sd(values: ArrayLike<number>): number {
  const centre = mean(values);
  let n = 0;
  let squares = 0;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    const deviation = values[i] - centre;
    squares += deviation * deviation;
    n++;
  }
  return n < 2 ? NaN : Math.sqrt(squares / (n - 1));
}

/** NaN if there are no values. */
export function median(values: ArrayLike<number>): number {
  const scratch = presentValues(values);
  return selectRanks(scratch, [(scratch.length - 1) / 2])[0];
}
