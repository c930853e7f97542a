// How much of each pixel a symbol covers, worked out from its outline so that no canvas is needed.
import { isSolid, symbolOutline, type Outline, type SymbolName } from "../scene/symbols.ts";
import { symbolReach } from "./points.ts";

/** A symbol is placed to the nearest of this many steps across a pixel, and down it. */
export const STEPS = 8;
/** A pixel that an edge crosses is sampled this many times each way. */
const SAMPLES = 3;
/** A shelf is emptied when its masks hold this many pixels, which takes very many sizes of symbol. */
const MOST_PIXELS = 4_000_000;

/** The pixels that a symbol touches, at one offset within the pixel of its centre. */
export interface Mask {
  /** For each, its column and row from that pixel. */
  readonly places: Int16Array;
  /** For each, the share of it under the mark's colour and the share under its fill. */
  readonly cover: Float32Array;
}

/** A symbol of one size, in device pixels, with the masks made for it so far. */
export interface Stamp {
  readonly outline: Outline;
  readonly solid: boolean;
  readonly lineWidth: number;
  /** No mask has a pixel more columns or rows than this from the centre's. */
  readonly reach: number;
  readonly masks: (Mask | undefined)[];
}

/** The stamps of one drawing, shared by all its layers. */
export class StampShelf {
  private readonly stamps = new Map<string, Stamp>();
  private pixels = 0;

  stamp(symbol: SymbolName, radius: number, lineWidth: number): Stamp {
    const key = `${symbol} ${radius} ${lineWidth}`;
    let stamp = this.stamps.get(key);
    if (!stamp) {
      const outline = symbolOutline(symbol, radius);
      const reach = Math.ceil(
        outline.rings.length + outline.lines.length > 0
          ? symbolReach(radius, lineWidth)
          : outline.circle + lineWidth / 2,
      );
      stamp = { outline, solid: isSolid(symbol), lineWidth, reach, masks: Array(STEPS * STEPS).fill(undefined) };
      this.stamps.set(key, stamp);
    }
    return stamp;
  }

  /** `offset` counts steps across the pixel, then down it. */
  mask(stamp: Stamp, offset: number): Mask {
    const known = stamp.masks[offset];
    if (known) return known;
    if (this.pixels > MOST_PIXELS) {
      for (const { masks } of this.stamps.values()) masks.fill(undefined);
      this.pixels = 0;
    }
    const mask = makeMask(stamp, (offset % STEPS) / STEPS, Math.floor(offset / STEPS) / STEPS);
    this.pixels += mask.places.length / 2;
    return (stamp.masks[offset] = mask);
  }
}

function makeMask(stamp: Stamp, centreX: number, centreY: number): Mask {
  const places: number[] = [];
  const cover: number[] = [];
  for (let row = -stamp.reach; row <= stamp.reach; row++) {
    for (let column = -stamp.reach; column <= stamp.reach; column++) {
      const [stroked, inside] = coverOf(stamp, column - centreX, row - centreY);
      if (stamp.solid ? inside < 0.002 : stroked + inside < 0.002) continue;
      places.push(column, row);
      cover.push(stamp.solid ? inside : stroked, stamp.solid ? 0 : inside);
    }
  }
  return { places: Int16Array.from(places), cover: Float32Array.from(cover) };
}

/** The shares of the pixel with this top left corner that are under the stroke, and inside the shape. */
function coverOf({ outline, lineWidth }: Stamp, left: number, top: number): [number, number] {
  const half = lineWidth / 2;
  const isClear = distanceToEdge(outline, left + 0.5, top + 0.5) > half + Math.SQRT1_2;
  const samples = isClear ? 1 : SAMPLES;
  // Each sample stands for a small square, of which an edge at this depth covers a part.
  const share = (depth: number): number => Math.max(0, Math.min(1, depth * samples + 0.5));
  let [stroked, inside] = [0, 0];
  for (let i = 0; i < samples * samples; i++) {
    const x = left + ((i % samples) + 0.5) / samples;
    const y = top + (Math.floor(i / samples) + 0.5) / samples;
    const distance = distanceToEdge(outline, x, y);
    stroked += share(half - distance) - share(-half - distance);
    inside += share(depthInside(outline, x, y));
  }
  return [stroked / samples ** 2, inside / samples ** 2];
}

function distanceToEdge({ circle, rings, lines }: Outline, x: number, y: number): number {
  let least = circle > 0 ? Math.abs(Math.sqrt(x * x + y * y) - circle) : Infinity;
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) least = Math.min(least, distanceToSide(ring, i, x, y));
  }
  for (const line of lines) least = Math.min(least, distanceToSide(line, 0, x, y));
  return least;
}

function distanceToSide(path: readonly number[], from: number, x: number, y: number): number {
  const to = (from + 2) % path.length;
  const dx = path[to] - path[from];
  const dy = path[to + 1] - path[from + 1];
  const along = Math.max(0, Math.min(1, ((x - path[from]) * dx + (y - path[from + 1]) * dy) / (dx * dx + dy * dy)));
  return Math.sqrt((path[from] + along * dx - x) ** 2 + (path[from + 1] + along * dy - y) ** 2);
}

/** Negative outside. Every ring of a symbol is convex, so a point is as deep in it as behind its nearest side. */
function depthInside({ circle, rings }: Outline, x: number, y: number): number {
  let deepest = circle > 0 ? circle - Math.sqrt(x * x + y * y) : -Infinity;
  for (const ring of rings) {
    let depth = Infinity;
    for (let i = 0, last = ring.length - 2; i < ring.length; last = i, i += 2) {
      const dx = ring[i] - ring[last];
      const dy = ring[i + 1] - ring[last + 1];
      depth = Math.min(depth, (dx * (y - ring[i + 1]) - dy * (x - ring[i])) / Math.sqrt(dx * dx + dy * dy));
    }
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}
