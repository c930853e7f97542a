// Searches along one dimension.

/** The index of the first sorted value that is at least `target`, or the length if there is none. */
export function firstAtLeast(sorted: ArrayLike<number>, target: number): number {
  return firstWhere(sorted.length, (i) => sorted[i] >= target);
}

/** The first index that passes a test which all later ones pass too, or `length` if none does. */
export function firstWhere(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Where a function rises through 0, to a billionth of the interval, by bisection. */
export function findRoot(f: (x: number) => number, low: number, high: number): number {
  for (let i = 0; i < 30; i++) {
    const middle = (low + high) / 2;
    if (f(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Where a function has a local minimum, to a millionth of the interval, by golden section. */
export function findMinimum(f: (x: number) => number, from: number, to: number): number {
  const golden = (3 - Math.sqrt(5)) / 2;
  let best = from + golden * (to - from);
  let least = f(best);
  for (let i = 0; i < 30; i++) {
    // `to` is always the end that is further from the best point.
    const trial = best + golden * (to - best);
    const value = f(trial);
    if (value <= least) [from, best, least] = [best, trial, value];
    else [from, to] = [trial, from];
  }
  return best;
}
