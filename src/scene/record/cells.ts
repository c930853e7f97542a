import { check, listOf, number } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import type { Color } from "../color.ts";
import type { CellsMark } from "../marks.ts";
import { colorOf } from "../paints.ts";
import { paint, type Paint } from "../style.ts";

export function cellsMark(x: ArrayLike<number>, y: ArrayLike<number>, col: ArrayLike<Paint>): CellsMark {
  check(x, listOf(number, 2), "The x of cells");
  check(y, listOf(number, 2), "The y of cells");
  const color = new Uint32Array((x.length - 1) * (y.length - 1));
  if (col?.length !== color.length) {
    throw new TrellisError(
      "bad-option",
      `cells takes a colour for each of its ${color.length} cells, not ${col?.length}.`,
    );
  }
  const known = new Map<Paint, Color>();
  for (let i = 0; i < color.length; i++) {
    let packed = known.get(col[i]);
    if (packed === undefined) {
      check(col[i], paint, `The col[${i}] of cells`);
      known.set(col[i], (packed = colorOf(col[i])));
    }
    color[i] = packed;
  }
  return { kind: "cells", x: Float64Array.from(x), y: Float64Array.from(y), dx: 0, dy: 0, color };
}
