import { isList, isRecord } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { count, didYouMean, shown } from "../base/wording.ts";
import { isArrowTable, type ArrowTable } from "./arrow.ts";
import { readCells, readKey } from "./cells.ts";
import type { Column } from "./column.ts";
import { lengthOfInput, toColumn, type ColumnInput } from "./columns.ts";

export { describeText } from "./text.ts";

/**
 * An array of row objects, an object of columns, or an Arrow table. It is never changed.
 * (`object` admits columns typed by an interface, which has no index signature.)
 */
export type Data = readonly object[] | Readonly<Record<string, ColumnInput>> | ArrowTable | object;

/** Any kind of {@link Data}. A column is converted when first asked for, and then kept. */
export interface Table {
  readonly rowCount: number;
  readonly names: readonly string[];
  has(name: string): boolean;
  column(name: string): Column;
}

/** One kind of data, before caching. */
export interface ColumnSource {
  readonly rowCount: number;
  names(): string[];
  has(name: string): boolean;
  read(name: string): Column;
}

/** Data whose columns are worked out only when a plot asks for them, as a file's are by the command. */
export class LazyData {
  readonly source: ColumnSource;

  constructor(source: ColumnSource) {
    this.source = source;
  }
}

export function toTable(data: unknown): Table {
  const source = sourceOf(data);
  if (source.rowCount === 0) throw new TrellisError("no-rows", "The data have no rows. Give at least one.");
  const columns = new Map<string, Column>();
  let names: string[] | undefined;
  const table: Table = {
    rowCount: source.rowCount,
    get names() {
      return (names ??= source.names());
    },
    has: (name) => columns.has(name) || source.has(name),
    column(name) {
      if (!table.has(name)) {
        throw new TrellisError("unknown-column", `The data have no column "${name}".${didYouMean(name, table.names)}`);
      }
      if (!columns.has(name)) columns.set(name, source.read(name));
      return columns.get(name)!;
    },
  };
  return table;
}

function sourceOf(data: unknown): ColumnSource {
  if (data instanceof LazyData) return data.source;
  if (Array.isArray(data)) return fromRows(data);
  if (isArrowTable(data)) return fromArrowTable(data);
  if (isRecord(data)) return fromColumns(data);
  const given = data instanceof Promise ? "a promise. Await it first" : shown(data);
  throw new TrellisError(
    "bad-data",
    `The data must be an array of row objects, an object of columns or an Arrow table, not ${given}.`,
  );
}

function fromRows(rows: readonly Record<string, unknown>[]): ColumnSource {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (typeof row === "object" && row !== null && !isList(row)) continue;
    throw new TrellisError(
      "bad-data",
      `Row ${i} of the data is ${shown(row)}. Each row is an object, such as { x: 1, y: 2 }.`,
    );
  }
  return {
    rowCount: rows.length,
    names() {
      const names = new Set<string>();
      for (const row of rows) for (const name of Object.keys(row)) names.add(name);
      return [...names];
    },
    has: (name) => rows.some((row) => Object.hasOwn(row, name)),
    read(name) {
      // Asking each row whether it owns the key is slow, and matters only for names that every object inherits.
      if (!(name in Object.prototype)) return readKey(rows, name, titleOf(name));
      return readCells(rows.length, (i) => (Object.hasOwn(rows[i], name) ? rows[i][name] : null), titleOf(name));
    },
  };
}

function fromColumns(columns: Record<string, unknown>): ColumnSource {
  const names = Object.keys(columns);
  const lengths = names.map((name) => lengthOfInput(columns[name], titleOf(name)));
  const odd = lengths.findIndex((length) => length !== lengths[0]);
  if (odd >= 0) {
    const [first, other] = [0, odd].map((i) => `"${names[i]}" has ${count(lengths[i], "value")}`);
    throw new TrellisError(
      "bad-data",
      `Columns must be of equal length, but ${first} and ${other}. Write null for a missing value.`,
    );
  }
  return {
    rowCount: lengths[0] ?? 0,
    names: () => names,
    has: (name) => Object.hasOwn(columns, name),
    read: (name) => toColumn(columns[name], titleOf(name)),
  };
}

function fromArrowTable(table: ArrowTable): ColumnSource {
  const names = table.schema.fields.map(({ name }) => name);
  return {
    rowCount: table.numRows,
    names: () => names,
    has: (name) => names.includes(name),
    read: (name) => toColumn(table.getChild(name), titleOf(name)),
  };
}

function titleOf(name: string): string {
  return `Column "${name}"`;
}
