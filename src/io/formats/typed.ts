// What Parquet and Arrow share: their columns come with types, which stand unless the caller gives others.
import { TrellisError } from "../../base/error.ts";
import { listed } from "../../base/wording.ts";
import type { Column } from "../../data/column.ts";
import { stringsOf } from "../../data/factor.ts";
import type { ColumnSource } from "../../data/table.ts";
import { fromWallClock } from "../../data/time-zone.ts";
import { Cells } from "../cells/cells.ts";
import { declaredType, inferColumn } from "../cells/infer.ts";
import type { Reading } from "../reading.ts";

export interface TypedField {
  readonly name: string;
  /** Lists, structs and raw bytes are no columns of values. */
  readonly isFlat: boolean;
  /** Whether its dates are what a clock showed, in no zone. */
  readonly isWallClock: boolean;
}

export async function typedSource<F extends TypedField>(
  fields: readonly F[],
  rowCount: number,
  load: (field: F) => Column | Promise<Column>,
  reading: Reading,
): Promise<ColumnSource> {
  if (rowCount === 0) throw new TrellisError("no-rows", "The file has no rows.");
  const nested = fields.filter(({ name, isFlat }) => !isFlat && reading.wants(name)).map(({ name }) => `"${name}"`);
  if (nested.length > 0)
    reading.notice(`Lists, records and raw bytes cannot be plotted, so ${listed(nested)} went unread.`);

  const flat = fields.filter(({ isFlat }) => isFlat);
  const columns = new Map<string, Column>();
  for (const field of flat.filter(({ name }) => reading.wants(name))) {
    const column = await load(field);
    const { timeZone } = reading;
    const needsZone = timeZone && field.isWallClock && column.kind === "date";
    columns.set(
      field.name,
      needsZone ? { ...column, values: column.values.map((ms) => fromWallClock(ms, timeZone)) } : column,
    );
  }
  return {
    rowCount,
    names: () => flat.map(({ name }) => name),
    has: (name) => columns.has(name),
    read: (name) => asAsked(name, columns.get(name)!, reading),
  };
}

/** A column is read again as cells if its type is to change, or if it may hold the caller's missing values. */
function asAsked(name: string, column: Column, reading: Reading): Column {
  const own = column.kind === "factor" || column.kind === "shingle" ? "text" : column.kind;
  const type = declaredType(reading, name) ?? own;
  if (type === own && !(reading.missing && (own === "text" || own === "number"))) return column;
  const cells = new Cells();
  if (column.kind === "number") for (const value of column.values) cells.add(Number.isNaN(value) ? "" : value);
  else for (const text of stringsOf(column, reading.timeZone ?? "UTC")) cells.add(text ?? "");
  return inferColumn(name, cells, { noun: "row", numberOf: (row) => row + 1 }, { ...reading, types: { [name]: type } });
}
