// The names of a grid's columns.
import { times } from "../../base/lists.ts";
import { amountOf, tidy } from "../cells/spellings.ts";
import type { Reading } from "../reading.ts";
import { topOf } from "./preamble.ts";
import { type Cell, extentOf, isYear, kindOf, type Row } from "./rows.ts";

export interface Header {
  /** One for each field. An unnamed one is empty. */
  readonly names: readonly string[];
  /** The index of the first row of data. */
  readonly first: number;
}

export const ROW_NAMES = "row.names";

/** `rows` are the first that are not blank. */
export function findHeader(rows: readonly Row[], reading: Reading, noun: string): Header {
  const top = reading.skipLines === undefined ? topOf(rows, reading, noun) : 0;
  const [{ cells, line }, ...body] = rows.slice(top);
  const widest = Math.max(...rows.slice(top).map((row) => extentOf(row.cells)));
  if (reading.header ?? !isData(cells, body)) {
    if (
      reading.header === undefined &&
      cells[0] !== "" &&
      cells.some((cell) => kindOf(cell) === "value" && !isYear(cell))
    )
      reading.notice(
        `The values on ${noun} ${line} were taken for the names of columns. If they are data, give ${reading.spell("header", false)}.`,
      );
    return { names: namesIn(cells, body, reading), first: top + 1 };
  }
  if (reading.header === undefined) {
    reading.notice(
      `The table has no header, so its columns are V1, V2 and so on. If ${noun} ${line} is the header, give ${reading.spell("header", true)}.`,
    );
  }
  return { names: times(widest, (i) => `V${i + 1}`), first: top };
}

/**
 * Whether a first row is data: it has values other than years wherever the next row has. Values that name the columns of
 * a wide table go up in steps, or stand beside an empty corner, or are dates over numbers.
 */
function isData(cells: readonly Cell[], [next]: readonly Row[]): boolean {
  const values = cells.filter((cell) => kindOf(cell) === "value");
  if (values.every((cell) => isYear(String(cell).trim())) || cells[0] === "") return false;
  const isAlike = (cell: Cell, i: number): boolean =>
    kindOf(next.cells[i]) !== "value" ||
    kindOf(cell) === "blank" ||
    (kindOf(cell) === "value" && !amountOf(String(cell)) === !amountOf(String(next.cells[i])));
  const numbers = values.map(Number);
  const isCount = numbers.length > 1 && numbers.every((number, i) => number === i);
  const isLadder =
    numbers.length > 2 &&
    kindOf(cells[0]) === "word" &&
    numbers.every((number, i) => i === 0 || number > numbers[i - 1]);
  return !isCount && !isLadder && (!next || cells.every(isAlike));
}

function namesIn(cells: readonly Cell[], body: readonly Row[], reading: Reading): string[] {
  const given = cells.map((cell) => tidy(String(cell)).replace(/\s*\n\s*/g, " "));
  // R's write.table leaves the column of row names out of the header, and write.csv gives it an empty name.
  const lacksRowNames =
    body.every((row) => row.cells.length === cells.length + 1) &&
    body.some((row) => extentOf(row.cells) > cells.length) &&
    new Set(body.map((row) => row.cells[0])).size === body.length;
  if (lacksRowNames && !body.every((row, i) => Number(row.cells[0]) === i + 1))
    reading.notice(`The rows have one more field than the header, so the first was taken for ${ROW_NAMES}.`);
  const names = lacksRowNames ? ["", ...given] : given;
  if (names[0] === "" && body.some((row) => row.cells[0] !== "")) names[0] = ROW_NAMES;
  return distinct(names, reading);
}

/** A repeated name gets a number, as in R. */
function distinct(names: readonly string[], { notice, wants }: Reading): string[] {
  const taken = new Set(names);
  const repeats = new Map<string, number>();
  return names.map((name) => {
    let n = repeats.get(name);
    repeats.set(name, 0);
    if (n === undefined || name === "") return name;
    while (taken.has(`${name}.${++n}`));
    repeats.set(name, n);
    if (wants(name)) notice(`Several columns are named "${name}", so a later one is "${name}.${n}".`);
    return `${name}.${n}`;
  });
}
