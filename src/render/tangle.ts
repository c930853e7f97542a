// The fast path for a line that crosses itself very often, such as one through unsorted or noisy data. A canvas takes
// time quadratic in the vertices to stroke it; here each segment only darkens the pixels near it.
import type { Box } from "../scene/scene.ts";
import type { Grid, Path, Pen } from "./surface.ts";

const FEWEST_VERTICES = 500;
/** A line is a tangle if it is this many times as long as its box is wide and high. */
const LEAST_WINDING = 4;

// Each pixel is sampled at 16 places, no two in the same row or column, given from its centre.
const SAMPLES = 16;
const ALL_SAMPLES = 0xffff;
const sampleX = (sample: number): number => (sample - 7.5) / SAMPLES;
const sampleY = (sample: number): number => (((7 * sample + 3) & 15) - 7.5) / SAMPLES;

/** The device pixels that a line covers if it is a tangle, and otherwise `undefined`. */
export function tangleBox(path: Path, pen: Pen, grid: Grid): Box | undefined {
  if (path.length < 2 * FEWEST_VERTICES) return undefined;
  let [left, right, top, bottom, length] = [path[0], path[0], path[1], path[1], 0];
  for (let i = 2; i < path.length; i += 2) {
    left = Math.min(left, path[i]);
    right = Math.max(right, path[i]);
    top = Math.min(top, path[i + 1]);
    bottom = Math.max(bottom, path[i + 1]);
    length += Math.abs(path[i] - path[i - 2]) + Math.abs(path[i + 1] - path[i - 1]);
  }
  if (length <= LEAST_WINDING * (right - left + bottom - top)) return undefined;
  const margin = Math.ceil((pen.width * grid.scale) / 2) + 1;
  const side = (extent: number): number => Math.ceil(extent * grid.scale) + 2 * margin + 1;
  const [x, y] = [Math.floor(left * grid.scale + grid.left) - margin, Math.floor(top * grid.scale + grid.top) - margin];
  return { x, y, width: side(right - left), height: side(bottom - top) };
}

/** Fills the empty data of an image with the part of the line that is in a box of device pixels. */
export function strokeTangle(path: Path, pen: Pen, grid: Grid, box: Box, rgba: Uint8ClampedArray): void {
  const coverage = new Coverage(box, pen, grid.scale);
  // Whole coordinates are the centres of pixels.
  const [left, top] = [grid.left - box.x - 0.5, grid.top - box.y - 0.5];
  for (let i = 2; i < path.length; i += 2) {
    const x = path[i - 2] * grid.scale + left;
    const y = path[i - 1] * grid.scale + top;
    coverage.addSegment(x, y, (path[i] - path[i - 2]) * grid.scale, (path[i + 1] - path[i - 1]) * grid.scale);
  }
  const { color } = pen;
  for (let i = 0; i < coverage.samples.length; i++) {
    let covered = 0;
    for (let bits = coverage.samples[i]; bits !== 0; bits &= bits - 1) covered++;
    if (covered === 0) continue;
    rgba[4 * i] = color >>> 24;
    rgba[4 * i + 1] = (color >>> 16) & 255;
    rgba[4 * i + 2] = (color >>> 8) & 255;
    rgba[4 * i + 3] = (covered / SAMPLES) * (color & 255);
  }
}

/** Which parts of each pixel are under a line. */
class Coverage {
  /** A bit for each sample of each pixel. */
  readonly samples: Uint16Array;
  private readonly box: Box;
  private readonly lineWidth: number;
  private readonly dash: readonly number[];
  private readonly period: number;
  private travelled = 0;

  constructor(box: Box, { width, dash }: Pen, scale: number) {
    this.samples = new Uint16Array(box.width * box.height);
    this.box = box;
    this.lineWidth = width * scale;
    // An odd number of lengths takes two rounds to repeat.
    this.dash = [...dash, ...dash].map((length) => length * scale);
    this.period = this.dash.reduce((sum, length) => sum + length, 0);
  }

  addSegment(x: number, y: number, dx: number, dy: number): void {
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length === 0) return;
    const { samples, box, lineWidth } = this;
    const reach = lineWidth / 2 + Math.SQRT1_2;
    const isFlat = Math.abs(dy) < 1e-9;
    const slope = isFlat ? 0 : dx / dy;
    const spread = isFlat ? Infinity : (reach * length) / Math.abs(dy);
    const left = Math.max(0, Math.min(x, x + dx) - reach);
    const right = Math.min(box.width - 1, Math.max(x, x + dx) + reach);
    const lastRow = Math.min(box.height - 1, Math.max(y, y + dy) + reach);
    for (let row = Math.max(0, Math.ceil(Math.min(y, y + dy) - reach)) | 0; row <= lastRow; row++) {
      const middle = x + (row - y) * slope;
      const last = Math.min(right, middle + spread);
      for (let column = Math.ceil(Math.max(left, middle - spread)) | 0; column <= last; column++) {
        const at = row * box.width + column;
        if (samples[at] !== ALL_SAMPLES)
          samples[at] |= this.samplesUnder(column - x, row - y, dx, dy, length, samples[at]);
      }
    }
    this.travelled += length;
  }

  /** The samples, other than those `known`, that a segment from the origin covers in the pixel centred at `x`, `y`. */
  private samplesUnder(x: number, y: number, dx: number, dy: number, length: number, known: number): number {
    const limit = (this.lineWidth / 2) ** 2;
    const inverse = 1 / (length * length);
    let found = 0;
    for (let open = ALL_SAMPLES & ~known; open !== 0; open &= open - 1) {
      const sample = 31 - Math.clz32(open & -open);
      const u = x + sampleX(sample);
      const v = y + sampleY(sample);
      const projected = (u * dx + v * dy) * inverse;
      const along = projected < 0 ? 0 : projected > 1 ? 1 : projected;
      if ((u - along * dx) ** 2 + (v - along * dy) ** 2 > limit) continue;
      if (this.period === 0 || !this.isInGap(this.travelled + along * length)) found |= 1 << sample;
    }
    return found;
  }

  private isInGap(distance: number): boolean {
    let part = 0;
    for (let rest = distance % this.period; rest >= this.dash[part]; part++) rest -= this.dash[part];
    return part % 2 === 1;
  }
}
