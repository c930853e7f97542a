// Moves horizontal and vertical edges onto the device's pixels, by half a pixel at most, so that they are crisp.
// Paths are changed in place. An axis is 0 for x and 1 for y.
import type { Box } from "../scene/scene.ts";
import type { Grid, Path, Pen } from "./surface.ts";

/** Rounding errors smaller than this neither tilt an edge nor send equal edges to different pixels. */
const TOLERANCE = 1e-6;
/** A line up to this wide is a rule, whose ends reach out to close the corner with another. */
const RULE_WIDTH = 2;

/** The nearest place that is `phase` of a pixel past a boundary between pixels. */
export function snap(value: number, axis: number, grid: Grid, phase: number = 0): number {
  const origin = axis === 0 ? grid.left : grid.top;
  return (Math.round(value * grid.scale + origin - phase + TOLERANCE) + phase - origin) / grid.scale;
}

export function snapBox(box: Box, grid: Grid | undefined): Box {
  if (!grid) return box;
  const [x, y] = [snap(box.x, 0, grid), snap(box.y, 1, grid)];
  return { x, y, width: snap(box.x + box.width, 0, grid) - x, height: snap(box.y + box.height, 1, grid) - y };
}

/** Snaps a line whose every step is horizontal or vertical, and returns the pen to draw it with. */
export function snapLine(path: Path, pen: Pen, grid: Grid | undefined): Pen {
  if (!isRectilinear(path, false)) return pen;
  const width = grid ? wholeWidth(pen.width, grid) : pen.width;
  const last = path.length - 2;
  const ends = [endOf(path, 0, 2), endOf(path, last, -2)];
  const tips = ends.map(({ at }) => path[at]);
  if (grid) for (let i = 0; i < path.length; i++) path[i] = snap(path[i], i % 2, grid, phaseOf(width, grid));
  ends.forEach(({ at, outwards }, end) => {
    if (pen.width <= RULE_WIDTH) path[at] += (outwards * Math.max(width, grid ? 1 / grid.scale : 0)) / 2;
    else if (grid) path[at] = snap(tips[end], at % 2, grid);
  });
  return { color: pen.color, width, dash: pen.dash, cap: "butt", join: "miter" };
}

/** The coordinate along which a line runs at one of its ends, and the direction that lengthens it. */
function endOf(path: Path, tip: number, step: number): { at: number; outwards: number } {
  const at = isLevel(path, tip, tip + step, 1) ? tip : tip + 1;
  return { at, outwards: Math.sign(path[at] - path[at + step]) || -Math.sign(step) };
}

/** Snaps the horizontal and vertical sides of a stroked ring, and returns the pen to draw it with. */
export function snapOutline(path: Path, pen: Pen, grid: Grid | undefined): Pen {
  if (!isRectilinear(path, true)) {
    if (grid) snapLongSides(path, grid, phaseOf(wholeWidth(pen.width, grid), grid));
    return pen;
  }
  const width = grid ? wholeWidth(pen.width, grid) : pen.width;
  if (grid) for (let i = 0; i < path.length; i++) path[i] = snap(path[i], i % 2, grid, phaseOf(width, grid));
  return { ...pen, width, join: "miter" };
}

/** Snaps a ring that has no outline, so that neighbours meet without a seam. A thin one keeps a pixel's width. */
export function snapFill(path: Path, grid: Grid | undefined): void {
  if (!grid || !isRectilinear(path, true)) return;
  for (let axis = 0; axis < 2; axis++) {
    let [least, most] = [Infinity, -Infinity];
    for (let i = axis; i < path.length; i += 2) {
      least = Math.min(least, path[i]);
      most = Math.max(most, path[i]);
    }
    const middle = (least + most) / 2;
    const vanishes = most - least > TOLERANCE && snap(least, axis, grid) === snap(most, axis, grid);
    for (let i = axis; i < path.length; i += 2) {
      if (vanishes) path[i] = snap(middle, axis, grid, 0.5) + (path[i] > middle ? 0.5 : -0.5) / grid.scale;
      else path[i] = snap(path[i], axis, grid);
    }
  }
}

/** For a shape such as a notched box. The short steps of a curve are left alone, or it would get kinks. */
function snapLongSides(path: Path, grid: Grid, phase: number): void {
  const original = path.slice();
  for (let i = 0, last = path.length - 2; i < path.length; last = i, i += 2) {
    for (let axis = 0; axis < 2; axis++) {
      const length = Math.abs(original[i + 1 - axis] - original[last + 1 - axis]);
      if (length < 4 || !isLevel(original, last, i, axis)) continue;
      path[i + axis] = path[last + axis] = snap(original[i + axis], axis, grid, phase);
    }
  }
}

function isRectilinear(path: Path, closed: boolean): boolean {
  for (let i = 0, last = closed ? path.length - 2 : 0; i < path.length; last = i, i += 2) {
    if (!isLevel(path, last, i, 0) && !isLevel(path, last, i, 1)) return false;
  }
  return true;
}

/** Whether two vertices share their coordinate on an axis. */
function isLevel(path: Path, a: number, b: number, axis: number): boolean {
  return Math.abs(path[a + axis] - path[b + axis]) < TOLERANCE;
}

/** A line thinner than a pixel keeps its width, and so comes out fainter. */
function wholeWidth(width: number, { scale }: Grid): number {
  return width * scale < 1 ? width : Math.round(width * scale - TOLERANCE) / scale;
}

/** A line of an odd number of pixels is centred on a pixel, and one of an even number between two. */
function phaseOf(width: number, { scale }: Grid): number {
  return (Math.max(1, Math.round(width * scale)) % 2) / 2;
}
