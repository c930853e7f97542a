// The three-group resistant line: Hoaglin, Mosteller and Tukey (1983), chapter 5.
import type { Pairs } from "../../panels/support/rows.ts";
import { mean, median } from "../../stats/summary.ts";
import { toPairs, type Values } from "../../stats/values.ts";
import { requireThirds, type Thirds } from "./thirds.ts";

export interface StraightLine {
  readonly intercept: number;
  readonly slope: number;
}

/**
 * The slope at which the outer thirds have equal median residuals. The intercept is the mean of the three thirds'
 * median residuals.
 */
export function resistantLine(x: Values, y: Values): StraightLine {
  const [across, up] = toPairs(x, y, "resistantLine", ["x", "y"]);
  return lineOfThirds(requireThirds({ x: across, y: up }, "resistantLine"));
}

export function lineOfThirds(thirds: Thirds): StraightLine {
  const [left, middle, right] = thirds;
  const centre = median(middle.x);
  const residual = ({ x, y }: Pairs, slope: number): number =>
    median(y.map((each, i) => each - slope * (x[i] - centre)));
  // The imbalance falls by at least the gap between the outer thirds for each unit of slope, which brackets its root.
  const imbalance = (slope: number): number => residual(right, slope) - residual(left, slope);
  const guess = imbalance(0) / (median(right.x) - median(left.x));
  const slope = rootBetween(
    imbalance,
    guess,
    guess + (1.001 * imbalance(guess)) / (right.x[0] - left.x[left.x.length - 1]),
  );
  return { intercept: mean(thirds.map((third) => residual(third, slope))) - slope * centre, slope };
}

/** False position with the Illinois rule, which is exact in a few steps on a function made of straight pieces. */
function rootBetween(f: (x: number) => number, a: number, b: number): number {
  let [atA, atB] = [f(a), f(b)];
  for (let step = 0; step < 200 && atA * atB < 0 && Math.abs(b - a) > 1e-14 * Math.abs(b); step++) {
    const next = b - (atB * (b - a)) / (atB - atA);
    const atNext = f(next);
    if (atNext * atB < 0) [a, atA] = [b, atB];
    else atA /= 2;
    [b, atB] = [next, atNext];
  }
  return atA === 0 ? a : b;
}
