// The fast path for large batches of points: antialiased masks stamped into a buffer of pixels.
import { numberAt, type PointsMark } from "../scene/marks.ts";
import type { Box } from "../scene/scene.ts";
import type { SymbolName } from "../scene/symbols.ts";
import { STEPS, type Mask, type Stamp, type StampShelf } from "./masks.ts";
import { symbolAt, symbolReach } from "./points.ts";
import { Sheet } from "./sheet.ts";
import type { Grid, View } from "./surface.ts";

/** Drawing one point as a path takes about as long as clearing and copying this many pixels. */
const PIXELS_PER_POINT = 500;
const FEWEST_POINTS = 32;
/** In device pixels. Larger symbols are as quick to draw as paths. */
const FARTHEST_REACH = 64;
/** Where sizes vary from point to point, radii are rounded to this many steps in a pixel so that masks are shared. */
const RADIUS_STEPS = 8;

/** A batch that is worth stamping, with the device pixels that it is stamped into. */
export interface Stamping {
  readonly marks: readonly PointsMark[];
  readonly view: View;
  readonly grid: Grid;
  /** Of the largest symbol. */
  readonly reach: number;
  readonly region: Box;
}

/** How to stamp a batch, or `undefined` if paths would be quicker. */
export function planStamping(marks: readonly PointsMark[], view: View): Stamping | undefined {
  const { grid, bounds } = view;
  const count = marks.reduce((sum, mark) => sum + mark.x.length, 0);
  if (!grid || count < FEWEST_POINTS) return undefined;
  const [x, y] = [Math.round(bounds.x * grid.scale + grid.left), Math.round(bounds.y * grid.scale + grid.top)];
  const [width, height] = [Math.round(bounds.width * grid.scale), Math.round(bounds.height * grid.scale)];
  if (width * height === 0 || count * PIXELS_PER_POINT * grid.scale < width * height) return undefined;
  const reach = Math.ceil(marks.reduce((most, mark) => Math.max(most, reachOf(mark, view)), 0) * grid.scale) + 1;
  if (!(reach <= FARTHEST_REACH)) return undefined;
  return { marks, view, grid, reach, region: { x, y, width, height } };
}

function reachOf({ size, lineWidth }: PointsMark, view: View): number {
  let largest = typeof size === "number" ? size : 0;
  if (typeof size !== "number") for (let i = 0; i < size.length; i++) if (size[i] > largest) largest = size[i];
  return symbolReach(largest * view.pointRadius, lineWidth);
}

/** Fills the empty data of an image with one band of the batch. */
export function stampBand(stamping: Stamping, band: Box, shelf: StampShelf, rgba: Uint8ClampedArray): void {
  // A symbol centred one reach outside the band still touches it, and extends one more.
  const margin = 2 * stamping.reach;
  const sheet = new Sheet(band.width + 2 * margin, band.height + 2 * margin);
  const grid = {
    ...stamping.grid,
    left: stamping.grid.left - band.x + margin,
    top: stamping.grid.top - band.y + margin,
  };
  for (const mark of stamping.marks.toReversed()) stampMark(mark, { ...stamping, grid }, shelf, sheet);
  sheet.copyTo(rgba, margin);
}

/** The loop that runs once for each point. Repeats of the same stamp, as in sorted data, are laid in one go. */
function stampMark(mark: PointsMark, { view, grid, reach }: Stamping, shelf: StampShelf, sheet: Sheet): void {
  const { x, y, dx, dy } = mark;
  const { from: fromX, scale: scaleX, offset: offsetX } = view.x;
  const { from: fromY, scale: scaleY, offset: offsetY } = view.y;
  const stampAt = stampFinder(mark, view.pointRadius * grid.scale, mark.lineWidth * grid.scale, shelf);
  const [least, right, bottom] = [reach * STEPS, (sheet.width - reach) * STEPS, (sheet.height - reach) * STEPS];
  const held = { mask: undefined as Mask | undefined, centre: 0, reach: 0, color: 0, fill: 0, times: 0 };
  const layHeld = (): void =>
    held.mask && sheet.underlay(held.mask, held.centre, held.reach, held.color, held.fill, held.times);

  for (let i = x.length - 1; i >= 0; i--) {
    const across = (((x[i] - fromX) * scaleX + offsetX + numberAt(dx, i)) * grid.scale + grid.left) * STEPS + 0.5;
    const down = (((y[i] - fromY) * scaleY + offsetY + numberAt(dy, i)) * grid.scale + grid.top) * STEPS + 0.5;
    if (!(across >= least && across < right && down >= least && down < bottom)) continue;
    const centre = ((down / STEPS) | 0) * sheet.width + ((across / STEPS) | 0);
    const stamp = stampAt(i);
    if (!stamp || sheet.hides(centre, stamp.reach)) continue;
    const mask = shelf.mask(stamp, ((down | 0) % STEPS) * STEPS + ((across | 0) % STEPS));
    const color = numberAt(mark.color, i) | 0;
    const fill = numberAt(mark.fill, i) | 0;
    if (mask !== held.mask || centre !== held.centre || color !== held.color || fill !== held.fill) {
      layHeld();
      held.mask = mask;
      held.centre = centre;
      held.reach = stamp.reach;
      held.color = color;
      held.fill = fill;
      held.times = 0;
    }
    held.times++;
  }
  layHeld();
}

/** Finds the stamp for each point of a mark. `unit` is the radius of size 1. */
function stampFinder(
  mark: PointsMark,
  unit: number,
  lineWidth: number,
  shelf: StampShelf,
): (i: number) => Stamp | undefined {
  const { symbol, size } = mark;
  if (typeof symbol === "string" && typeof size === "number") {
    const only = size * unit > 0 ? shelf.stamp(symbol, size * unit, lineWidth) : undefined;
    return () => only;
  }
  const bySymbol = new Map<SymbolName, Stamp[]>();
  return (i) => {
    const radius = numberAt(size, i) * unit;
    if (!(radius > 0)) return undefined;
    const name = symbolAt(mark, i);
    let bySteps = bySymbol.get(name);
    if (!bySteps) bySymbol.set(name, (bySteps = []));
    const steps = Math.max(1, Math.round(radius * RADIUS_STEPS));
    return (bySteps[steps] ??= shelf.stamp(name, typeof size === "number" ? radius : steps / RADIUS_STEPS, lineWidth));
  };
}
