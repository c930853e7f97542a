// A block is a few lines of text in one lettering, measured.
import { largest } from "../../base/lists.ts";
import { type Lettering, linePitch } from "../../scene/lettering.ts";
import { type Text, textHeight, textWidth } from "../../scene/text.ts";
import type { Size } from "../../trellis/grid.ts";

export interface Block extends Size {
  readonly lines: readonly Text[];
  readonly lettering: Lettering;
}

export type Point = readonly [number, number];

export function blockOf(lines: readonly Text[], lettering: Lettering): Block {
  return {
    lines,
    lettering,
    width: largest(lines, (line) => textWidth(line, lettering.font)),
    height: heightOf(lines.length, lettering),
  };
}

export function heightOf(lineCount: number, lettering: Lettering): number {
  return textHeight(lettering.font) + (lineCount - 1) * linePitch(lettering);
}

/** The direction in which text runs at an angle, with y downwards. */
export function directionOf(angle: number): Point {
  const exact = (value: number): number => (Math.abs(value) < 1e-9 ? 0 : value);
  return [exact(Math.cos((angle * Math.PI) / 180)), exact(-Math.sin((angle * Math.PI) / 180))];
}

/** The corners of a rectangle that is turned about its anchor, relative to that point. */
export function cornersOf({ width, height }: Size, anchor: Point, angle: number): Point[] {
  const [ux, uy] = directionOf(angle);
  const corner = (across: number, down: number): Point => {
    const [x, y] = [(across - anchor[0]) * width, (down - anchor[1]) * height];
    return [x * ux - y * uy, x * uy + y * ux];
  };
  return [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)];
}

/** The least and greatest reach of some points in a direction. */
export function reachOf(points: readonly Point[], [ux, uy]: Point): [number, number] {
  const distances = points.map(([x, y]) => x * ux + y * uy);
  return [Math.min(...distances), Math.max(...distances)];
}
