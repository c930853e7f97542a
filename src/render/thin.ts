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
  for (let first = start, next: number; first < end; first = next) {
    const column = Math.floor(pixelX(mark, first, view) * density);
    let [top, bottom] = [first, first];
    let least = pixelY(mark, first, view);
    let most = least;
    for (next = first + 1; next < end && Math.floor(pixelX(mark, next, view) * density) === column; next++) {
      const y = pixelY(mark, next, view);
      if (y < least) top = next;
      if (y > most) bottom = next;
      least = Math.min(least, y);
      most = Math.max(most, y);
    }
    keep(first);
    keep(Math.min(top, bottom));
    keep(Math.max(top, bottom));
    keep(next - 1);
  }
  return path;
}
