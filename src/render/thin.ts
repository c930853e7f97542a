import type { LinesMark } from "../scene/marks.ts";
import { pixelX, pixelY } from "./runs.ts";
import type { Path, View } from "./surface.ts";

/** Antialiasing shows where in a pixel an extreme lies, so columns are narrower than pixels. */
const COLUMNS_PER_PIXEL = 3;
/** A vector format may be enlarged, so it is thinned as for a device of this density. */
const VECTOR_SCALE = 4;

/**
 * A long run in pixels, keeping only the first, highest, lowest and last of the vertices that follow one another
 * within a column: the M4 reduction of Jugel, Jerzak, Hackenbroich and Markl (2014).
 */
export function thinRun(mark: LinesMark, start: number, end: number, view: View): Path {
  const density = COLUMNS_PER_PIXEL * (view.grid?.scale ?? VECTOR_SCALE);
  const path: Path = [];
  let kept = -1;
  const keep = (i: number): void => {
    if (i === kept) return;
    kept = i;
    const [x, y] = [pixelX(mark, i, view), pixelY(mark, i, view)];
    if (!Number.isNaN(x) && !Number.isNaN(y)) path.push(x, y);
  };
  // This loop calls nothing that could box a number, which would make a million of them garbage.
  const { x, y } = mark;
  const { from, scale } = view.x;
  const offset = view.x.offset + (mark.dx as number);
  for (let first = start, next: number; first < end; first = next) {
    const column = Math.floor(((x[first] - from) * scale + offset) * density);
    let low = first;
    let high = first;
    for (next = first + 1; next < end && Math.floor(((x[next] - from) * scale + offset) * density) === column; next++) {
      if (y[next] < y[low]) low = next;
      if (y[next] > y[high]) high = next;
    }
    keep(first);
    keep(Math.min(low, high));
    keep(Math.max(low, high));
    keep(next - 1);
  }
  return path;
}

/** Dashes and arrows depend on every vertex, and so may offsets in pixels. */
export function canThin({ dash, arrows, dx, dy }: LinesMark): boolean {
  return !dash.some((length) => length > 0) && !arrows && typeof dx === "number" && typeof dy === "number";
}
