import { NO_COLOR } from "./color.ts";
import type { CellsMark, PolygonMark } from "./marks.ts";

/** The cells that have a colour, as rings. */
export function cellsAsPolygon({ x, y, color }: CellsMark): PolygonMark {
  const fill = color.filter((each) => each !== NO_COLOR);
  const [across, up] = [0, 1].map(() => new Float64Array(Math.max(0, 5 * fill.length - 1)).fill(NaN));
  for (let cell = 0, at = 0; cell < color.length; cell++) {
    if (color[cell] === NO_COLOR) continue;
    const [column, row] = [cell % (x.length - 1), Math.floor(cell / (x.length - 1))];
    across[at] = across[at + 3] = x[column];
    across[at + 1] = across[at + 2] = x[column + 1];
    up[at] = up[at + 1] = y[row];
    up[at + 2] = up[at + 3] = y[row + 1];
    at += 5;
  }
  return { kind: "polygon", x: across, y: up, dx: 0, dy: 0, fill, stroke: NO_COLOR, lineWidth: 0, dash: [] };
}
