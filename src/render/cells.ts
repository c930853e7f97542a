// A grid of cells: as rectangles when they are few, and else as an image in which each pixel averages its cells.
import type { CellsMark } from "../scene/marks.ts";
import { type Box, toPixel } from "../scene/scene.ts";
import type { Bitmap } from "./raster.ts";
import { type Grid, overlap, type View } from "./surface.ts";

/** More cells than this make an image. */
export const MOST_DRAWN_CELLS = 10_000;

export interface CellImage extends Bitmap {
  /** In the grid's pixels, and in CSS pixels. */
  readonly region: Box;
  readonly box: Box;
}

export function cellImage({ x, y, color }: CellsMark, view: View, { scale, left, top }: Grid): CellImage {
  const across = x.map((edge) => toPixel(view.x, edge) * scale + left);
  const down = y.map((edge) => toPixel(view.y, edge) * scale + top);
  const { bounds } = view;
  const region = overlap(
    wholePixels(across, down),
    wholePixels(
      [bounds.x, bounds.x + bounds.width].map((v) => v * scale + left),
      [bounds.y, bounds.y + bounds.height].map((v) => v * scale + top),
    ),
  );
  const { width, height } = region;
  const [columns, rows] = [cellsUnder(across, region.x, width), cellsUnder(down, region.y, height)];
  const rgba = new Uint8ClampedArray(4 * width * height);
  for (let py = 0; py < height; py++) {
    for (let px = 0; px < width; px++) {
      average(
        color,
        x.length - 1,
        columns[2 * px],
        columns[2 * px + 1],
        rows[2 * py],
        rows[2 * py + 1],
        rgba,
        4 * (py * width + px),
      );
    }
  }
  return {
    width,
    height,
    rgba,
    region,
    box: { x: (region.x - left) / scale, y: (region.y - top) / scale, width: width / scale, height: height / scale },
  };
}

function wholePixels(across: ArrayLike<number>, down: ArrayLike<number>): Box {
  const [[x, right], [y, bottom]] = [across, down].map((edges) =>
    [edges[0], edges[edges.length - 1]].map(Math.round).sort((a, b) => a - b),
  );
  return { x, y, width: right - x, height: bottom - y };
}

/** For each pixel, the first and last cell that it shows: the one under its middle, and all whose middles are in it. */
function cellsUnder(edges: Float64Array, start: number, length: number): Int32Array {
  const ranges = new Int32Array(2 * length).map((_, i) => (i % 2 === 0 ? edges.length : -1));
  for (let cell = 0; cell + 1 < edges.length; cell++) {
    const [low, high] = [
      Math.min(edges[cell], edges[cell + 1]) - start,
      Math.max(edges[cell], edges[cell + 1]) - start,
    ];
    const middle = Math.floor((low + high) / 2);
    const last = Math.min(length - 1, Math.max(Math.round(high) - 1, middle));
    for (let pixel = Math.max(0, Math.min(Math.round(low), middle)); pixel <= last; pixel++) {
      ranges[2 * pixel] = Math.min(ranges[2 * pixel], cell);
      ranges[2 * pixel + 1] = Math.max(ranges[2 * pixel + 1], cell);
    }
  }
  return ranges;
}

function average(
  colors: Uint32Array,
  stride: number,
  left: number,
  right: number,
  first: number,
  last: number,
  rgba: Uint8ClampedArray,
  at: number,
): void {
  let red = 0;
  let green = 0;
  let blue = 0;
  let opacity = 0;
  for (let row = first; row <= last; row++) {
    for (let column = left; column <= right; column++) {
      const color = colors[row * stride + column];
      const alpha = color & 255;
      red += (color >>> 24) * alpha;
      green += ((color >>> 16) & 255) * alpha;
      blue += ((color >>> 8) & 255) * alpha;
      opacity += alpha;
    }
  }
  if (opacity === 0) return;
  rgba[at] = red / opacity;
  rgba[at + 1] = green / opacity;
  rgba[at + 2] = blue / opacity;
  rgba[at + 3] = opacity / ((right - left + 1) * (last - first + 1));
}

/** The grid of a vector file's image: twice the page's pixels, unless that would be huge. */
export function vectorGrid({ bounds }: View): Grid {
  return { scale: Math.min(2, Math.sqrt(4e6 / (bounds.width * bounds.height))), left: 0, top: 0 };
}
