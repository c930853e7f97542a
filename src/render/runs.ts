import { numberAt, type LinesMark, type Mark, type PolygonMark } from "../scene/marks.ts";
import { toPixel } from "../scene/scene.ts";
import type { Path, View } from "./surface.ts";

/** Pixels are held within this, so that the difference of any two is finite. */
const FARTHEST = 1e307;
/** Beyond this a double has too few digits left to say where a line crosses the page. */
const IMPRECISE = 1e13;

/** Visits each run or ring that is not empty, with its vertices from `start` up to `end` and its number. */
export function eachRun(
  { x, y }: LinesMark | PolygonMark,
  visit: (start: number, end: number, run: number) => void,
): void {
  for (let start = 0, run = 0; start < x.length; run++) {
    let end = start;
    while (end < x.length && Number.isFinite(x[end]) && Number.isFinite(y[end])) end++;
    if (end > start) visit(start, end, run);
    start = end + 1;
  }
}

export function pixelX(mark: Mark, i: number, view: View): number {
  return held(toPixel(view.x, mark.x[i]) + numberAt(mark.dx, i));
}

export function pixelY(mark: Mark, i: number, view: View): number {
  return held(toPixel(view.y, mark.y[i]) + numberAt(mark.dy, i));
}

function held(pixel: number): number {
  return pixel > FARTHEST ? FARTHEST : pixel < -FARTHEST ? -FARTHEST : pixel;
}

/** The vertices from `start` up to `end`, in pixels. */
export function projectRun(mark: LinesMark | PolygonMark, start: number, end: number, view: View): Path {
  const path: Path = [];
  let wasFar = false;
  for (let i = start; i < end; i++) {
    const x = pixelX(mark, i, view);
    const y = pixelY(mark, i, view);
    if (Number.isNaN(x) || Number.isNaN(y)) continue;
    const isFar = Math.abs(x) > IMPRECISE && Math.abs(y) > IMPRECISE;
    if (isFar && wasFar) {
      // The layer's offset is lost in both ends, but survives in a midpoint that is taken before the mapping.
      const midX = toPixel(view.x, mark.x[i - 1] / 2 + mark.x[i] / 2);
      path.push(held(midX), held(toPixel(view.y, mark.y[i - 1] / 2 + mark.y[i] / 2)));
    }
    path.push(x, y);
    wasFar = isFar;
  }
  return path;
}
