// What is known of a column before its type is: its distinct texts, and how often each comes.
import { TrellisError } from "../../base/error.ts";
import { count, listed, shown } from "../../base/wording.ts";
import type { DecimalMark } from "../options.ts";
import type { Reading } from "../reading.ts";
import type { Cells } from "./cells.ts";
import { isBlank, tidy } from "./spellings.ts";

/** What the rest of the file says about a column. */
export interface Origin {
  /** "line", "row" or "record". */
  readonly noun: string;
  /** Which of those a row was read from. */
  numberOf(row: number): number;
  /** Whether the names came from a row, which may have been the wrong one. */
  readonly hasHeader?: boolean;
  /** The decimal mark that other columns use. */
  readonly mark?: DecimalMark;
  /** Whether the file looks as if it came from where 1.234 is a thousand. */
  readonly isContinental?: boolean;
}

export interface Survey {
  readonly name: string;
  readonly cells: Cells;
  readonly origin: Origin;
  readonly reading: Reading;
  /** Tidied. Those that would be missing among numbers are empty. */
  readonly texts: readonly string[];
  readonly counts: Uint32Array;
  /** How many cells are plain digits, and how many hold anything at all. */
  readonly plain: number;
  readonly present: number;
}

export function surveyOf(name: string, cells: Cells, origin: Origin, reading: Reading): Survey {
  const missing = new Set(reading.missing);
  const texts = cells.texts.map(tidy).map((text) => (isBlank(text) || missing.has(text) ? "" : text));
  const counts = new Uint32Array(texts.length);
  let plain = 0;
  for (let row = 0; row < cells.length; row++) {
    const index = cells.textAt(row);
    if (index < 0) plain++;
    else counts[index]++;
  }
  const present = plain + countWhere({ counts }, (i) => texts[i] !== "");
  return { name, cells, origin, reading, texts, counts, plain, present };
}

/** How many cells hold a text whose index passes a test. */
export function countWhere({ counts }: Pick<Survey, "counts">, test: (index: number) => boolean): number {
  return counts.reduce((sum, n, i) => (test(i) ? sum + n : sum), 0);
}

const MOST_QUOTED = 5;

/** `"oops" on line 4 and "12a" on line 9`. */
export function quoted({ cells, origin }: Survey, rows: readonly number[]): string {
  const quote = (row: number, i: number): string =>
    i < MOST_QUOTED ? `${shown(cells.spellingAt(row))} on ${origin.noun} ${origin.numberOf(row)}` : "";
  return listed(rows.map(quote), "and", MOST_QUOTED);
}

/** The rows that have no value though their cell is not blank. */
export function straysOf({ cells, texts }: Survey, values: Float64Array): number[] {
  const strays: number[] = [];
  for (let row = 0; row < values.length; row++)
    if (Number.isNaN(values[row]) && texts[cells.textAt(row)] !== "") strays.push(row);
  return strays;
}

export function reportStrays(survey: Survey, strays: readonly number[], holds: string): void {
  if (strays.length === 0) return;
  const { name, cells, origin, reading } = survey;
  const [missing, text] = [
    reading.spell("missing", [cells.spellingAt(strays[0]).slice(0, 40)]),
    reading.spell("types", { [name]: "text" }),
  ];
  const isAtTop = strays.length === 1 && strays[0] === 0 && origin.hasHeader && reading.skipLines === undefined;
  const orHeader = isAtTop ? ` If that is the header, give ${reading.spell("skipLines", origin.numberOf(0) - 1)}.` : "";
  reading.loss(
    `Column "${name}" holds ${holds}, but ${count(strays.length, "cell")} can only be taken as missing: ${quoted(survey, strays)}. Mend the file, or give ${missing} or ${text}.${orHeader}`,
  );
}

/** An error for a column that can be read in several ways. */
export function ambiguity(survey: Survey, row: number, doubt: string, remedies: readonly string[]): TrellisError {
  return new TrellisError(
    "bad-data",
    `Column "${survey.name}" is ambiguous: ${quoted(survey, [row])} ${doubt}. Settle it with ${listed(remedies, "or")}.`,
  );
}
