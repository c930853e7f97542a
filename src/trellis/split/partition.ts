// Dealing cases out to the levels of a factor or the intervals of a shingle, in time linear in the cases.
import { times } from "../../base/lists.ts";
import type { Shingle } from "../../data/shingle.ts";
import { firstWhere } from "../../stats/search.ts";

export function allCases(count: number): Uint32Array {
  const cases = new Uint32Array(count);
  for (let i = 0; i < count; i++) cases[i] = i;
  return cases;
}

/** The cases of each level, in their own order. Those with no level are in none. */
export function byLevel(codes: Int32Array, levelCount: number, cases: Uint32Array): Uint32Array[] {
  const next = new Uint32Array(levelCount + 2);
  for (let i = 0; i < cases.length; i++) next[codes[cases[i]] + 2]++;
  for (let slot = 1; slot < next.length; slot++) next[slot] += next[slot - 1];
  const sorted = new Uint32Array(cases.length);
  for (let i = 0; i < cases.length; i++) sorted[next[codes[cases[i]] + 1]++] = cases[i];
  return times(levelCount, (level) => sorted.subarray(next[level], next[level + 1]));
}

/** The cases in each interval. A case may be in several, or in none. */
export function byInterval({ values, intervals }: Shingle, cases: Uint32Array): Uint32Array[] {
  const ordered = intervals.every(
    ([low, high], k) => k === 0 || (low >= intervals[k - 1][0] && high >= intervals[k - 1][1]),
  );
  const parts: number[][] = intervals.map(() => []);
  for (let i = 0; i < cases.length; i++) {
    const value = values[cases[i]];
    for (
      let k = ordered ? firstWhere(intervals.length, (k) => intervals[k][1] >= value) : 0;
      k < intervals.length;
      k++
    ) {
      if (value >= intervals[k][0] && value <= intervals[k][1]) parts[k].push(cases[i]);
      else if (ordered) break;
    }
  }
  return parts.map((part) => new Uint32Array(part));
}

/** Where each distinct key occurs, in order of key. `NaN` is no key. It costs nothing for keys that are absent. */
export function positionsByKey(count: number, keyAt: (i: number) => number): { key: number; positions: Uint32Array }[] {
  const slots = new Map<number, number>();
  const codes = new Int32Array(count);
  // Most keys are small whole numbers, which a list finds several times faster than a map.
  const small = new Int32Array(Math.min(count, 256)).fill(-1);
  for (let i = 0; i < count; i++) {
    const key = keyAt(i);
    const isSmall = (key & 255) === key && key < small.length;
    let slot = isSmall && small[key] >= 0 ? small[key] : Number.isNaN(key) ? -1 : slots.get(key);
    if (slot === undefined) slots.set(key, (slot = slots.size));
    if (isSmall) small[key] = slot;
    codes[i] = slot;
  }
  const keys = [...slots.keys()];
  return byLevel(codes, keys.length, allCases(count))
    .map((positions, slot) => ({ key: keys[slot], positions }))
    .sort((a, b) => a.key - b.key);
}
