// The data behind a plot, and the options that are evaluated in it.
import { guard, TrellisError } from "../../base/error.ts";
import { lazy, times } from "../../base/lists.ts";
import { count, shown } from "../../base/wording.ts";
import type { Column } from "../../data/column.ts";
import { lengthOf, toColumn, valuesOf } from "../../data/columns.ts";
import { type Table, toTable } from "../../data/table.ts";
import { evaluate, evaluateColumn, type Scope } from "../../formula/evaluate.ts";
import { type Formula, parseExpression, parseFormula, subjectOf } from "../../formula/parse.ts";
import type { Options, Row } from "../options/common.ts";
import { allCases } from "./partition.ts";

export interface Source {
  readonly formula: Formula;
  readonly table: Table;
  /** As the caller gave them. */
  readonly data: unknown;
  /** A row as an object: the caller's own, if the data are rows. */
  readonly rowAt: (index: number) => Row;
}

export function sourceOf(formula: string, data: unknown): Source {
  const parsed = parseFormula(formula);
  const table = toTable(data);
  const columns = lazy(() => table.names.map((name) => ({ name, values: valuesOf(table.column(name)) })));
  const assembled = (index: number): Row =>
    Object.fromEntries(columns().map(({ name, values }) => [name, values[index]]));
  return { formula: parsed, table, data, rowAt: Array.isArray(data) ? (index) => data[index] : assembled };
}

export function scopeOf(table: Table, options: Options, warn: (message: string) => void): Scope {
  return {
    table,
    functions: options.functions ?? {},
    seed: options.seed ?? 1,
    timeZone: options.timeZone ?? "UTC",
    warn,
  };
}

/** An option that has a value for each row: an expression, the values themselves, or a function of the row. */
export function columnOption(
  name: string,
  value: unknown,
  source: Source,
  scope: Scope,
): { column: Column; name: string | null } {
  if (typeof value === "string") {
    const expression = parseExpression(value);
    return { column: evaluateColumn(expression, scope), name: subjectOf(expression) };
  }
  const column = toColumn(typeof value === "function" ? mapRows(name, value as RowFunction, source) : value, name);
  checkLength(name, lengthOf(column), source);
  return { column, name: null };
}

type RowFunction = (row: Row, index: number) => unknown;

function mapRows(name: string, compute: RowFunction, { table, rowAt }: Source): unknown[] {
  let row = 0;
  return guard(
    () => `The ${name} function failed on row ${row}`,
    () => times(table.rowCount, (i) => compute(rowAt((row = i)), i)),
  );
}

function checkLength(name: string, length: number, { table }: Source): void {
  if (length === table.rowCount) return;
  throw new TrellisError(
    "bad-option",
    `${name} has ${count(length, "value")}, but the data have ${count(table.rowCount, "row")}. Give one for each row.`,
  );
}

/** The rows that `subset` keeps, or `null` for all. */
export function subsetRows({ subset }: Options, source: Source, scope: Scope): Uint32Array | null {
  if (subset == null) return null;
  const { rowCount } = source.table;
  const column =
    typeof subset === "string"
      ? evaluate(parseExpression(subset), scope)
      : toColumn(typeof subset === "function" ? mapRows("subset", subset, source).map(Boolean) : subset, "subset");
  if (column.kind !== "boolean" && column.kind !== "number") {
    throw new TrellisError(
      "bad-option",
      `subset takes truth values or row numbers, such as "site == 'Morris'", not ${column.kind === "date" ? "dates" : "categories"}.`,
    );
  }
  const { values } = column;
  const isMask =
    column.kind === "boolean" || (values.length === rowCount && rowCount > 2 && !values.some((v) => v > 1 || v < 0));
  const rows = isMask
    ? rowsWhere(values, source, scope)
    : checkedRows(values, rowCount, typeof subset === "string" ? 1 : 0);
  if (rows.length > 0) return rows;
  throw new TrellisError(
    "no-rows",
    `subset keeps none of the ${count(rowCount, "row")}. Loosen it, or check its spelling.`,
  );
}

function rowsWhere(mask: Float64Array, source: Source, { warn }: Scope): Uint32Array {
  if (mask.length !== 1) checkLength("subset", mask.length, source);
  const rows = new Uint32Array(source.table.rowCount);
  let [kept, missing] = [0, 0];
  for (let row = 0; row < rows.length; row++) {
    const truth = mask[mask.length === 1 ? 0 : row];
    if (truth) rows[kept++] = row;
    else if (truth !== 0) missing++;
  }
  if (missing > 0) warn(`Left out ${count(missing, "row")} for which subset is missing.`);
  return rows.slice(0, kept);
}

/** An expression is R's, so its rows count from 1, and negative ones are left out. */
function checkedRows(numbers: Float64Array, rowCount: number, first: 0 | 1): Uint32Array {
  const excludes = first === 1 && numbers.every((number) => number < 0);
  const rows = numbers.map((number) => (excludes ? -number : number) - first);
  const stray = rows.findIndex((row) => !(Number.isInteger(row) && row >= 0 && row < rowCount));
  if (stray >= 0) {
    throw new TrellisError(
      "bad-option",
      `subset takes row numbers from ${first} to ${rowCount - 1 + first}, not ${shown(numbers[stray])}.`,
    );
  }
  const named = new Set(excludes ? rows : []);
  return excludes ? allCases(rowCount).filter((row) => !named.has(row)) : Uint32Array.from(rows);
}
