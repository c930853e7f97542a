// Marks are batches: one set of typed arrays for any number of points, lines, rings or labels.
import type { Color } from "./color.ts";
import type { MarkStyle } from "./drawing.ts";
import type { Font } from "./font.ts";
import type { SymbolName } from "./symbols.ts";
import type { Text } from "./text.ts";

/** One value for the whole mark, or one for each of its items: its points, runs, rings or labels. */
export type Each<T> = T | readonly T[];
export type EachNumber = number | Float64Array;
export type EachColor = Color | Uint32Array;

export interface Placed {
  /** In the coordinates of the layer. A point with a coordinate that is not finite is not drawn. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Pixels to the right and down, added after the layer's mapping. One for the mark, or one for each of `x`. */
  readonly dx: EachNumber;
  readonly dy: EachNumber;
}

export interface PointsMark extends Placed {
  readonly kind: "points";
  readonly symbol: Each<SymbolName>;
  /** A multiple of the layer's `pointRadius`. */
  readonly size: EachNumber;
  /** The outline of an open symbol, and the whole of a solid one. */
  readonly color: EachColor;
  /** The inside of an open symbol. */
  readonly fill: EachColor;
  readonly lineWidth: number;
}

/** Lengths of dashes and gaps in turn, in line widths (of at least a pixel). Empty for a solid line. */
export type Dash = readonly number[];

export interface ArrowHeads {
  readonly ends: "first" | "last" | "both";
  /** Of each barb, in pixels. */
  readonly length: number;
  /** Degrees between a barb and the shaft: 90 makes the cap of an error bar. */
  readonly angle: number;
}

/**
 * Each point that is not finite ends a run, so that the number of a run, by which it finds its colour, is the count of
 * such points before it. Runs may be empty.
 */
export interface LinesMark extends Placed {
  readonly kind: "lines";
  readonly color: EachColor;
  readonly lineWidth: number;
  readonly dash: Dash;
  readonly arrows?: ArrowHeads;
}

/** Rings are separated and numbered as the runs of a {@link LinesMark} are. Each is filled, then stroked, in turn. */
export interface PolygonMark extends Placed {
  readonly kind: "polygon";
  readonly fill: EachColor;
  readonly stroke: EachColor;
  readonly lineWidth: number;
  readonly dash: Dash;
}

/** Each label is one line of text. */
export interface TextMark extends Placed {
  readonly kind: "text";
  readonly labels: readonly Text[];
  readonly font: Font;
  readonly color: EachColor;
  /** The point of the label's box that sits at `x`, `y`, as fractions from its left and from its top. */
  readonly anchor: readonly [number, number];
  /** Degrees counterclockwise, about the anchor. */
  readonly angle: number;
}

/** A grid of rectangles. `x` and `y` are their edges, in order, and `color` has one for each, x running fastest. */
export interface CellsMark extends Placed {
  readonly kind: "cells";
  readonly color: Uint32Array;
}

/** A call that drew something which can be pointed at. It may have made several marks. */
export interface Call extends Placed, Pick<MarkStyle, "rows" | "tip"> {
  readonly kind: "points" | "lines" | "rects" | "polygons" | "cells";
  /** For each ring, which of the call's items it is. */
  readonly items?: readonly number[];
}

/** Where a panel's mark came from. Renderers have no use for it. */
export interface Origin {
  readonly call?: Call;
  /** The level of the group that drew it, or `null` for the packet. */
  readonly level: number | null;
}

export type Mark = (PointsMark | LinesMark | PolygonMark | TextMark | CellsMark) & { readonly origin?: Origin };

/** The value for item `i` of a mark. */
export function numberAt(values: EachNumber | EachColor, i: number): number {
  return typeof values === "number" ? values : values[i];
}
