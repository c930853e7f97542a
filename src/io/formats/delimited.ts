// CSV, TSV and their kin.
import { TrellisError } from "../../base/error.ts";
import { total } from "../../base/lists.ts";
import type { ColumnSource } from "../../data/table.ts";
import { peek } from "../bytes.ts";
import { Grid } from "../grid/grid.ts";
import type { Input } from "../input.ts";
import { type Reading, sizeText } from "../reading.ts";
import { decode, lineBreaksIn } from "../text/decode.ts";
import { type Dialect, dialectOf, parse, unpadded } from "./dialect.ts";

const SAMPLE_LINES = 100;
const LONGEST_ROW = 16e6;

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
  const dialect = dialectOf(sample, reading.delimiter ?? named);

  const grid = new Grid({ noun: "line", isContinental: dialect.delimiter === ";" }, reading);
  await eachRow(texts, dialect, (cells, line) => {
    if (!(hint && line === 1)) grid.add(cells, line);
  });
  return grid.finish();
}

async function eachRow(
  texts: AsyncIterable<string>,
  dialect: Dialect,
  visit: (cells: string[], line: number) => void,
): Promise<void> {
  let [rest, line] = ["", 1];
  const fault = (what: string): TrellisError =>
    new TrellisError(
      "bad-data",
      `The row on line ${line} ${what}. Close the quote, or double one that is part of a value.`,
    );

  function consume(more: string, isPartial: boolean): void {
    const text = unpadded(rest + more, dialect);
    const { data, errors, meta } = parse(text, dialect, isPartial);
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
