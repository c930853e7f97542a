// From loose JavaScript values to a typed column.
import { TrellisError } from "../base/error.ts";
import { shown } from "../base/wording.ts";
import type { NumericColumn, TextColumn } from "./column.ts";

type Cell = (row: number) => unknown;
type Kind = NumericColumn["kind"] | "text";

/** The first value that is not missing sets the kind. Only a column of several kinds is read twice. */
export function readCells(length: number, cell: Cell, name: string): NumericColumn | TextColumn {
  let kind: Kind | undefined;
  for (let row = 0; row < length && !kind; row++) kind = kindOf(cell(row), row, name);
  const column = kind === "text" ? readText(length, cell) : readNumeric(length, cell, kind ?? "number");
  return column ?? readMixed(length, cell, name);
}

/** The same for one key of some rows. Most columns hold only numbers or only strings, and get a loop with no call in it. */
export function readKey(
  rows: readonly Record<string, unknown>[],
  key: string,
  name: string,
): NumericColumn | TextColumn {
  const first = typeof rows[0]?.[key];
  const plain = first === "number" ? onlyNumbers(rows, key) : first === "string" ? onlyStrings(rows, key) : undefined;
  return plain ?? readCells(rows.length, (row) => rows[row][key], name);
}

function onlyNumbers(rows: readonly Record<string, unknown>[], key: string): NumericColumn | undefined {
  const values = new Float64Array(rows.length);
  for (let row = 0; row < values.length; row++) {
    const value = rows[row][key] ?? NaN;
    if (typeof value !== "number") return undefined;
    values[row] = value;
  }
  return { kind: "number", values };
}

function onlyStrings(rows: readonly Record<string, unknown>[], key: string): TextColumn | undefined {
  const values = new Array<string | null>(rows.length);
  for (let row = 0; row < values.length; row++) {
    const value = rows[row][key] ?? null;
    if (typeof value !== "string" && value !== null) return undefined;
    values[row] = value;
  }
  return { kind: "text", values };
}

function kindOf(value: unknown, row: number, name: string): Kind | undefined {
  if (isMissing(value)) return undefined;
  if (typeof value === "number" || typeof value === "bigint") return "number";
  if (typeof value === "string") return "text";
  if (typeof value === "boolean") return "boolean";
  if (value instanceof Date) return "date";
  throw new TrellisError(
    "bad-data",
    `${name} holds ${shown(value)} in row ${row}. Values are numbers, strings, booleans or dates, or null if missing.`,
  );
}

function isMissing(value: unknown): boolean {
  return value == null || Number.isNaN(value) || (value instanceof Date && Number.isNaN(value.getTime()));
}

function readNumeric(length: number, cell: Cell, kind: NumericColumn["kind"]): NumericColumn | undefined {
  const values = new Float64Array(length);
  for (let row = 0; row < length; row++) {
    const value = cell(row);
    if (kind === "number" && typeof value === "number") values[row] = value;
    else if (kind === "date" && value instanceof Date) values[row] = value.getTime();
    else if (kind === "boolean" && typeof value === "boolean") values[row] = value ? 1 : 0;
    else if (kind === "number" && typeof value === "bigint") values[row] = Number(value);
    else if (isMissing(value)) values[row] = NaN;
    else return undefined;
  }
  return { kind, values };
}

function readText(length: number, cell: Cell): TextColumn | undefined {
  const values = new Array<string | null>(length);
  for (let row = 0; row < length; row++) {
    const value = cell(row);
    if (typeof value === "string") values[row] = value;
    else if (isMissing(value)) values[row] = null;
    else return undefined;
  }
  return { kind: "text", values };
}

/** As in R, booleans among numbers are 0 and 1, and anything among strings is a string. */
function readMixed(length: number, cell: Cell, name: string): NumericColumn | TextColumn {
  const firstRows: Partial<Record<Kind, number>> = {};
  const values = Array.from({ length }, (_, row) => {
    const value = cell(row);
    const kind = kindOf(value, row, name);
    if (kind) firstRows[kind] ??= row;
    return kind ? value : null;
  });
  const { text, date, number, boolean } = firstRows;
  if (text !== undefined) return { kind: "text", values: values.map(written), mixed: (number ?? date) !== undefined };
  if (date === undefined) return { kind: "number", values: Float64Array.from(values, (value) => Number(value ?? NaN)) };
  const row = (number ?? boolean)!;
  throw new TrellisError(
    "bad-data",
    `${name} holds dates, but also ${shown(values[row])} in row ${row}. Make each value a Date, or null if missing.`,
  );
}

function written(value: unknown): string | null {
  if (value === null) return null;
  return value instanceof Date ? value.toISOString() : String(value);
}
