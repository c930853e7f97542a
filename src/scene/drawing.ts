// What a panel, strip or legend function draws with.
import {
  callback,
  type Check,
  either,
  fields,
  isList,
  listOf,
  nonNegative,
  number,
  oneOf,
  oneOrMany,
  orNull,
  type Schema,
  string,
  where,
} from "../base/check.ts";
import type { Label } from "./math.ts";
import type { Limits } from "./scene.ts";
import { fontSchema, type FontStyle, type OneOrMany, type Paint, type Style, styleSchema } from "./style.ts";
import type { Theme } from "./theme.ts";

/** One position for all items, or one for each. A category may be given by its label. Missing ones are not drawn. */
export type Coordinates = OneOrMany<number | Date | string | null | undefined>;

/** "data" is the coordinates of `xlim` and `ylim`. "panel" runs from 0 at the left or bottom to 1. */
export type Units = "data" | "panel";

export interface MarkStyle extends Style {
  /** The units of the coordinates, for both axes or each. The default is "data". */
  readonly units?: Units | { readonly x?: Units; readonly y?: Units };
  /** Pixels to the right. */
  readonly dx?: OneOrMany<number>;
  /** Pixels down. */
  readonly dy?: OneOrMany<number>;
  /**
   * For hovering and brushing: the row of the data, as in `p.subscripts`, that each item stands for. By default rows are
   * recognized by their values or their count. `null` says that there are none.
   */
  readonly rows?: ArrayLike<number> | ((item: number) => number) | null;
  /** What hovering over each point or polygon shows, in place of its row. `null` shows nothing. */
  readonly tip?: OneOrMany<string> | ((item: number) => string) | null;
}

export interface ArrowStyle extends MarkStyle {
  /** Where the heads are. The default is "last". */
  readonly ends?: "first" | "last" | "both";
  /** The length of a head in pixels. The default is 8. */
  readonly length?: number;
  /** Degrees between a head and its shaft: 90 makes an error bar. The default is 25. */
  readonly angle?: number;
}

export type TextPosition = "below" | "left" | "above" | "right" | 1 | 2 | 3 | 4;

export interface TextMarkStyle extends MarkStyle, FontStyle {
  /** The point of the label that sits at its position: 0 is left or bottom, 1 right or top. The default is 0.5. */
  readonly adj?: number | readonly number[];
  /** Puts the label beside its position, in place of `adj`. */
  readonly pos?: OneOrMany<TextPosition>;
  /** The gap that `pos` leaves, in ems. The default is 0.5. */
  readonly offset?: number;
  /** Degrees counterclockwise. */
  readonly rot?: OneOrMany<number>;
}

/** Records marks. Nothing is drawn until the plot is shown, so the same calls serve every format. */
export interface Drawing {
  /** The coordinates of the left and right edges. */
  readonly xlim: Limits;
  /** The coordinates of the bottom and top edges. */
  readonly ylim: Limits;
  readonly theme: Theme;
  points(x: Coordinates, y: Coordinates, style?: MarkStyle): void;
  /** A missing point breaks the line. A style list has a value for each point, or else for each unbroken run. */
  lines(x: Coordinates, y: Coordinates, style?: MarkStyle): void;
  /** A missing point starts another polygon. A style list has a value for each polygon. */
  polygon(x: Coordinates, y: Coordinates, style?: MarkStyle): void;
  segments(x0: Coordinates, y0: Coordinates, x1: Coordinates, y1: Coordinates, style?: MarkStyle): void;
  arrows(x0: Coordinates, y0: Coordinates, x1: Coordinates, y1: Coordinates, style?: ArrowStyle): void;
  /** Rectangles, from one corner to the opposite one. */
  rect(x0: Coordinates, y0: Coordinates, x1: Coordinates, y1: Coordinates, style?: MarkStyle): void;
  /** A grid of cells between the edges `x` and `y`, with a colour for each, x running fastest. It suits millions. */
  cells(x: ArrayLike<number>, y: ArrayLike<number>, col: ArrayLike<Paint>): void;
  text(
    x: Coordinates,
    y: Coordinates,
    labels: OneOrMany<Label | bigint | boolean | Date | null | undefined>,
    style?: TextMarkStyle,
  ): void;
}

/** A drawing whose size on the page, in pixels, is known. */
export interface SizedDrawing extends Drawing {
  readonly width: number;
  readonly height: number;
  /** How far beyond its limits it can draw before it is cut off. Only `cloud` and `wireframe` leave any room. */
  readonly margin: number;
}

const units: Check = oneOf("data", "panel");

export const markSchema: Schema<MarkStyle> = {
  ...styleSchema,
  units: either(units, fields({ x: units, y: units })),
  dx: oneOrMany(number, 0),
  dy: oneOrMany(number, 0),
  rows: orNull(either(where("a list of row numbers", isList), callback)),
  tip: orNull(either(oneOrMany(string, 0), callback)),
};

export const arrowSchema: Schema<ArrowStyle> = {
  ...markSchema,
  ends: oneOf("first", "last", "both"),
  length: nonNegative,
  angle: number,
};

export const textMarkSchema: Schema<TextMarkStyle> = {
  ...markSchema,
  ...fontSchema,
  adj: either(number, listOf(number, 2, 2)),
  pos: oneOrMany(oneOf("below", "left", "above", "right", 1, 2, 3, 4), 0),
  offset: number,
  rot: oneOrMany(number, 0),
};
