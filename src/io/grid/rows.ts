// The rows of a delimited file or a sheet, before it is known which are data.
import { instantOf } from "../cells/date-spellings.ts";
import { amountOf, isBlank, tidy } from "../cells/spellings.ts";

export type Cell = string | number;

export interface Row {
  readonly cells: readonly Cell[];
  /** Its line in the file or its row in the sheet, from 1. */
  readonly line: number;
}

/** How far a row's cells reach. */
export function extentOf(cells: readonly Cell[]): number {
  return cells.findLastIndex((cell) => typeof cell === "number" || cell.trim() !== "") + 1;
}

/** The commonest of some counts, and of those the largest. */
export function usual(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A value is a number or a date. */
export type Kind = "blank" | "value" | "word";

export function kindOf(cell: Cell = ""): Kind {
  if (typeof cell === "number") return "value";
  const text = tidy(cell);
  if (isBlank(text)) return "blank";
  return amountOf(text) || (["dmy", "mdy"] as const).some((order) => instantOf(text, order, "UTC")) ? "value" : "word";
}

export function isYear(cell: Cell | undefined): boolean {
  return /^(1[89]|20)\d\d$/.test(String(cell));
}
