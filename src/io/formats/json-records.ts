// From JSON objects to columns of cells.
import { isRecord } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { count, shown } from "../../base/wording.ts";
import type { ColumnSource } from "../../data/table.ts";
import { Cells } from "../cells/cells.ts";
import { sourceOfCells } from "../cells/source.ts";
import { tidy } from "../cells/spellings.ts";
import { checkRowCount, type Reading } from "../reading.ts";

export function cellOf(value: unknown): string | number {
  if (typeof value === "number") return value;
  return typeof value === "string" ? value.trim() : value == null ? "" : JSON.stringify(value);
}

const MOST_COLUMNS = 16_384;
const DEEPEST = 8;

/** Collects objects into columns. The keys of nested ones are joined by dots. */
export class Records {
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
