import {
  boolean,
  callback,
  either,
  listOf,
  oneOf,
  recordOf,
  type Schema,
  string,
  where,
  whole,
} from "../base/check.ts";
import { isTimeZone } from "../data/time-zone.ts";

export type Format = "csv" | "tsv" | "json" | "jsonl" | "parquet" | "arrow" | "xlsx";
export type ColumnType = "number" | "text" | "date" | "boolean";
export type DateOrder = "dmy" | "mdy" | "ymd";
export type DecimalMark = "." | ",";

/** Each is worked out from the file unless it is given. */
export interface ReadOptions {
  /** The columns to keep. The others cost no memory, and their faults do not matter. */
  readonly columns?: readonly string[];
  /** What some columns hold, by name. "date" also reads 20240131, spreadsheets' serial days and Unix times. */
  readonly types?: Readonly<Record<string, ColumnType>>;
  /** The file's format, once it is unzipped. */
  readonly format?: Format;
  /** The name of a workbook's sheet, or its place from 0. The default is the first visible one that holds a table. */
  readonly sheet?: string | number;
  /** The encoding of a text file that has no byte-order mark, such as "windows-1250" or "shift_jis". */
  readonly encoding?: string;
  /** The character between fields. */
  readonly delimiter?: string;
  /** The decimal mark. The other may then separate thousands. */
  readonly decimal?: DecimalMark;
  /** The order of day, month and year in dates such as 03/04/2024. */
  readonly dateOrder?: DateOrder;
  /** The IANA zone of dates and times that name none. The default is "UTC". */
  readonly timeZone?: string;
  /** Cells that mean a missing value, as empty ones do. In columns of text, they replace "NA", "N/A" and "NULL". */
  readonly missing?: readonly string[];
  /** How many lines stand above the header. */
  readonly skipLines?: number;
  /** Whether the first row names the columns. Without one they are V1, V2 and so on. */
  readonly header?: boolean;
  /** Whether a last row that begins with "Total" is data. */
  readonly keepTotals?: boolean;
  /** The most bytes to read, counted after unzipping. The default is 2 GB. */
  readonly maxBytes?: number;
  /**
   * Hears of each guess that was made, and of cells or rows that were left out. Without it, leaving anything out is an
   * error.
   */
  readonly onWarning?: (message: string) => void;
}

function isEncoding(label: unknown): boolean {
  try {
    return typeof label === "string" && Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

export const readSchema: Schema<ReadOptions> = {
  columns: listOf(string, 1),
  types: recordOf(oneOf("number", "text", "date", "boolean"), 'an object such as { zip: "text" }'),
  format: oneOf("csv", "tsv", "json", "jsonl", "parquet", "arrow", "xlsx"),
  sheet: either(string, whole(0)),
  encoding: where('an encoding, such as "windows-1252"', isEncoding),
  delimiter: where("one character", (value) => typeof value === "string" && /^[^"\r\n]$/.test(value)),
  decimal: oneOf(".", ","),
  dateOrder: oneOf("dmy", "mdy", "ymd"),
  timeZone: where('a time zone, such as "Europe/Paris"', isTimeZone),
  missing: listOf(string),
  skipLines: whole(0),
  header: boolean,
  keepTotals: boolean,
  maxBytes: whole(1),
  onWarning: callback,
};
