// The command's flags: what each takes, and which option it sets.
import { TrellisError } from "../base/error.ts";
import { shown } from "../base/wording.ts";
import { parseNumber } from "../data/text.ts";

/** The command's own switches, or the options of the display, the output or the reader. */
export type Target = "command" | "plot" | "output" | "read";

export interface Flag {
  readonly target: Target;
  /** What it takes, for the help. A switch takes nothing, and `--no-` turns it off. */
  readonly takes?: string;
  readonly help: string;
  readonly short?: string;
  /** Whether it may be given several times, each adding to a list. */
  readonly repeats?: boolean;
  parse?(text: string, flag: string): unknown;
}

export function wrongCall(message: string): TrellisError {
  return new TrellisError("bad-option", message);
}

function number(text: string, flag: string): number {
  const value = parseNumber(text);
  if (Number.isNaN(value)) throw wrongCall(`${flag} takes a number, not ${shown(text)}.`);
  return value;
}

function numberOrText(text: string): number | string | null {
  const value = parseNumber(text);
  return /^(|NA|null)$/.test(text) ? null : Number.isNaN(value) ? text : value;
}

/** Commas within parentheses, as in rgb(1, 2, 3), do not divide. */
const words = (text: string): string[] => text.split(/,(?![^(]*\))/).map((word) => word.trim());
const list = (text: string): unknown[] => words(text).map(numberOrText);
const oneOrList = (text: string): unknown => (words(text).length > 1 ? list(text) : numberOrText(text));

function types(text: string, flag: string): [string, string][] {
  if (!/=\w+$/.test(text)) throw wrongCall(`${flag} takes pairs such as zip=text,day=date, not ${shown(text)}.`);
  return Array.from(text.matchAll(/,?(.+?)=(\w+)(?=,|$)/g), ([, name, type]) => [name.trim(), type]);
}

function bytes(text: string, flag: string): number {
  const [, size, prefix] = /^(.*?)\s*([kMG]?)B?$/i.exec(text)!;
  return Math.round(number(size, flag) * 1000 ** ["", "k", "m", "g"].indexOf(prefix.toLowerCase()));
}

const section = (target: Target, flags: Readonly<Record<string, Omit<Flag, "target">>>): [string, Flag][] =>
  Object.entries(flags).map(([name, flag]) => [name, { ...flag, target }]);

/** By option name. The flag is that in kebab case. */
export const FLAGS: ReadonlyMap<string, Flag> = new Map([
  ...section("command", {
    output: { takes: "FILE", short: "o", help: "where to save: .png, .jpg, .svg or .pdf" },
    describe: { help: "print what would be drawn, as JSON, instead" },
    dataset: { takes: "NAME", help: "use a built-in table in place of a file" },
    options: { takes: "JSON|FILE", help: "any of the display's options; flags win over them" },
    help: { short: "h", help: "show this" },
    version: { short: "v", help: "show the version" },
  }),
  ...section("plot", {
    groups: { takes: "EXPR", short: "g", help: "tell rows apart within each panel" },
    subset: { takes: "EXPR", help: "the rows to use, such as 'year > 2000'" },
    type: { takes: "LIST", parse: oneOrList, help: "what to draw, such as p,smooth" },
    panel: {
      takes: "LIST",
      repeats: true,
      parse: words,
      help: "built-in panel functions, or a module that exports one",
    },
    prepanel: { takes: "LIST", parse: oneOrList, help: "built-in prepanel functions" },
    layout: { takes: "COLS,ROWS", parse: list, help: "the grid of panels on each page" },
    asTable: { help: "fill pages from the top left" },
    aspect: { takes: "RATIO", parse: numberOrText, help: "height over width, or fill, iso or xy" },
    outer: { help: "a panel for each term of y1 + y2 ~ x" },
    scales: { takes: "RELATION", help: "same, free, sliced, row or column" },
    log: { takes: "x|y|xy", help: "logarithmic axes" },
    xlim: { takes: "FROM,TO", parse: list, help: "the limits of the x axis" },
    ylim: { takes: "FROM,TO", parse: list, help: "the limits of the y axis" },
    main: { takes: "TEXT", help: "the title" },
    sub: { takes: "TEXT", help: "the title below" },
    xlab: { takes: "TEXT", help: "the title of the x axis" },
    ylab: { takes: "TEXT", help: "the title of the y axis" },
    autoKey: { help: "a key to the groups; --no-auto-key removes it" },
    grid: { help: "a grid behind the data" },
    horizontal: { help: "categories up the side; --no-horizontal for along the foot" },
    aggregate: { takes: "NAME", help: "for rows that share a bar or dot: sum, mean, median, min, max or count" },
    stack: { help: "stack the groups' bars" },
    col: { takes: "LIST", parse: oneOrList, help: "colours" },
    fill: { takes: "LIST", parse: oneOrList, help: "colours of insides" },
    alpha: { takes: "LIST", parse: oneOrList, help: "opacities, from 0 to 1" },
    pch: { takes: "LIST", parse: oneOrList, help: "symbols" },
    cex: { takes: "LIST", parse: oneOrList, help: "sizes of symbols" },
    lty: { takes: "LIST", parse: oneOrList, help: "line types" },
    lwd: { takes: "LIST", parse: oneOrList, help: "line widths" },
    theme: { takes: "NAME|FILE", help: "default, dark, bw, or settings as JSON" },
    timeZone: { takes: "ZONE", help: "in which dates are read and labelled; UTC by default" },
    seed: { takes: "N", parse: number, help: "fixes jitter" },
  }),
  ...section("output", {
    width: { takes: "PIXELS", parse: number, help: "960 by default, at 96 to the inch" },
    height: { takes: "PIXELS", parse: number, help: "720 by default" },
    scale: { takes: "N", parse: number, help: "pixels of the image for each of those" },
    page: { takes: "N", parse: number, help: "only this page, from 0" },
  }),
  ...section("read", {
    format: { takes: "NAME", help: "csv, tsv, json, jsonl, parquet, arrow or xlsx" },
    sheet: { takes: "NAME", help: "the sheet of a workbook" },
    encoding: { takes: "NAME", help: "such as windows-1250 or shift_jis" },
    delimiter: { takes: "CHAR", parse: (text) => (/^(tab|\\t)$/.test(text) ? "\t" : text), help: "between fields" },
    decimal: { takes: "CHAR", help: "the decimal mark, . or ," },
    dateOrder: { takes: "ORDER", help: "dmy, mdy or ymd, for dates such as 03/04/2024" },
    types: { takes: "NAME=TYPE", repeats: true, parse: types, help: "a column's type: number, text, date or boolean" },
    missing: { takes: "TEXT", repeats: true, help: "a cell that means a missing value; may be repeated" },
    skipLines: { takes: "N", parse: number, help: "how many lines stand above the header" },
    header: { help: "the first row names the columns; --no-header if not" },
    keepTotals: { help: "keep a last row that begins with Total" },
    maxBytes: { takes: "SIZE", parse: bytes, help: "the limit on the unzipped data; 2GB by default" },
  }),
]);

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** The flag that gives an option a value, ready for a shell. */
export function spellFlag(option: string, value: unknown): string {
  if (typeof value === "boolean") return value ? flagOf(option) : `--no-${flagOf(option).slice(2)}`;
  const isPairs = typeof value === "object" && !Array.isArray(value);
  const text = isPairs
    ? Object.entries(value!)
        .map((pair) => pair.join("="))
        .join(",")
    : String(value);
  return `${flagOf(option)} ${/^[\w=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
}
