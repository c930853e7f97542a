// CSV, TSV and their kin, through Papa Parse.
import Papa from "papaparse";
import { TrellisError } from "../../base/error.ts";
import { total } from "../../base/lists.ts";
import type { ColumnSource } from "../../data/table.ts";
import { peek } from "../bytes.ts";
import { amountOf } from "../cells/spellings.ts";
import { Grid } from "../grid/grid.ts";
import { usual } from "../grid/rows.ts";
import type { Input } from "../input.ts";
import { type Reading, sizeText } from "../reading.ts";
import { decode, lineBreaksIn } from "../text/decode.ts";

const SAMPLE_LINES = 100;
const LONGEST_ROW = 16e6;
/** The delimiter of a file with one column: a character that text does not hold. */
const NONE = "\x1f";

export function readTabbed(input: Input, reading: Reading): Promise<ColumnSource> {
  return readDelimited(input, { ...reading, delimiter: reading.delimiter ?? "\t" });
}

export async function readDelimited({ chunks }: Input, reading: Reading): Promise<ColumnSource> {
  const [start, texts] = await peek(
    decode(chunks, reading),
    (parts) =>
      total(parts, lineBreaksIn) > SAMPLE_LINES + (reading.skipLines ?? 0) ||
      total(parts, ({ length }) => length) > LONGEST_ROW,
  );
  const lines = start.join("").split("\n");
  // Excel reads a first line such as "sep=;" as naming the delimiter.
  const [hint, named] = /^"?sep=(.)"?\s*$/i.exec(lines[0]) ?? [];
  const sample = lines
    .slice(reading.skipLines ?? (hint ? 1 : 0))
    .slice(0, SAMPLE_LINES)
    .join("\n");
  const delimiter = reading.delimiter ?? named ?? delimiterOf(sample);

  const grid = new Grid({ noun: "line", isContinental: delimiter === ";" }, reading);
  await eachRow(texts, delimiter, isPadded(sample, delimiter), (cells, line) => {
    if (!(hint && line === 1)) grid.add(cells, line);
  });
  return grid.finish();
}

function parse(text: string, delimiter: string, isPartial: boolean = false): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: "\n" }).parse(text, 0, isPartial);
}

/** Whether spaces stand between delimiters and quotes, which hides the quotes from the parser. */
function isPadded(sample: string, delimiter: string): boolean {
  return parse(sample, delimiter).data.some((cells) => cells.some((cell) => /^ +"/.test(cell)));
}

function unpadded(text: string, delimiter: string): string {
  return text.replace(/ +(?="(?!"[^\s,;|]))/g, (spaces, at: number) =>
    at === 0 || text[at - 1] === delimiter || text[at - 1] === "\n" ? "" : spaces,
  );
}

/** The one that cuts most lines into the same number of fields. Commas come last, since numbers hold them too. */
function delimiterOf(sample: string): string {
  const trials = ["\t", ";", "|", ",", " "].map((delimiter) => {
    const text = isPadded(sample, delimiter) ? unpadded(sample, delimiter) : sample;
    const rows = parse(text, delimiter).data.filter((cells) => cells.join("").trim() !== "");
    const width = usual(rows.map(({ length }) => length).filter((length) => length > 1));
    const fitting = rows.filter(({ length }) => length === width);
    // A header may lack the row names' field.
    const isHeaded = rows[0]?.length === width - 1 && width > 2;
    return { delimiter, rows, width, fitting, share: (fitting.length + Number(isHeaded)) / rows.length };
  });
  const plausible = trials.filter(({ delimiter, rows, width, fitting, share }) => {
    if (width < 2) return false;
    if (delimiter === " ") return share === 1 && fitting.some((cells) => cells.some((cell) => amountOf(cell)));
    // A lone column of numbers with decimal commas or thousands separators.
    if (delimiter === "," && rows[0].length === 1 && rows.slice(1).every((cells) => amountOf(cells.join(","))))
      return false;
    return share >= 0.5 || rows[0].length === width || rows.slice(-2).every(({ length }) => length === width);
  });
  const marks = plausible.filter(({ delimiter }) => delimiter !== " ");
  return (marks.toSorted((a, b) => b.share - a.share)[0] ?? plausible[0])?.delimiter ?? NONE;
}

async function eachRow(
  texts: AsyncIterable<string>,
  delimiter: string,
  hasPadding: boolean,
  visit: (cells: string[], line: number) => void,
): Promise<void> {
  let [rest, line] = ["", 1];
  const fault = (what: string): TrellisError =>
    new TrellisError(
      "bad-data",
      `The row on line ${line} ${what}. Close the quote, or double one that is part of a value.`,
    );

  function consume(more: string, isPartial: boolean): void {
    const text = hasPadding ? unpadded(rest + more, delimiter) : rest + more;
    const { data, errors, meta } = parse(text, delimiter, isPartial);
    rest = text.slice(meta.cursor);
    const spansLines = lineBreaksIn(text) - lineBreaksIn(rest) >= data.length + (isPartial ? 1 : 0);
    for (let i = 0; i < data.length; i++) {
      if (i === errors[0]?.row) throw fault("has a quote that does not close its field");
      visit(data[i], line);
      line += 1 + (spansLines ? total(data[i], lineBreaksIn) : 0);
    }
    if (rest.length > LONGEST_ROW) throw fault(`runs on for more than ${sizeText(LONGEST_ROW)}`);
  }

  for await (const text of texts) consume(text, true);
  // The parser takes spaces after a closing quote only before a line's end.
  consume("\n", false);
}
