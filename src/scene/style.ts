// Graphical parameters, under R's names.
import {
  type Check,
  either,
  fraction,
  isList,
  nonNegative,
  oneOf,
  oneOrMany,
  orNull,
  positive,
  type Schema,
  string,
  where,
} from "../base/check.ts";
import { pick } from "../base/records.ts";
import { parseColor } from "./color.ts";
import type { Typeface } from "./font.ts";
import type { Dash } from "./marks.ts";
import { type SymbolKeyword, symbolOf } from "./symbols.ts";
import { isTypeface } from "./typeface.ts";

/** One value, or a list of them that is recycled over the things drawn. */
export type OneOrMany<T> = T | ArrayLike<T>;

/** A CSS colour, or one of R's colour names. `null` draws nothing. */
export type Paint = string | null;

/** R's symbol numbers 0 to 25, a symbol's name, or one character, which is drawn as text. */
export type Pch = number | SymbolKeyword | (string & {});

const DASHES = {
  blank: null,
  solid: [],
  dashed: [4, 4],
  dotted: [1, 3],
  dotdash: [1, 3, 4, 3],
  longdash: [7, 3],
  twodash: [2, 2, 6, 2],
} as const;

/** R's line types 0 to 6, their names, or hexadecimal lengths of dashes and gaps, such as "42". */
export type LineType = number | keyof typeof DASHES | (string & {});

/** How points, lines and polygons look. Each kind of mark reads the parameters that apply to it. */
export interface Style {
  /** The colour of points, lines and text, and of the inside of a polygon that has no `fill`. */
  readonly col?: OneOrMany<Paint>;
  /** The inside of an open symbol or a polygon. By default a symbol's is a tint of its `col`. */
  readonly fill?: OneOrMany<Paint>;
  /** The outline of a polygon. By default a shade of its inside, or `col` when `fill` is given too. */
  readonly border?: OneOrMany<Paint>;
  /** Opacity, from 0 to 1. */
  readonly alpha?: OneOrMany<number>;
  /** The plotting symbol. */
  readonly pch?: OneOrMany<Pch>;
  /** The size of symbols and text, as a multiple of the usual one. */
  readonly cex?: OneOrMany<number>;
  /** The line type. */
  readonly lty?: OneOrMany<LineType>;
  /** The line width, in pixels. */
  readonly lwd?: OneOrMany<number>;
}

export type SymbolStyle = Pick<Style, "col" | "fill" | "alpha" | "pch" | "cex" | "lwd">;
export type LineStyle = Pick<Style, "col" | "alpha" | "lty" | "lwd">;
export type PolygonStyle = Pick<Style, "col" | "fill" | "border" | "alpha" | "lty" | "lwd">;

export interface FontStyle {
  /** 1 is plain, 2 bold, 3 italic, and 4 both. */
  readonly font?: 1 | 2 | 3 | 4;
  /** The same as `font`, by name. */
  readonly fontface?: "plain" | "bold" | "italic" | "oblique" | "bold.italic" | 1 | 2 | 3 | 4;
  /** A `typeface()`, or the name of an installed family, such as "serif". */
  readonly fontfamily?: string | Typeface;
  /** The distance between lines, as a multiple of the usual one. */
  readonly lineheight?: number;
}

/** How a title, strip, axis or key is lettered. */
export interface TextStyle extends FontStyle {
  /** The colour of the text. */
  readonly col?: Paint;
  /** Opacity, from 0 to 1. */
  readonly alpha?: number;
  /** The size, as a multiple of the usual one. */
  readonly cex?: number;
}

/** The dashes of a line type: `null` for a blank line, and `undefined` for what is no line type. */
export function dashOf(lty: unknown): Dash | null | undefined {
  if (typeof lty === "number") return Object.values(DASHES)[lty];
  if (typeof lty !== "string") return undefined;
  if (Object.hasOwn(DASHES, lty)) return DASHES[lty as keyof typeof DASHES];
  return /^([1-9a-f]{2}){1,4}$/i.test(lty) ? Array.from(lty, (digit) => parseInt(digit, 16)) : undefined;
}

export const paint: Check = orNull(
  where(
    'a colour, such as "steelblue" or "#1f77b4"',
    (value) => typeof value === "string" && parseColor(value) !== undefined,
  ),
);

const pch: Check = where(
  'a symbol: a number from 0 to 25, a name such as "circle" or "filled-square", or one character',
  (value) =>
    (typeof value === "number" || typeof value === "string") &&
    (symbolOf(value) !== undefined || (typeof value === "string" && [...value].length === 1)),
);

const lty: Check = where(
  'a line type: a number from 0 to 6, or a name such as "solid", "dashed" or "dotted"',
  (value) => dashOf(value) !== undefined,
);

// A size worked out from a column may be missing, and that point is then left out.
const size: Check = where("a number of 0 or more", (value) => Number.isNaN(value) || nonNegative.fits(value));

export const styleSchema: Schema<Style> = {
  col: oneOrMany(paint, 0),
  fill: oneOrMany(paint, 0),
  border: oneOrMany(paint, 0),
  alpha: oneOrMany(fraction, 0),
  pch: oneOrMany(pch, 0),
  cex: either(nonNegative, oneOrMany(size, 0)),
  lty: oneOrMany(lty, 0),
  lwd: oneOrMany(nonNegative, 0),
};

export const symbolSchema: Schema<SymbolStyle> = pick(styleSchema, ["col", "fill", "alpha", "pch", "cex", "lwd"]);
export const lineSchema: Schema<LineStyle> = pick(styleSchema, ["col", "alpha", "lty", "lwd"]);
export const polygonSchema: Schema<PolygonStyle> = pick(styleSchema, ["col", "fill", "border", "alpha", "lty", "lwd"]);

export const fontSchema: Schema<FontStyle> = {
  font: oneOf(1, 2, 3, 4),
  fontface: oneOf("plain", "bold", "italic", "oblique", "bold.italic", 1, 2, 3, 4),
  fontfamily: either(string, where("a typeface()", isTypeface)),
  lineheight: positive,
};

export const textSchema: Schema<TextStyle> = { ...fontSchema, col: paint, alpha: fraction, cex: positive };

/** The value that item `i` takes from a parameter. */
export function recycled<T>(values: OneOrMany<T>, i: number): T {
  return isMany(values) ? values[i % values.length] : values;
}

export function isMany<T>(values: OneOrMany<T>): values is ArrayLike<T> {
  return isList(values);
}

/** A style with each of its lists replaced by `change(list)`. A pair for `adj` is one value, and stays. */
export function mapLists<S extends object>(style: S, change: (list: ArrayLike<unknown>) => unknown): S {
  const entries = Object.entries(style).map(([key, value]) => [
    key,
    isList(value) && key !== "adj" ? change(value) : value,
  ]);
  return Object.fromEntries(entries) as S;
}

/** The style of item `i` alone. */
export function styleAt<S extends object>(style: S, i: number): S {
  return mapLists(style, (list) => recycled(list, i));
}
