import type { ArrowHeads } from "../scene/marks.ts";
import type { Path } from "./surface.ts";

/** Each head of an arrow, as a line from one barb through the tip to the other. A shaft of no length has none. */
export function arrowHeads(shaft: Path, heads: ArrowHeads): Path[] {
  const first = heads.ends === "last" ? [] : headAt(shaft, 0, 2, heads);
  const last = heads.ends === "first" ? [] : headAt(shaft, shaft.length - 2, -2, heads);
  return [first, last].filter((head) => head.length > 0);
}

function headAt(shaft: Path, tip: number, step: number, { length, angle }: ArrowHeads): Path {
  const [x, y] = [shaft[tip], shaft[tip + 1]];
  let from = tip + step;
  while (from in shaft && shaft[from] === x && shaft[from + 1] === y) from += step;
  if (!(from in shaft && length > 0)) return [];
  const back = Math.atan2(shaft[from + 1] - y, shaft[from] - x);
  const barb = (turn: number): Path => [x + length * Math.cos(back + turn), y + length * Math.sin(back + turn)];
  const spread = (angle * Math.PI) / 180;
  return [...barb(spread), x, y, ...barb(-spread)];
}
