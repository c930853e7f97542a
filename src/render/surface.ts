// What each output format has to be able to draw. All lengths are in CSS pixels, and all are finite.
import type { Color } from "../scene/color.ts";
import type { CellsMark, PointsMark } from "../scene/marks.ts";
import type { Box, Mapping } from "../scene/scene.ts";
import type { Piece } from "../scene/text.ts";

/** The x and y of each vertex in turn. */
export type Path = number[];

export interface Pen {
  readonly color: Color;
  readonly width: number;
  /** Lengths of dashes and gaps in turn. */
  readonly dash: readonly number[];
  readonly cap: "butt" | "round";
  readonly join: "miter" | "round";
}

/** One line of text, placed. */
export interface Label {
  /** The anchor, about which the text turns. */
  readonly x: number;
  readonly y: number;
  /** Degrees counterclockwise. */
  readonly angle: number;
  readonly color: Color;
  /** Which part of each piece stays put if it comes out narrower than it was measured. */
  readonly align: "left" | "center" | "right";
  /** With that part's place on the baseline, from the anchor and before turning. */
  readonly pieces: readonly (Piece & { readonly x: number; readonly y: number })[];
}

/** The pixels of the device: the CSS pixel `x` falls on `x * scale + left`. */
export interface Grid {
  readonly scale: number;
  readonly left: number;
  readonly top: number;
}

/** How one layer meets the page. */
export interface View {
  readonly x: Mapping;
  readonly y: Mapping;
  /** Nothing shows outside this. */
  readonly bounds: Box;
  readonly pointRadius: number;
  /** Absent where there are no pixels to align with. */
  readonly grid: Grid | undefined;
}

export interface Surface {
  readonly grid: Grid | undefined;
  /** Cuts off at the box whatever `draw` draws. */
  clipped(box: Box, draw: () => void): void;
  line(path: Path, pen: Pen): void;
  /** Fills, then strokes. Either colour may be invisible. */
  ring(path: Path, fill: Color, pen: Pen): void;
  /** Marks that follow one another in a layer come together, so that they can be drawn as one batch. */
  points(marks: readonly PointsMark[], view: View): void;
  /** Draws the cells as an image. False if this surface cannot. */
  cells(mark: CellsMark, view: View): boolean;
  label(label: Label): void;
}

export function isVisible(color: Color): boolean {
  return (color & 255) !== 0;
}

/** The box with `margin` more on every side. */
export function grown({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** False for a point that is not finite. */
export function contains(box: Box, x: number, y: number): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

/** What two boxes share. Its width or height is 0 if they share nothing. */
export function overlap(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

/** The size in device pixels of a side of the page. */
export function devicePixels(length: number, scale: number): number {
  return Math.max(1, Math.round(length * scale));
}
