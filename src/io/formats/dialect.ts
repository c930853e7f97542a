// How a delimited file separates and quotes its fields. Papa Parse does the cutting.
import Papa from "papaparse";
import { amountOf } from "../cells/spellings.ts";
import { usual } from "../grid/rows.ts";

export interface Dialect {
  readonly delimiter: string;
  /** What stands before a quote that is part of a value: another, or a backslash as R's write.table has it. */
  readonly escapeChar: string;
  /** Whether spaces stand between delimiters and quotes, which hides the quotes from the parser. */
  readonly isPadded: boolean;
}

/** The delimiter of a file with one column: a character that text does not hold. */
const NONE = "\x1f";

export function parse(
  text: string,
  { delimiter, escapeChar }: Dialect,
  isPartial: boolean = false,
): Papa.ParseResult<string[]> {
  return new Papa.Parser({ delimiter, escapeChar, newline: "\n" }).parse(text, 0, isPartial);
}

/** Without the spaces that only line things up. */
export function unpadded(text: string, { delimiter, isPadded }: Dialect): string {
  const startsField = (at: number): boolean => at === 0 || text[at - 1] === delimiter || text[at - 1] === "\n";
  if (delimiter === " ") {
    return text.replace(/"(?:[^"\\]|\\.)*(?:"|$)| +/gs, (match, at: number) =>
      match[0] === '"' ? match : startsField(at) || text[at + match.length] === "\n" ? "" : " ",
    );
  }
  return isPadded
    ? text.replace(/ +(?="(?!"[^\s,;|]))/g, (spaces, at: number) => (startsField(at) ? "" : spaces))
    : text;
}

interface Trial {
  readonly dialect: Dialect;
  readonly rows: readonly string[][];
  readonly isSound: boolean;
  readonly width: number;
  /** The share of the rows that have that many fields. */
  readonly share: number;
}

function trialOf(sample: string, delimiter: string): Trial {
  const plain = { delimiter, escapeChar: '"', isPadded: false };
  const isPadded = parse(sample, plain).data.some((cells) => cells.some((cell) => /^ +"/.test(cell)));
  const parsed = (sample.includes('\\"') ? ['"', "\\"] : ['"']).map((escapeChar) => {
    const dialect = { delimiter, escapeChar, isPadded };
    const { data, errors } = parse(unpadded(`${sample}\n`, dialect), dialect);
    return { dialect, data, isSound: !errors.some(({ code }) => code === "InvalidQuotes") };
  });
  const { dialect, data, isSound } = parsed.find((each) => each.isSound) ?? parsed[0];
  const rows = data.filter((cells) => cells.join("").trim() !== "");
  const width = usual(rows.map(({ length }) => length).filter((length) => length > 1));
  // A header may lack the row names' field.
  const lacksField = rows[0]?.length === width - 1 && (width > 2 || sample[0] === '"');
  const share = (rows.filter(({ length }) => length === width).length + Number(lacksField)) / rows.length;
  return { dialect, rows, isSound, width, share };
}

function isPlausible({ dialect: { delimiter }, rows, width, share }: Trial): boolean {
  if (width < 2) return false;
  const [header, ...body] = rows;
  // A lone column of numbers such as 1,5 or 1 200 or 3 kg, under a name such as "Weight, kg".
  const isOneName = delimiter === " " || header.slice(1).every((cell) => cell.startsWith(" "));
  if (/[ ,]/.test(delimiter) && isOneName && body.length > 0 && body.every((cells) => amountOf(cells.join(delimiter))))
    return false;
  if (delimiter === " ") return share === 1 && body.some((cells) => cells.some((cell) => amountOf(cell)));
  return share >= 0.5 || header.length === width || rows.slice(-2).every(({ length }) => length === width);
}

/**
 * The delimiter is the one that cuts most lines into the same number of fields. Commas come late, since numbers hold them
 * too, and spaces are a last resort.
 */
export function dialectOf(sample: string, delimiter: string | undefined): Dialect {
  if (delimiter) return trialOf(sample, delimiter).dialect;
  const merit = ({ dialect, isSound, share }: Trial): number => 2 * +isSound + (dialect.delimiter === " " ? 0 : share);
  const trials = ["\t", ";", "|", ",", " "].map((each) => trialOf(sample, each)).filter(isPlausible);
  return (trials.sort((a, b) => merit(b) - merit(a))[0] ?? trialOf(sample, NONE)).dialect;
}
