// Finds where a table begins, below whatever titles and notes stand above it.
import { times } from "../../base/lists.ts";
import type { Reading } from "../reading.ts";
import { extentOf, isYear, type Kind, kindOf, type Row, usual } from "./rows.ts";

/** A row, set against the table that the later rows make. */
interface Look {
  /** How many distinct names it could give. The corner may be empty. */
  readonly names: number;
  readonly filled: number;
  /** Whether it spans enough of the table to be part of it. */
  readonly isWide: boolean;
  /** Whether it has words over the columns of values, and no values. */
  readonly isHeading: boolean;
  readonly isData: boolean;
  readonly isAfterGap: boolean;
}

const LONGEST_NOTES = 12;
const NOTE = /^(export|generat|creat|report|date|source|title|author)|:$/i;

/** The index of the header, or of the first row of data if there is none. `rows` are the first that are not blank. */
export function topOf(rows: readonly Row[], { notice, spell }: Reading, noun: string): number {
  const width = usual(rows.slice(rows.length >> 1).map(({ cells }) => extentOf(cells)));
  // R writes a table of one column as its name, over numbered rows of two fields.
  if (width === 2 && rows[0].cells.length === 1 && rows.slice(1).every(({ cells }, i) => cells[0] === String(i + 1)))
    return 0;
  const looks = looksOf(rows, width);
  const first = Math.max(
    0,
    looks.findIndex(({ isWide }) => isWide),
  );
  const top = fullestHeading(looks, belowNotes(rows, looks, first, width));
  const passed = rows
    .slice(0, top)
    .find(
      (_, i) =>
        width > 1 &&
        (looks[i].isWide
          ? looks[i].names >= width
          : looks[i].names > 1 && !looks[top].isHeading && !looks[top].isAfterGap),
    );
  if (passed) {
    notice(
      `The table was taken to begin on ${noun} ${rows[top].line}, and ${noun} ${passed.line} to be a note. If that is wrong, give ${spell("skipLines", passed.line - 1)}.`,
    );
  }
  return top;
}

function looksOf(rows: readonly Row[], width: number): Look[] {
  // Years over a column of other things are its name.
  const holdsYears = times(width, (column) => isYear(rows[rows.length - 1].cells[column]));
  const namesYears = ({ cells }: Row): boolean =>
    cells.filter((cell, column) => isYear(cell) && !holdsYears[column]).length > 1;
  const kinds = rows.map((row) =>
    times(width, (column) => (isYear(row.cells[column]) && namesYears(row) ? "word" : kindOf(row.cells[column]))),
  );
  const later = kinds.slice(kinds.length >> 1);
  const tally = (column: number, kind: Kind): number => later.filter((row) => row[column] === kind).length;
  const measures = times(width, (column) => column).filter((column) => tally(column, "value") > tally(column, "word"));
  return rows.map(({ cells, line }, i) => {
    const has = (kind: Kind): boolean => measures.some((column) => kinds[i][column] === kind);
    const names = new Set(cells.map((cell) => String(cell).trim()).filter((text, k) => text !== "" || k === 0)).size;
    const isComment = /^(#|\/\/) /.test(String(cells[0]));
    const isWide = names > Math.min(width / 2, 3) && extentOf(cells) >= width - 1 && !isComment;
    return {
      names,
      filled: cells.filter((cell, k) => cell !== "" || k === 0).length,
      isWide,
      isHeading: isWide && has("word") && !has("value"),
      isData: has("value") && extentOf(cells) >= width,
      isAfterGap: i > 0 && line > rows[i - 1].line + 1,
    };
  });
}

/** Notes such as "Rows,120" can be as wide as the table, but then a gap and a full header follow them. */
function belowNotes(rows: readonly Row[], looks: readonly Look[], first: number, width: number): number {
  const header = looks
    .slice(0, Math.min(first + LONGEST_NOTES, rows.length - 1))
    .findIndex(({ isAfterGap, isHeading, names }, i) => i > first && isAfterGap && isHeading && names >= width);
  if (header < 0 || rows[header].cells.some((cell) => kindOf(cell) === "value")) return first;
  const isNote = (i: number): boolean => NOTE.test(String(rows[i].cells[0]));
  const between = times(header - first - 1, (k) => first + 1 + k);
  const isTable =
    looks[first].isHeading &&
    !(between.length === 0 && isNote(first)) &&
    between.every((i) => looks[i].isData && !isNote(i));
  return isTable ? first : header;
}

/** Above the data there may be a row of group names and a row of units, but they name fewer columns than the header. */
function fullestHeading(looks: readonly Look[], first: number): number {
  let top = first;
  for (let i = first + 1; i < looks.length - 1 && !looks[i].isData; i++)
    if (looks[i].isHeading && looks[i].names + looks[i].filled > looks[top].names + looks[top].filled) top = i;
  return top;
}
