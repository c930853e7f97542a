// A line by M-estimation, with Beaton and Tukey's (1974) biweight.
import type { Pairs } from "../../panels/support/rows.ts";
import type { Line } from "../../panels/support/straight-line.ts";
import { median, sum } from "../../stats/summary.ts";
import { finitePairs } from "../../stats/values.ts";

const MOST_STEPS = 50;
/** The median absolute deviation of a standard normal sample. */
const MAD = 0.6745;

// Each constant gives 95% of the efficiency of least squares on normal data.
const huber = (u: number): number => Math.min(1, 1.345 / Math.abs(u));
const biweight = (u: number): number => Math.max(0, 1 - (u / 4.685) ** 2) ** 2;

/** Refines a least-squares line. Huber's weights come first, since the biweight needs a good start. */
export function robustLine(points: Pairs, start: Line): Line {
  const [x, y] = finitePairs(points.x, points.y);
  let line = start;
  for (const weigh of [huber, biweight]) {
    for (let step = 0; step < MOST_STEPS; step++) {
      const last = line;
      const residuals = y.map((each, i) => each - last.y - last.slope * (x[i] - last.x));
      const scale = median(residuals.map(Math.abs)) / MAD;
      const next = weightedLine(
        x,
        y,
        residuals.map((residual) => weigh(residual / scale)),
      );
      if (!Number.isFinite(next.slope)) break;
      line = next;
      if (Math.abs(next.slope - last.slope) <= 1e-7 * Math.abs(last.slope)) break;
    }
  }
  return line;
}

function weightedLine(x: Float64Array, y: Float64Array, weights: Float64Array): Line {
  const average = (valueAt: (i: number) => number): number =>
    sum(weights.map((weight, i) => weight * valueAt(i))) / sum(weights);
  const [meanX, meanY] = [average((i) => x[i]), average((i) => y[i])];
  return {
    x: meanX,
    y: meanY,
    slope: average((i) => (x[i] - meanX) * (y[i] - meanY)) / average((i) => (x[i] - meanX) ** 2),
  };
}
