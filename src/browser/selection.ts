// Which rows are picked out: by a brush, by a key's entry, or by the caller.
import type { KeyEntry } from "../layout/book.ts";
import type { Box } from "../scene/scene.ts";
import type { Backing } from "../trellis/backing.ts";
import { type Area, eachRing, type Shape } from "./areas.ts";

export interface Selection {
  /** Whose rows they are. Of several plots on a page, only those of the same data light up together. */
  readonly data: unknown;
  /** 1 for each row that is picked. */
  readonly mask: Uint8Array;
}

export type Group = Pick<KeyEntry, "grouping" | "level">;

export function emptySelection({ source }: Backing): Selection {
  return { data: source.data, mask: new Uint8Array(source.table.rowCount) };
}

export function rowsOf({ mask }: Selection): number[] {
  const rows: number[] = [];
  for (let row = 0; row < mask.length; row++) if (mask[row]) rows.push(row);
  return rows;
}

/** The rows with a point in a box, a bar that reaches into it, or a line of their own that passes through it. */
export function brushed(area: Area, box: Box): Selection {
  const selection = emptySelection(area.backing);
  const { mask } = selection;
  const [left, right, top, bottom] = [box.x, box.x + box.width, box.y, box.y + box.height];
  const pickRings = (shape: Shape): void =>
    eachRing(shape, (start, end, item) => {
      const [x, y] = [shape.x.subarray(start, end), shape.y.subarray(start, end)];
      if (Math.min(...x) <= right && Math.max(...x) >= left && Math.min(...y) <= bottom && Math.max(...y) >= top)
        mask[shape.rows![item]] = 1;
    });

  for (const shape of area.shapes) {
    const { x, y, rows, call } = shape;
    if (!rows) continue;
    if (call.items) {
      pickRings(shape);
      continue;
    }
    for (let i = 0; i < x.length; i++) {
      const isInside = x[i] >= left && x[i] <= right && y[i] >= top && y[i] <= bottom;
      if (isInside || (call.kind === "lines" && rows[i] === rows[i - 1] && crosses(shape, i, box))) mask[rows[i]] = 1;
    }
  }
  if (area.unseen) {
    // A coordinate that the rows lack does not limit them.
    const { x, y, rows } = area.unseen;
    for (let i = 0; i < x.length; i++)
      if (!(x[i] < left || x[i] > right || y[i] < top || y[i] > bottom)) mask[rows![i]] = 1;
  }
  return selection;
}

/** Whether the step that ends at vertex `i` meets a box, by Liang and Barsky's test. */
function crosses({ x, y }: Shape, i: number, box: Box): boolean {
  const within = (from: number, to: number, low: number, length: number): number[] =>
    [low, low + length].map((side) => (side - from) / (to - from)).sort((a, b) => a - b);
  const [across, down] = [within(x[i - 1], x[i], box.x, box.width), within(y[i - 1], y[i], box.y, box.height)];
  return Math.max(0, across[0], down[0]) <= Math.min(1, across[1], down[1]);
}

/** The rows that a group has in an area. */
export function ofGroup({ backing, data }: Area, { level }: Group): Selection {
  const selection = emptySelection(backing);
  for (const row of data.groups.find((group) => group.level === level)?.subscripts ?? []) selection.mask[row] = 1;
  return selection;
}
