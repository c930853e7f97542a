// The shapes in which JSON holds a table.
import { isRecord } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { times } from "../../base/lists.ts";
import { count, listed, shown } from "../../base/wording.ts";
import { ROW_NAMES } from "../grid/header.ts";

/** Finds the rows in any of the shapes that tables are saved in. */
export function rowsIn(json: unknown): readonly unknown[] {
  if (Array.isArray(json)) return json;
  if (!isRecord(json)) throw new TrellisError("bad-data", `The JSON is ${shown(json)}, not a table.`);
  const { columns } = json;
  const data = json.data ?? json.rows ?? json.values;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray))
    return data.map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])));

  const entries = Object.entries(json);
  const lists = entries.filter(([, value]) => Array.isArray(value) && value.some(isRecord));
  const named = lists.filter(([name]) => /^(data|results?|rows|records|items)$/i.test(name));
  if (named.length === 1) return named[0][1] as unknown[];
  if (lists.length > 1) {
    const names = listed(lists.map(([name]) => `"${name}"`));
    throw new TrellisError("bad-data", `The JSON holds several tables, ${names}. Save the one to plot by itself.`);
  }
  if (lists.length === 1) return lists[0][1] as unknown[];
  if (entries.length === 0 || !entries.every(([, value]) => typeof value === "object" && value !== null)) return [json];
  if (entries.every(([, value]) => Array.isArray(value))) return transposed(entries as [string, unknown[]][]);

  return keyedRows(json as Record<string, Record<string, unknown>>);
}

/** Objects in an object are rows by name, or, as pandas writes them, columns. A column's values are of one type. */
function keyedRows(json: Readonly<Record<string, Readonly<Record<string, unknown>>>>): object[] {
  const [outer, inner] = [Object.keys(json), Object.keys(Object.values(json)[0])];
  const areNumbers = (names: readonly string[]): boolean => names.every((name) => /^\d+$/.test(name));
  const isUniform = (values: readonly unknown[]): boolean =>
    new Set(values.filter((value) => value != null).map((value) => typeof value)).size < 2;
  const merit = (rows: readonly string[], columns: readonly unknown[][]): number =>
    4 * +columns.every(isUniform) + 2 * +areNumbers(rows) + +(rows.length > columns.length);
  const [asColumns, asRows] = [
    outer.map((name) => inner.map((key) => json[name][key])),
    inner.map((key) => outer.map((name) => json[name][key])),
  ];
  if (merit(outer, asRows) > merit(inner, asColumns))
    return outer.map((name) => ({ ...(!areNumbers(outer) && { [ROW_NAMES]: name }), ...json[name] }));
  const columns = outer.map((name, i): [string, unknown[]] => [name, asColumns[i]]);
  return transposed(areNumbers(inner) ? columns : [[ROW_NAMES, inner], ...columns]);
}

function transposed(columns: readonly [string, unknown[]][]): object[] {
  const [[first, { length }]] = columns;
  const odd = columns.find(([, values]) => values.length !== length);
  if (!odd) return times(length, (row) => Object.fromEntries(columns.map(([name, values]) => [name, values[row]])));
  throw new TrellisError(
    "bad-data",
    `Columns must be of equal length, but "${first}" has ${count(length, "value")} and "${odd[0]}" has ${odd[1].length}.`,
  );
}
