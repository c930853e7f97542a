// `trellis columns`: what was made of each column of a file.
import { TrellisError } from "../base/error.ts";
import { largest } from "../base/lists.ts";
import { count, cutShort, listed } from "../base/wording.ts";
import type { Column } from "../data/column.ts";
import { asFactor } from "../data/factor.ts";
import { labelsOf } from "../data/labels.ts";
import type { ColumnSource } from "../data/table.ts";
import { extent } from "../stats/summary.ts";
import type { Call } from "./call.ts";
import { tableFor } from "./data.ts";
import { flagOf, wrongCall } from "./flags.ts";
import type { Terminal } from "./terminal.ts";

const MOST_LEVELS = 8;
const LONGEST_LEVEL = 30;

/** An unclear column does not hide the others. Returns the exit status. */
export async function listColumns(call: Call, terminal: Terminal): Promise<number> {
  const [, path, ...words] = call.words;
  const { timeZone, ...plot } = call.plot;
  const flags = Object.keys({ ...plot, ...call.output, ...call.command }).filter((option) => option !== "dataset");
  const [extra] = [...words, ...flags.map(flagOf)];
  if (extra !== undefined)
    throw wrongCall(`trellis columns takes one file and the flags for reading it, not ${extra}.`);

  const table = await tableFor(call, { path, timeZone }, terminal);
  const rows = table.names().map((name) => [name, ...factsOf(table, name, String(timeZone ?? "UTC"), terminal)]);
  terminal.print(`${count(table.rowCount, "row")}, ${count(rows.length, "column")}\n`);
  terminal.print(aligned([["column", "type", "missing", "values"], ...rows]));
  return rows.some(([, type]) => type === "unclear") ? 1 : 0;
}

function factsOf(table: ColumnSource, name: string, timeZone: string, terminal: Terminal): string[] {
  try {
    return summaryOf(table.read(name), timeZone);
  } catch (error) {
    if (!(error instanceof TrellisError)) throw error;
    terminal.fail(error.message);
    return ["unclear", "", ""];
  }
}

function summaryOf(column: Column, timeZone: string): string[] {
  if (column.kind === "number" || column.kind === "date") {
    const range = extent(column.values);
    const ends = range && column.kind === "date" ? labelsOf("date", range, timeZone) : range;
    const missing = column.values.filter(Number.isNaN).length;
    return [column.kind, String(missing), ends?.join(" to ") ?? ""];
  }
  const { levels, codes } = asFactor(column, timeZone);
  const short = levels.map((level) => cutShort(level, LONGEST_LEVEL));
  const values = `${count(levels.length, "level")}: ${listed(short, "and", MOST_LEVELS).replaceAll("\n", " ")}`;
  return [column.kind, String(codes.filter((code) => code < 0).length), values];
}

function aligned(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, i) => largest(rows, (row) => row[i].length));
  const line = ([name, type, missing, values]: readonly string[]): string =>
    [name.padEnd(widths[0]), type.padEnd(widths[1]), missing.padStart(widths[2]), values].join("  ").trimEnd();
  return rows.map(line).join("\n");
}
