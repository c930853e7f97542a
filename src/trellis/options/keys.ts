import {
  boolean,
  check,
  type Check,
  either,
  fields,
  fraction,
  isRecord,
  listOf,
  nonNegative,
  number,
  oneOf,
  oneOrMany,
  orNull,
  positive,
  type Schema,
  string,
  whole,
} from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { isMath, label, type Label } from "../../scene/math.ts";
import {
  fontSchema,
  type FontStyle,
  lineSchema,
  type LineStyle,
  type OneOrMany,
  paint,
  type Paint,
  polygonSchema,
  type PolygonStyle,
  type Style,
  styleSchema,
  symbolSchema,
  type SymbolStyle,
} from "../../scene/style.ts";
import type { Side } from "./scales.ts";
import { type Inset, insetSchema, isInset } from "./titles.ts";

type Justification = "left" | "center" | "centre" | "right" | "bottom" | "top" | number;

/** Beside the panels, by `space`, or over them, by `x`, `y` and `corner`. */
export interface KeyPlacement {
  /** By default the top if the key fits in one row, and else the right. */
  readonly space?: Side | "inside";
  /** Where the key's `corner` goes, as a fraction of the panels' region from its left. */
  readonly x?: number;
  /** Where the key's `corner` goes, as a fraction of the panels' region from its bottom. */
  readonly y?: number;
  /** A point of the key, as fractions from its left and bottom. The default is `[0, 1]`. */
  readonly corner?: readonly number[];
  /** Where the key sits along its side: a name or a fraction, or a horizontal and a vertical one. */
  readonly just?: Justification | readonly Justification[];
}

export interface KeyText extends Pick<Style, "col" | "alpha" | "cex">, FontStyle {
  readonly labels: readonly Label[];
  /** 0, the default, sets the labels flush left, and 1 flush right. */
  readonly adj?: number;
}

export interface KeyLines extends LineStyle, SymbolStyle {
  /** "l" is a line, "p" a point, and "b" or "o" both. */
  readonly type?: OneOrMany<"l" | "p" | "b" | "o">;
  /** The width of the column, in characters. */
  readonly size?: number;
}

export interface KeyRectangles extends PolygonStyle {
  /** The width of the column, in characters. */
  readonly size?: number;
  /** A fraction of the usual height. */
  readonly height?: OneOrMany<number>;
}

/**
 * A key is made of the columns `text`, `points`, `lines` and `rectangles`, in the order written; a list repeats one.
 * A style that a column lacks comes from the key itself, and then from the plot's groups.
 */
export interface KeyOptions extends KeyPlacement, Omit<KeyLines, "size">, FontStyle {
  /** A column of labels, or several. */
  readonly text?: string | readonly Label[] | KeyText | readonly KeyText[];
  /** A column of symbols, or several. */
  readonly points?: boolean | SymbolStyle | readonly SymbolStyle[];
  /** A column of lines, or several. */
  readonly lines?: boolean | KeyLines | readonly KeyLines[];
  /** A column of filled boxes, or several. */
  readonly rectangles?: boolean | KeyRectangles | readonly KeyRectangles[];
  /** As in the columns. */
  readonly size?: number;
  /** The height of rectangles, as a fraction of the usual one. */
  readonly height?: OneOrMany<number>;
  /** 0, the default, sets labels flush left, and 1 flush right. */
  readonly adj?: number;
  /** How many points a line of type "b" or "o" has. The default is 1. */
  readonly divide?: number;
  /** `false` stops short columns from being recycled to the length of the longest. */
  readonly rep?: boolean;
  /** Lists the entries from last to first, as they stand in a stack. */
  readonly reverseRows?: boolean;
  /** Side-by-side blocks. By default as many as suit the key's side. */
  readonly columns?: number;
  /** The space after each column, in characters; recycled. */
  readonly between?: number | readonly number[];
  /** The further space between blocks, in characters. */
  readonly betweenColumns?: number;
  /** The space about each row, as a multiple of the usual one. */
  readonly paddingText?: number;
  /** By default, the name of a grouping variable whose levels are numbers. */
  readonly title?: Label | null;
  /** The size of the title, as a multiple of the usual one. */
  readonly cexTitle?: number;
  /** The height of the title's row, in multiples of its own. */
  readonly linesTitle?: number;
  /** A key over the panels has the page's colour behind it, unless `transparent`. */
  readonly background?: Paint;
  /** The opacity of the background. */
  readonly alphaBackground?: number;
  /** Leaves the background out. */
  readonly transparent?: boolean;
  /** A frame, or its colour. */
  readonly border?: boolean | Paint;
}

export type Legend = KeyOptions | (Inset & KeyPlacement);

/** Keys and drawn legends, by the place where they go. */
export type Legends = { readonly [Place in Side | "inside"]?: Legend | readonly Legend[] };

const placementSchema: Schema<KeyPlacement> = {
  space: oneOf("top", "bottom", "left", "right", "inside"),
  x: number,
  y: number,
  corner: listOf(number, 2, 2),
  just: oneOrMany(either(oneOf("left", "center", "centre", "right", "bottom", "top"), fraction), 1, 2),
};

const labels = listOf(label);
const { col, alpha, cex } = styleSchema;
const textColumn = fields<KeyText>({ labels, col, alpha, cex, ...fontSchema, adj: fraction }, ["labels"]);
const linesSchema: Schema<KeyLines> = {
  ...lineSchema,
  ...symbolSchema,
  type: oneOrMany(oneOf("l", "p", "b", "o")),
  size: positive,
};
const height = oneOrMany(fraction);

/** Whether a key's `text` is just its labels. */
export function isLabelList(text: unknown): text is readonly Label[] {
  return Array.isArray(text) && !text.some((item) => isRecord(item) && !isMath(item));
}

const keyFields = fields<KeyOptions>({
  text: either(string, { ...labels, takes: "a list of labels", fits: isLabelList }, oneOrMany(textColumn)),
  points: either(boolean, oneOrMany(fields(symbolSchema))),
  lines: either(boolean, oneOrMany(fields(linesSchema))),
  rectangles: either(boolean, oneOrMany(fields<KeyRectangles>({ ...polygonSchema, size: positive, height }))),
  ...placementSchema,
  ...linesSchema,
  ...fontSchema,
  height,
  adj: fraction,
  divide: whole(1, 20),
  rep: boolean,
  reverseRows: boolean,
  columns: whole(1),
  between: oneOrMany(nonNegative),
  betweenColumns: nonNegative,
  paddingText: nonNegative,
  title: orNull(label),
  cexTitle: positive,
  linesTitle: positive,
  background: paint,
  alphaBackground: fraction,
  transparent: boolean,
  border: either(boolean, paint),
});

export const keyCheck: Check = {
  ...keyFields,
  inside(value, name) {
    keyFields.inside?.(value, name);
    const { space = "inside", x, y, corner } = value as KeyOptions;
    if (space === "inside" || (x ?? y ?? corner) === undefined) return;
    throw new TrellisError(
      "bad-option",
      `${name} takes either a space beside the panels, or x, y and corner over them.`,
    );
  },
};

const drawn = fields<Inset & KeyPlacement>({ ...insetSchema, ...placementSchema }, ["width", "height", "draw"]);
const legend = oneOrMany(either({ ...drawn, fits: isInset }, keyCheck));

export const legendsCheck: Check = fields<Legends>({
  top: legend,
  bottom: legend,
  left: legend,
  right: legend,
  inside: legend,
});

/** A key for the `key` option, with a row for each label in the style of each group. It shows points by default. */
export function simpleKey(text: readonly Label[], options: Omit<KeyOptions, "text"> = {}): KeyOptions {
  check(options, keyCheck, "simpleKey");
  const { lines = false, rectangles = false, points = !lines && !rectangles, ...rest } = options;
  const key = { rectangles, lines, points, text, ...rest };
  check(key, keyCheck, "simpleKey");
  return key;
}
