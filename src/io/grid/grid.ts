// Makes a table of the rows of a delimited file or a sheet, as they stream past.
import { TrellisError } from "../../base/error.ts";
import { count, shown } from "../../base/wording.ts";
import type { ColumnSource } from "../../data/table.ts";
import { firstWhere } from "../../stats/search.ts";
import { Cells } from "../cells/cells.ts";
import { sourceOfCells } from "../cells/source.ts";
import { amountOf, markOf } from "../cells/spellings.ts";
import type { Origin } from "../cells/survey.ts";
import { checkRowCount, type Reading } from "../reading.ts";
import { findHeader, ROW_NAMES } from "./header.ts";
import { type Cell, extentOf, type Row } from "./rows.ts";

/** The header is found among this many rows. */
const SAMPLE = 100;
/** So many rows at the end may turn out to be totals and notes. */
const FOOTER = 8;
const TOTAL = /^((grand|overall) )?(totals?|totale|sum|summe|gesamt|totaal|合计|合計|итого):?$/i;

export class Grid {
  readonly #reading: Reading;
  readonly #about: Pick<Origin, "noun" | "isContinental">;
  /** Rows not yet taken: at first the sample, and later those that may be a footer. */
  #held: Row[] = [];
  #names: readonly string[] | undefined;
  #mark: Origin["mark"];
  readonly #kept: { readonly field: number; readonly cells: Cells }[] = [];
  #rowCount = 0;
  /** Each row at which lines stop following one another, with its line. */
  readonly #jumps: [row: number, line: number][] = [];
  #lastLine = -1;
  #hasTotals = false;
  #short: { readonly line: number; count: number } | undefined;

  constructor(about: Pick<Origin, "noun" | "isContinental">, reading: Reading) {
    this.#about = about;
    this.#reading = reading;
  }

  add(cells: readonly Cell[], line: number): void {
    if (line <= (this.#reading.skipLines ?? 0) || extentOf(cells) === 0) return;
    if (cells.length === 1 && /^(```\w*|\cZ)$/.test(String(cells[0]))) return;
    const names = this.#names;
    if (!names) {
      if (this.#held.push({ cells, line }) === SAMPLE) this.#begin();
    } else if (cells.length < names.length && String(cells[0]).startsWith("# ")) {
      return;
    } else if (names.length > 1 && (isTotal(cells) || isNote(cells, names.length))) {
      if (this.#held.push({ cells, line }) > FOOTER) this.#release();
    } else {
      if (this.#held.length > 0) this.#release();
      this.#take(cells, line);
    }
  }

  finish(): ColumnSource {
    if (!this.#names) this.#begin();
    this.#endFooter();
    const { noun } = this.#about;
    if (this.#rowCount === 0) throw new TrellisError("no-rows", "The file has a header, but no rows below it.");
    if (this.#short) {
      this.#reading.notice(
        `${count(this.#short.count, `${noun} has`, `${noun}s have`)} fewer fields than the header, starting with ${noun} ${this.#short.line}. The last columns are missing there.`,
      );
    }
    const jumps = this.#jumps;
    const numberOf = (row: number): number => {
      const [from, line] = jumps[firstWhere(jumps.length, (k) => jumps[k][0] > row) - 1];
      return line + row - from;
    };
    const kept = new Map(this.#kept.map(({ field, cells }) => [field, cells]));
    const columns = new Map(this.#names!.flatMap((name, field) => (name ? [[name, kept.get(field)] as const] : [])));
    const reading = columns.has(ROW_NAMES) ? withTextRowNames(this.#reading) : this.#reading;
    return sourceOfCells(
      columns,
      this.#rowCount,
      { ...this.#about, numberOf, mark: this.#mark, hasHeader: true },
      reading,
    );
  }

  #begin(): void {
    const sample = this.#held.splice(0);
    if (sample.length === 0) throw new TrellisError("no-rows", "The file has no rows.");
    const { names, first } = findHeader(sample, this.#reading, this.#about.noun);
    const body = sample.slice(first);
    const isUsed = (field: number): boolean => body.some(({ cells }) => String(cells[field] ?? "").trim() !== "");
    const all = names.map((name, field) => name || (isUsed(field) ? `V${field + 1}` : ""));
    this.#names = all.slice(0, extentOf(all));
    this.#names.forEach((name, field) => {
      if (name && this.#reading.wants(name)) this.#kept.push({ field, cells: new Cells() });
    });
    this.#mark = markOf(body.flatMap(({ cells }) => cells.filter((cell) => typeof cell === "string")));
    for (const { cells, line } of body) this.add(cells, line);
  }

  #release(): void {
    for (const { cells, line } of this.#held.splice(0)) {
      this.#hasTotals ||= isTotal(cells);
      this.#take(cells, line);
    }
  }

  /** "Total" is a level like any other if it has come before. */
  #endFooter(): void {
    const { keepTotals, loss, notice, spell } = this.#reading;
    const { noun } = this.#about;
    for (const { cells, line } of this.#held.splice(0)) {
      if (!isTotal(cells)) {
        notice(`${shown(cells[0])} on ${noun} ${line} was taken for a note below the table.`);
      } else if (keepTotals ?? this.#hasTotals) {
        this.#take(cells, line);
      } else if (keepTotals === undefined) {
        loss(
          `The totals on ${noun} ${line} look like no row of data. Give ${spell("keepTotals", true)} to keep them, or ${spell("keepTotals", false)} to leave them out unremarked.`,
        );
      }
    }
  }

  #take(cells: readonly Cell[], line: number): void {
    const { length } = this.#names!;
    if (cells.length < length) (this.#short ??= { line, count: 0 }).count++;
    if (cells.length > length && extentOf(cells) > length) {
      throw new TrellisError(
        "bad-data",
        `There are ${count(extentOf(cells), "field")} on ${this.#about.noun} ${line}, but the header has ${length}. Name each column, and put quotes around a value that holds the delimiter.`,
      );
    }
    if (line !== this.#lastLine + 1) this.#jumps.push([this.#rowCount, line]);
    this.#lastLine = line;
    checkRowCount(++this.#rowCount);
    for (const { field, cells: column } of this.#kept) {
      const cell = cells[field] ?? "";
      column.add(typeof cell === "string" ? cell.trim() : cell);
    }
  }
}

function isTotal(cells: readonly Cell[]): boolean {
  const first = cells.find((cell) => cell !== "");
  return typeof first === "string" && first.length < 16 && TOTAL.test(first.trim());
}

/** A sentence alone on its row. */
function isNote(cells: readonly Cell[], width: number): boolean {
  const [first] = cells;
  if (typeof first !== "string" || (cells[1] ?? "") !== "" || extentOf(cells) > 1 || amountOf(first)) return false;
  return /^\*|: |^\(\d+ rows?\)$/.test(first) || (cells.length < width && /[a-z] \S+ /i.test(first));
}

function withTextRowNames(reading: Reading): Reading {
  return { ...reading, types: { [ROW_NAMES]: "text", ...reading.types } };
}
