import { median } from "../../stats/summary.ts";
import { toPairs, type Values } from "../../stats/values.ts";
import { requireThirds, type Thirds } from "./thirds.ts";

type Move = "up" | "down" | null;

export interface ThreePointSummary {
  /** The medians of the left, middle and right thirds. */
  readonly x: number[];
  readonly y: number[];
  /** The left and right half-slopes, and the right over the left. The nearer that is to 1, the straighter the data. */
  readonly slopes: number[];
  readonly ratio: number;
  /** The greatest x of the left third, and of the middle one. */
  readonly breaks: number[];
  /** The way to move either variable on the ladder of powers; `null` if the data are straight, or rise and then fall. */
  readonly direction: { readonly x: Move; readonly y: Move };
}

/** Sums up a scatter by the medians of its thirds, to judge how straight it is. */
export function threePointSummary(x: Values, y: Values): ThreePointSummary {
  const [across, up] = toPairs(x, y, "threePointSummary", ["x", "y"]);
  return summaryOfThirds(requireThirds({ x: across, y: up }, "threePointSummary"));
}

export function summaryOfThirds(thirds: Thirds): ThreePointSummary {
  const [x, y] = [thirds.map((third) => median(third.x)), thirds.map((third) => median(third.y))];
  const [left, right] = [0, 1].map((i) => (y[i + 1] - y[i]) / (x[i + 1] - x[i]));
  // Mosteller and Tukey's bulging rule: move each variable the way that the curve bulges.
  const sags = right > left;
  const isBent = left * right >= 0 && Math.abs(right - left) > 1e-9 * Math.abs(left);
  const direction = { x: sags === left + right > 0 ? "up" : "down", y: sags ? "down" : "up" } as const;
  return {
    x,
    y,
    slopes: [left, right],
    ratio: right / left,
    breaks: thirds.slice(0, 2).map((third) => third.x[third.x.length - 1]),
    direction: isBent ? direction : { x: null, y: null },
  };
}
