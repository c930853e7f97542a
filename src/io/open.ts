// Finds a file's format, and hands it to that format's reader.
import { TrellisError } from "../base/error.ts";
import { didYouMean } from "../base/wording.ts";
import type { ColumnSource } from "../data/table.ts";
import { inputOf, unzipped } from "./bytes.ts";
import type { Input } from "./input.ts";
import type { Format } from "./options.ts";
import type { Reading } from "./reading.ts";
import { markedEncoding } from "./text/decode.ts";

type Reader = (input: Input, reading: Reading) => Promise<ColumnSource>;

const readers: Readonly<Record<Format, () => Promise<Reader>>> = {
  csv: async () => (await import("./formats/delimited.ts")).readDelimited,
  tsv: async () => (await import("./formats/delimited.ts")).readTabbed,
  json: async () => (await import("./formats/json.ts")).readJSON,
  jsonl: async () => (await import("./formats/json.ts")).readJSONLines,
  parquet: async () => (await import("./formats/parquet.ts")).readParquet,
  arrow: async () => (await import("./formats/arrow.ts")).readArrow,
  xlsx: async () => (await import("./formats/xlsx.ts")).readWorkbook,
};

const SIGNATURES: readonly (readonly [string, Format])[] = [
  ["PAR1\x15", "parquet"],
  ["ARROW1\0", "arrow"],
  ["\xff\xff\xff\xff", "arrow"],
  ["PK\x03\x04", "xlsx"],
];

const FOREIGN: readonly (readonly [string, string])[] = [
  ["\xd0\xcf\x11\xe0", "an old .xls workbook, or one with a password"],
  ["\xff\xfe\0\0", "in UTF-32"],
  ["%PDF", "a PDF"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
  ["SQLite format", "a database"],
  ["BZh9", "compressed with bzip2"],
  ["\xfd7zXZ", "compressed with xz"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd"],
];

/** Options that only some formats have a use for. */
const TEXT: readonly Format[] = ["csv", "tsv", "json", "jsonl"];
const GRIDS: readonly Format[] = ["csv", "tsv", "xlsx"];
const ONLY_FOR: { readonly [K in keyof Reading]?: readonly Format[] } = {
  sheet: ["xlsx"],
  delimiter: ["csv", "tsv"],
  encoding: TEXT,
  skipLines: GRIDS,
  header: GRIDS,
  keepTotals: GRIDS,
};

/** Reads a file through. A column's type is settled, and its faults are told, when it is first read from the result. */
export async function openTable(source: unknown, reading: Reading): Promise<ColumnSource> {
  const file = await inputOf(source);
  try {
    const input = await unzipped(file, reading);
    const format = reading.format ?? formatOf(input.head, input.name);
    for (const [option, formats] of Object.entries(ONLY_FOR)) {
      if (reading[option as keyof Reading] !== undefined && !formats.includes(format))
        throw new TrellisError("bad-option", `${option} does not apply to this file, which is ${format}.`);
    }
    const table = await (await readers[format]())(input, reading);
    checkNames(Object.keys(reading.types ?? {}), table.names());
    return table;
  } finally {
    await file.chunks.return(undefined);
    await file.close?.();
  }
}

export function checkNames(wanted: readonly string[], names: readonly string[]): void {
  const absent = wanted.find((name) => !names.includes(name));
  if (absent !== undefined)
    throw new TrellisError("unknown-column", `The file has no column "${absent}".${didYouMean(absent, names)}`);
}

/** By what the file holds before what it is called, since exports are often misnamed. */
function formatOf(head: Uint8Array, name: string): Format {
  const start = String.fromCharCode(...head);
  const signed = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (signed) return signed[1];

  const text = new TextDecoder(markedEncoding(head)).decode(head).trimStart();
  if (text === "") throw new TrellisError("no-rows", "The file is empty.");
  const foreign =
    FOREIGN.find(([signature]) => start.startsWith(signature))?.[1] ??
    (/^<(!doctype|html|\?xml|table|svg)/i.test(text) ? "HTML or XML" : undefined) ??
    (text.replace(/[^\0-\b]/g, "").length > 20 + text.length / 50 && !/^[ -~]{8}/.test(text) ? "not text" : undefined);
  if (foreign) {
    throw new TrellisError(
      "bad-data",
      `The file is ${foreign}. Save the table as CSV, JSON, Parquet, Arrow or xlsx, gzipped or not.`,
    );
  }
  if (/\.(jsonl|ndjson)$/i.test(name) && text[0] !== "[") return "jsonl";
  return /\.(nd)?jsonl?$/i.test(name) || /^(```\w*\s*)?(\[\s*[[{\]]|\{\s*["}])/.test(text) ? "json" : "csv";
}
