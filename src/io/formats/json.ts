// JSON and JSON Lines. Strings are read as the cells of a CSV file are, since that is where dates and codes are kept.
import { isRecord } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { times } from "../../base/lists.ts";
import { count, listed, shown } from "../../base/wording.ts";
import type { ColumnSource } from "../../data/table.ts";
import { peek } from "../bytes.ts";
import { Cells } from "../cells/cells.ts";
import { sourceOfCells } from "../cells/source.ts";
import { tidy } from "../cells/spellings.ts";
import { Grid } from "../grid/grid.ts";
import { ROW_NAMES } from "../grid/header.ts";
import type { Input } from "../input.ts";
import { checkRowCount, checkWholeSize, type Reading } from "../reading.ts";
import { decode, lineBreaksIn } from "../text/decode.ts";

export async function readJSON({ chunks, size = 0 }: Input, reading: Reading): Promise<ColumnSource> {
  const [start, texts] = await peek(decode(chunks, reading), (parts) => parts.length >= 4);
  if (/^\s*(```\w*\s*)?\{.*\}\s*\n\s*\{/.test(start.join(""))) return fromLines(texts, reading);

  checkWholeSize(size, "A JSON file");
  let whole = "";
  for await (const text of texts) checkWholeSize((whole += text).length, "A JSON file");
  const rows = rowsIn(parse(whole.replace(/^\s*```\w*|```\s*$/g, ""), 1));
  if (rows.length > 0 && rows.every(Array.isArray)) {
    const grid = new Grid({ noun: "row" }, reading);
    rows.forEach((row, i) => grid.add(row.map(cellOf), i + 1));
    return grid.finish();
  }
  const records = new Records("record", reading);
  rows.forEach((row, i) => records.add(row, i + 1));
  return records.finish();
}

export function readJSONLines({ chunks }: Input, reading: Reading): Promise<ColumnSource> {
  return fromLines(decode(chunks, reading), reading);
}

async function fromLines(texts: AsyncIterable<string>, reading: Reading): Promise<ColumnSource> {
  const records = new Records("line", reading);
  let [rest, line] = ["", 0];
  const add = (text: string): void => {
    line++;
    if (!/^\s*(```\w*|\/\/.*)?$/.test(text)) records.add(parse(text, line), line);
  };
  for await (const text of texts) {
    const lines = text.split("\n");
    lines[0] = rest + lines[0];
    checkWholeSize((rest = lines.pop()!).length, "A line of JSON");
    lines.forEach(add);
  }
  add(rest);
  return records.finish();
}

/** A string, or else what people and Python add to JSON: a comment, a last comma, or a number that is not finite. */
const LOOSE = /("[^"\\]*(?:\\.[^"\\]*)*")|\/\/.*|,(?=\s*[\]}])|(NaN|-?Infinity)/g;

function parse(text: string, line: number): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const strict = text.replace(LOOSE, (_, string?: string, word?: string) => string ?? (word ? `"${word}"` : ""));
    try {
      return JSON.parse(strict);
    } catch (cause) {
      const { message } = cause as SyntaxError;
      const position = /position (\d+)/.exec(message)?.[1] ?? (/end of/.test(message) ? strict.length : undefined);
      const place =
        position || !text.includes("\n") ? ` on line ${line + lineBreaksIn(strict.slice(0, Number(position)))}` : "";
      const reason = message.replace(/ (in|after) JSON.*| is not valid JSON/s, "").replace(/\s+/g, " ");
      throw new TrellisError("bad-data", `The file is not valid JSON${place}: ${reason}.`, { cause });
    }
  }
}

/** Finds the rows in any of the shapes that tables are saved in. */
function rowsIn(json: unknown): readonly unknown[] {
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

function cellOf(value: unknown): string | number {
  if (typeof value === "number") return value;
  return typeof value === "string" ? value.trim() : value == null ? "" : JSON.stringify(value);
}

const MOST_COLUMNS = 16_384;
const DEEPEST = 8;

/** Collects objects into columns. The keys of nested ones are joined by dots. */
class Records {
  readonly #columns = new Map<string, Cells | undefined>();
  readonly #names = new Map<string, string>();
  readonly #numbers: number[] = [];
  readonly #noun: string;
  readonly #reading: Reading;

  constructor(noun: string, reading: Reading) {
    this.#noun = noun;
    this.#reading = reading;
  }

  add(record: unknown, number: number): void {
    if (!isRecord(record)) {
      const message = `Each row is an object such as {"x": 1}, but ${this.#noun} ${number} is ${shown(record)}.`;
      throw new TrellisError("bad-data", message);
    }
    this.#addFields(record, "", 0);
    checkRowCount(this.#numbers.push(number));
  }

  finish(): ColumnSource {
    const numbers = this.#numbers;
    if (numbers.length === 0) throw new TrellisError("no-rows", "The file has no rows.");
    for (const cells of this.#columns.values()) while (cells && cells.length < numbers.length) cells.add("");
    const origin = { noun: this.#noun, numberOf: (row: number) => numbers[row] };
    return sourceOfCells(this.#columns, numbers.length, origin, this.#reading);
  }

  #addFields(record: Record<string, unknown>, prefix: string, depth: number): void {
    const row = this.#numbers.length;
    for (const key in record) {
      const value = record[key];
      if (typeof value === "object" && isRecord(value) && depth < DEEPEST) {
        this.#addFields(value, `${prefix}${key}.`, depth + 1);
        continue;
      }
      const cells = this.#cellsOf(prefix + key);
      if (!cells) continue;
      if (cells.length > row) throw new TrellisError("bad-data", `Row ${row + 1} has "${prefix + key}" twice.`);
      while (cells.length < row) cells.add("");
      cells.add(cellOf(value));
    }
  }

  #cellsOf(path: string): Cells | undefined {
    let name = this.#names.get(path);
    if (name === undefined) {
      this.#names.set(path, (name = tidy(path)));
      if (this.#names.size > MOST_COLUMNS)
        throw new TrellisError("limit", `The rows have more than ${count(MOST_COLUMNS, "key")}, so they are no table.`);
      if (!this.#columns.has(name)) this.#columns.set(name, this.#reading.wants(name) ? new Cells() : undefined);
    }
    return this.#columns.get(name);
  }
}
