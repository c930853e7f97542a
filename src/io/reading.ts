// What every part of a reader is given.
import { TrellisError } from "../base/error.ts";
import { count } from "../base/wording.ts";
import type { ReadOptions } from "./options.ts";

export interface Reading extends Omit<ReadOptions, "columns" | "onWarning"> {
  /** Whether a column is to be kept. */
  wants(name: string): boolean;
  /** Tells of a guess that lost nothing. */
  notice(message: string): void;
  /** Tells of cells or rows that are left out. It may throw. */
  loss(message: string): void;
  /** An option with a value, as the caller would write it. */
  spell<K extends keyof ReadOptions>(option: K, value: ReadOptions[K]): string;
  /** Hears how much of the file has been read, and its size if that is known. */
  progress?(bytes: number, size: number | undefined): void;
}

const MOST_BYTES = 2e9;
/** A JSON document or a workbook is parsed in one piece, which takes many times its size in memory. */
const MOST_WHOLE_BYTES = 4e8;
const MOST_ROWS = 5e7;

export function sizeText(bytes: number): string {
  const [unit, name] = bytes >= 1e9 ? [1e9, "GB"] : bytes >= 1e6 ? [1e6, "MB"] : [1, "bytes"];
  return `${+(bytes / unit).toFixed(1)} ${name}`;
}

export function checkSize(bytes: number, { maxBytes = MOST_BYTES, spell }: Reading): void {
  if (bytes <= maxBytes) return;
  throw new TrellisError(
    "limit",
    `The data are larger than the limit of ${sizeText(maxBytes)}, counted after unzipping. Use a part of them, or raise the limit, as with ${spell("maxBytes", 2 * maxBytes)}.`,
  );
}

export function checkWholeSize(bytes: number, what: string): void {
  if (bytes <= MOST_WHOLE_BYTES) return;
  throw new TrellisError(
    "limit",
    `${what} may hold at most ${sizeText(MOST_WHOLE_BYTES)}, counted after unzipping. Save it as CSV, JSON Lines or Parquet.`,
  );
}

export function checkRowCount(rows: number): void {
  if (rows > MOST_ROWS)
    throw new TrellisError("limit", `A file may have at most ${count(MOST_ROWS, "row")}. Use a part of it.`);
}

/** Runs a library's reader, and turns its failure into an error that says what the file was taken for. */
export async function parsing<T>(what: string, parse: () => T | Promise<T>): Promise<T> {
  try {
    return await parse();
  } catch (cause) {
    if (cause instanceof TrellisError) throw cause;
    const reason = cause instanceof Error ? cause.message.replace(/\.$/, "") : String(cause);
    throw new TrellisError(
      "bad-data",
      `The file cannot be read as ${what}: ${reason}. It may be damaged or cut short.`,
      {
        cause,
      },
    );
  }
}
