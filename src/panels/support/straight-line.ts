import type { Style } from "../../scene/style.ts";
import type { Upright } from "./upright.ts";

/** A line by a point and a slope, which stays precise far from the origin, as dates are. */
export interface Line {
  readonly x: number;
  readonly y: number;
  readonly slope: number;
}

export function heightAt(line: Line, x: number): number {
  return line.y + line.slope * (x - line.x);
}

/** Draws the part of a line that crosses the panel. */
export function drawLine(p: Upright, line: Line, style: Style): void {
  const [left, right] = p.xlim.toSorted((a, b) => a - b);
  const [bottom, top] = p.ylim.toSorted((a, b) => a - b);
  const ends = [left, right].map((x) => {
    const y = Math.min(top, Math.max(bottom, heightAt(line, x)));
    return { x: y === heightAt(line, x) ? x : line.x + (y - line.y) / line.slope, y };
  });
  const [from, to] = ends;
  const crosses = (from.x !== to.x || from.y !== to.y) && ends.every(({ x }) => Number.isFinite(x));
  if (crosses) p.lines([from.x, to.x], [from.y, to.y], style);
}
