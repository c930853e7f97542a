// Finds out whether turned rectangles overlap, without comparing each with all the others.
import { type Point, reachOf } from "./block.ts";

const CELL = 64;
/** Rectangles may touch, and rounding may make them seem to cross. */
const SLACK = 0.1;

export interface Occupancy {
  isFree(corners: readonly Point[]): boolean;
  occupy(corners: readonly Point[]): void;
}

export function occupancy(): Occupancy {
  const cells = new Map<number, (readonly Point[])[]>();
  return {
    isFree: (corners) =>
      cellsUnder(corners).every((key) =>
        (cells.get(key) ?? []).every((other) => isApart(corners, other) || isApart(other, corners)),
      ),
    occupy(corners) {
      for (const key of cellsUnder(corners)) cells.set(key, [...(cells.get(key) ?? []), corners]);
    },
  };
}

function cellsUnder(corners: readonly Point[]): number[] {
  const [[left, right], [top, bottom]] = [reachOf(corners, [1, 0]), reachOf(corners, [0, 1])].map((ends) =>
    ends.map((end) => Math.floor(end / CELL)),
  );
  const keys: number[] = [];
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) keys.push(row * 1024 + column);
  return keys;
}

/** Whether a line along one of `a`'s sides separates the two. */
function isApart(a: readonly Point[], b: readonly Point[]): boolean {
  return [1, 3].some((next) => {
    const [dx, dy] = [a[next][0] - a[0][0], a[next][1] - a[0][1]];
    const length = Math.hypot(dx, dy) || 1;
    const [own, other] = [a, b].map((corners) => reachOf(corners, [dx / length, dy / length]));
    return own[1] <= other[0] + SLACK || other[1] <= own[0] + SLACK;
  });
}
