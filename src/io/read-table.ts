import { checkOptions } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import type { Column, Value } from "../data/column.ts";
import { valuesOf } from "../data/columns.ts";
import type { Factor } from "../data/factor.ts";
import { checkNames, openTable } from "./open.ts";
import { type ReadOptions, readSchema } from "./options.ts";

/** In Node, a path or a file URL. Anywhere, bytes, a `File` or `Blob`, or a stream of bytes. */
export type TableSource =
  | string
  | { readonly href: string }
  | Uint8Array
  | ArrayBuffer
  | { readonly size: number; arrayBuffer(): Promise<ArrayBuffer> }
  | AsyncIterable<Uint8Array | string>;

/**
 * Columns by name. Numbers are a `Float64Array`, with `NaN` where they are missing, and an Arrow dictionary is a factor.
 * Text, dates and truth values are arrays, with `null`.
 */
export type Columns = Record<string, Float64Array | Value[] | Factor>;

/**
 * Reads a CSV, TSV, JSON, JSON Lines, Parquet, Arrow or xlsx file, gzipped or not, into columns that any display takes.
 * What is ambiguous is an error that names the option which settles it. `Table` states what the columns are, unchecked.
 *
 * @example xyplot("yield ~ nitrogen | site", await readTable("trial.xlsx"))
 */
export async function readTable<Table extends object = Columns>(
  source: TableSource,
  options: ReadOptions = {},
): Promise<Table> {
  checkOptions(options, readSchema, "readTable");
  const { columns, onWarning, ...settings } = options;
  const table = await openTable(source, {
    ...settings,
    wants: (name) => columns?.includes(name) ?? true,
    notice: (message) => onWarning?.(message),
    loss(message) {
      if (!onWarning) throw new TrellisError("bad-data", `${message} To read on regardless, give onWarning.`);
      onWarning(message);
    },
    spell: (option, value) => `${option}: ${JSON.stringify(value)}`,
  });
  checkNames(columns ?? [], table.names());
  return Object.fromEntries((columns ?? table.names()).map((name) => [name, published(table.read(name))])) as Table;
}

function published(column: Column): Columns[string] {
  if (column.kind === "factor") return column;
  if (column.kind === "number") return column.values;
  // Numbers among words stay numbers, so that no display takes the column for categories unasked.
  if (column.kind === "text" && column.mixed)
    return column.values.map((text) => (text !== null && String(Number(text)) === text ? Number(text) : text));
  return valuesOf(column);
}
