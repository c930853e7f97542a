import type { ColumnSource } from "../../data/table.ts";
import type { Reading } from "../reading.ts";
import type { Cells } from "./cells.ts";
import { inferColumn } from "./infer.ts";
import type { Origin } from "./survey.ts";

/** A table of collected cells. `columns` has every name in the file, and cells for those that were wanted. */
export function sourceOfCells(
  columns: ReadonlyMap<string, Cells | undefined>,
  rowCount: number,
  origin: Origin,
  reading: Reading,
): ColumnSource {
  return {
    rowCount,
    names: () => [...columns.keys()],
    has: (name) => columns.get(name) !== undefined,
    read: (name) => inferColumn(name, columns.get(name)!, origin, reading),
  };
}
