import { median } from "./summary.ts";
import { toPairs, type Values } from "./values.ts";

/**
 * Banking to 45° by the median absolute slope (Cleveland, McGill and McGill, 1988): the median of |dx / dy| over the
 * steps in which both are finite and neither is 0, or NaN if there are none. Multiplied by the y range over the
 * x range, it is the height over the width at which the median step is drawn at 45°.
 */
export function banking(dx: Values, dy: Values): number {
  const [runs, rises] = toPairs(dx, dy, "banking", ["dx", "dy"]);
  const ratios = new Float64Array(runs.length);
  for (let i = 0; i < ratios.length; i++) {
    const ratio = Math.abs(runs[i] / rises[i]);
    ratios[i] = ratio > 0 && ratio < Infinity ? ratio : NaN;
  }
  return median(ratios);
}
