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

interface Trial {
  x: number;
  value: number;
}

/** Where a function has a local minimum, to within `tolerance`, by golden sections and parabolas (Brent, 1973). */
export function findMinimum(f: (x: number) => number, low: number, high: number, tolerance: number): number {
  const golden = (3 - Math.sqrt(5)) / 2;
  const tryAt = (x: number): Trial => ({ x, value: f(x) });
  let best = tryAt(low + golden * (high - low));
  let [second, third] = [best, best];
  let [step, earlierStep] = [0, 0];
  while (Math.max(best.x - low, high - best.x) > 2 * tolerance) {
    const toFarEnd = (best.x < (low + high) / 2 ? high : low) - best.x;
    const leap = toVertex(best, second, third);
    const trusted = Math.abs(leap) < Math.abs(earlierStep) / 2 && best.x + leap > low && best.x + leap < high;
    [earlierStep, step] = trusted ? [step, leap] : [toFarEnd, golden * toFarEnd];
    const trial = tryAt(best.x + (Math.abs(step) < tolerance ? Math.sign(toFarEnd) * tolerance : step));

    const [better, worse] = trial.value <= best.value ? [trial, best] : [best, trial];
    if (worse.x < better.x) low = worse.x;
    else high = worse.x;
    if (worse.value <= second.value || second === best) [second, third] = [worse, second];
    else if (worse.value <= third.value || third === best || third === second) third = worse;
    best = better;
  }
  return best.x;
}

/** The step from `a` to the vertex of the parabola through three trials. */
function toVertex(a: Trial, b: Trial, c: Trial): number {
  const viaB = (a.x - b.x) * (a.value - c.value);
  const viaC = (a.x - c.x) * (a.value - b.value);
  return ((a.x - b.x) * viaB - (a.x - c.x) * viaC) / (2 * (viaC - viaB));
}
