// Excel workbooks, through read-excel-file.
import { strFromU8, unzipSync } from "fflate";
import readWorkbookFile from "read-excel-file/universal";
import { TrellisError } from "../../base/error.ts";
import { listed, shown } from "../../base/wording.ts";
import { DAY } from "../../data/dates.ts";
import type { ColumnSource } from "../../data/table.ts";
import { allBytes } from "../bytes.ts";
import { SERIAL_ZERO } from "../cells/date-spellings.ts";
import { Grid } from "../grid/grid.ts";
import { type Cell, extentOf } from "../grid/rows.ts";
import type { Input } from "../input.ts";
import { checkSize, checkWholeSize, parsing, type Reading } from "../reading.ts";

interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly rows: readonly Cell[][];
  merges(): string[];
}

export async function readWorkbook(input: Input, reading: Reading): Promise<ColumnSource> {
  checkWholeSize(input.size ?? 0, "A workbook");
  const bytes = await allBytes(input);
  const sheets = await parsing("an xlsx workbook", () => sheetsIn(bytes, reading));
  const grid = new Grid({ noun: "row" }, reading);
  const { rows, merges } = choose(sheets, reading);
  fillMerged(rows, merges());
  rows.forEach((cells, i) => grid.add(cells, i + 1));
  return grid.finish();
}

/** The days between the two dates that workbooks count from. */
const FROM_1904 = 1462 * DAY;

async function sheetsIn(bytes: Uint8Array<ArrayBuffer>, reading: Reading): Promise<Sheet[]> {
  checkArchive(bytes, reading);
  const index = partOf(bytes, "xl/workbook.xml");
  if (!index)
    throw new TrellisError(
      "bad-data",
      "The file is a zip archive, but no xlsx workbook. Unzip it, or save it as xlsx.",
    );
  const [tags, links] = [tagsIn(index, "sheet"), tagsIn(partOf(bytes, "xl/_rels/workbook.xml.rels"), "Relationship")];
  // The library knows only the spelling date1904="1", and LibreOffice writes "true".
  const flag = /\sdate1904=["'](1|true)/.exec(index)?.[1];
  const dates = { shift: flag === "true" ? FROM_1904 : 0, zero: SERIAL_ZERO + (flag ? FROM_1904 : 0) };
  return (await readWorkbookFile(bytes.buffer)).map(({ sheet, data }, i) => {
    const target = links.find(({ Id }) => Id === tags[i].id)?.Target ?? "";
    return {
      name: sheet,
      isHidden: /hidden/i.test(tags[i].state ?? ""),
      rows: data.map((row) => row.map((value) => cellOf(value, dates))),
      merges: () =>
        tagsIn(partOf(bytes, target.startsWith("/") ? target.slice(1) : `xl/${target}`), "mergeCell").map(
          ({ ref }) => ref,
        ),
    };
  });
}

/** An archive states its sizes, so they are checked before anything is unzipped. */
function checkArchive(bytes: Uint8Array, reading: Reading): void {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => ((size += /\.(xml|rels)$/.test(name) ? originalSize : 0), false),
  });
  checkSize(size, reading);
  checkWholeSize(size, "A workbook");
}

function partOf(bytes: Uint8Array, path: string): string {
  return strFromU8(unzipSync(bytes, { filter: ({ name }) => name === path })[path] ?? new Uint8Array());
}

/** The attributes of each element of a name, for the few things that the library does not report. */
function tagsIn(xml: string, name: string): Record<string, string>[] {
  return Array.from(xml.matchAll(new RegExp(`<(?:\\w+:)?${name}\\s(?:[^>"]|"[^"]*")*>`, "g")), ([tag]) =>
    Object.fromEntries(Array.from(tag.matchAll(/(\w+)=(["'])(.*?)\2/g), ([, key, , value]) => [key, value])),
  );
}

/** A cell that is merged down a column, such as "A2:A5", is the value of each of its rows. */
function fillMerged(rows: readonly Cell[][], merges: readonly string[]): void {
  for (const merge of merges) {
    const [, letters, first, last] = /^([A-Z]+)(\d+):\1(\d+)$/.exec(merge) ?? [];
    if (!letters) continue;
    const column = [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1;
    for (const cells of rows.slice(+first, +last)) if (column < cells.length) cells[column] = rows[+first - 1][column];
  }
}

/** A workbook's dates are what the clock showed, in no zone. Those of its first weeks are times of day or durations. */
function cellOf(value: unknown, { shift, zero }: { shift: number; zero: number }): Cell {
  if (!(value instanceof Date)) return typeof value === "number" ? value : String(value ?? "");
  // Days are stored as fractions, which leaves times a millisecond off.
  const instant = Math.round(+value / 10) * 10 + shift;
  const text = new Date(instant).toISOString().replace(/(\.000)?Z$/, "");
  if (instant < zero || instant >= zero + 60 * DAY) return text;
  return String(Math.floor((instant - zero) / 36e5)).padStart(2, "0") + text.slice(13);
}

function choose(sheets: readonly Sheet[], { sheet, notice, spell }: Reading): Sheet {
  const names = (some: readonly Sheet[]): string => listed(some.map(({ name }) => shown(name)));
  if (sheet !== undefined) {
    const chosen = typeof sheet === "number" ? sheets[sheet] : sheets.find(({ name }) => name === sheet);
    if (chosen) return chosen;
    throw new TrellisError("bad-option", `The workbook has no sheet ${shown(sheet)}. It has ${names(sheets)}.`);
  }
  const holding = (width: number): Sheet[] =>
    sheets.filter(({ isHidden, rows }) => !isHidden && rows.filter((cells) => extentOf(cells) >= width).length > 1);
  const [first = sheets[0]] = [...holding(2), ...holding(1)];
  const others = holding(1).filter((other) => other !== first);
  if (others.length > 0) {
    notice(
      `The sheet ${shown(first.name)} was read, and not ${names(others)}. Pick another as with ${spell("sheet", others[0].name)}.`,
    );
  }
  return first;
}
