import type { Color } from "./color.ts";
import type { Mark } from "./marks.ts";

/** A rectangle in CSS pixels, from the top left of the page. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The values at the left and right of a box, or at its bottom and top. The first may be the larger. */
export type Limits = readonly [number, number];

/** Marks that share one linear mapping to the page. */
export interface Layer {
  readonly box: Box;
  readonly xlim: Limits;
  readonly ylim: Limits;
  /** Whether the drawing is cut off at the box. */
  readonly clip: boolean;
  /** The radius, in pixels, of a circle of size 1. */
  readonly pointRadius: number;
  readonly marks: readonly Mark[];
}

/** One page: all that a renderer needs. Layers are drawn in order. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly background: Color;
  readonly layers: readonly Layer[];
  /** What the page shows, in words, for those who cannot see it. */
  readonly title: string;
  readonly description: string;
}

/** A value `v` falls on the pixel `(v - from) * scale + offset`. Subtracting first keeps large values precise. */
export interface Mapping {
  readonly from: number;
  readonly scale: number;
  readonly offset: number;
}

export function mappingsOf({ box, xlim, ylim }: Pick<Layer, "box" | "xlim" | "ylim">): { x: Mapping; y: Mapping } {
  return {
    x: { from: xlim[0], scale: box.width / (xlim[1] - xlim[0]), offset: box.x },
    y: { from: ylim[1], scale: box.height / (ylim[0] - ylim[1]), offset: box.y },
  };
}

export function toPixel({ from, scale, offset }: Mapping, value: number): number {
  return (value - from) * scale + offset;
}

export function fromPixel({ from, scale, offset }: Mapping, pixel: number): number {
  return (pixel - offset) / scale + from;
}

/** A layer whose coordinates are the page's own pixels. */
export function pixelLayer(marks: readonly Mark[], pointRadius: number = 3): Layer {
  return { box: { x: 0, y: 0, width: 1, height: 1 }, xlim: [0, 1], ylim: [1, 0], clip: false, pointRadius, marks };
}
