// Excel workbooks, through read-excel-file.
import { strFromU8, unzipSync } from "fflate";
import readWorkbookFile from "read-excel-file/universal";
import { TrellisError } from "../../base/error.ts";
import { listed, shown } from "../../base/wording.ts";
import { DAY } from "../../data/dates.ts";
import type { ColumnSource } from "../../data/table.ts";
import { allBytes } from "../bytes.ts";
import { Grid } from "../grid/grid.ts";
import { type Cell, extentOf } from "../grid/rows.ts";
import type { Input } from "../input.ts";
import { checkSize, checkWholeSize, parsing, type Reading } from "../reading.ts";

interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly rows: readonly (readonly Cell[])[];
}

export async function readWorkbook(input: Input, reading: Reading): Promise<ColumnSource> {
  checkWholeSize(input.size ?? 0, "A workbook");
  const bytes = await allBytes(input);
  const sheets = await parsing("an xlsx workbook", () => sheetsIn(bytes, reading));
  const grid = new Grid({ noun: "row" }, reading);
  choose(sheets, reading).rows.forEach((cells, i) => grid.add(cells, i + 1));
  return grid.finish();
}

/** The days between the two dates that workbooks count from. */
const FROM_1904 = 1462 * DAY;

async function sheetsIn(bytes: Uint8Array<ArrayBuffer>, reading: Reading): Promise<Sheet[]> {
  const index = indexOf(bytes, reading);
  const hidden = (index.match(/<(\w+:)?sheet\s[^>]*>/g) ?? []).map((tag) => /\sstate=["'](very)?hidden/i.test(tag));
  // The library knows only the spelling date1904="1", and LibreOffice writes "true".
  const shift = /\sdate1904=["']true/.test(index) ? FROM_1904 : 0;
  return (await readWorkbookFile(bytes.buffer)).map(({ sheet, data }, i) => ({
    name: sheet,
    isHidden: hidden[i],
    rows: data.map((row) => row.map((value) => cellOf(value, shift))),
  }));
}

/** The workbook's list of sheets. The archive's sizes are checked on the way, before anything large is unzipped. */
function indexOf(bytes: Uint8Array, reading: Reading): string {
  const path = "xl/workbook.xml";
  let size = 0;
  const { [path]: index } = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (/\.(xml|rels)$/.test(name)) size += originalSize;
      checkSize(size, reading);
      checkWholeSize(size, "A workbook");
      return name === path;
    },
  });
  if (index) return strFromU8(index);
  throw new TrellisError("bad-data", "The file is a zip archive, but no xlsx workbook. Unzip it, or save it as xlsx.");
}

/** A workbook's dates are what the clock showed, in no zone. A time alone falls before 1900. */
function cellOf(value: unknown, shift: number): Cell {
  if (!(value instanceof Date)) return typeof value === "number" ? value : String(value ?? "");
  // Days are stored as fractions, which leaves times a millisecond off.
  const text = new Date(Math.round(+value / 10) * 10 + shift).toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, "");
  return text.startsWith("1899") && text.includes("T") ? text.slice(11) : text;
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
