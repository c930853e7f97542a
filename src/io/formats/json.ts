// JSON and JSON Lines. Strings are read as the cells of a CSV file are, since that is where dates and codes are kept.
import { TrellisError } from "../../base/error.ts";
import type { ColumnSource } from "../../data/table.ts";
import { peek } from "../bytes.ts";
import { Grid } from "../grid/grid.ts";
import type { Input } from "../input.ts";
import { checkWholeSize, type Reading } from "../reading.ts";
import { decode, lineBreaksIn } from "../text/decode.ts";
import { cellOf, Records } from "./json-records.ts";
import { rowsIn } from "./json-shapes.ts";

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
