// Contours by marching squares, joined into lines. Unlike d3-contour's rings, they follow an uneven grid, and stop at its
// edge and at missing values.
import type { Surface } from "./grid.ts";
import { firstAtLeast } from "./search.ts";

export interface Contour {
  /** Which of the levels it is at. */
  readonly level: number;
  /** A closed line ends where it began. */
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** A square of the grid, as the nodes at its corners, counterclockwise from its least x and y. */
export type Square = readonly [number, number, number, number];

/** Visits each whole square that has corners both at or below and above some of `levels`: those `from` up to `to`. */
export function eachCrossing(
  { x, y, z }: Surface,
  levels: readonly number[],
  visit: (square: Square, from: number, to: number) => void,
): void {
  const width = x.length;
  const bands = new Int32Array(z.length);
  for (let node = 0, band = 0; node < z.length; node++) {
    const value = z[node];
    if (value > levels[band] || value <= levels[band - 1]) band = firstAtLeast(levels, value);
    bands[node] = Number.isNaN(value) ? -1 : band;
  }
  for (let row = 0; row + 1 < y.length; row++) {
    for (let a = row * width; a + 1 < (row + 1) * width; a++) {
      const from = Math.min(bands[a], bands[a + 1], bands[a + 1 + width], bands[a + width]);
      const to = Math.max(bands[a], bands[a + 1], bands[a + 1 + width], bands[a + width]);
      if (from >= 0 && from < to) visit([a, a + 1, a + 1 + width, a + width], from, to);
    }
  }
}

/** Where the surface passes a level between two neighbouring nodes. */
export function crossing({ x, y, z }: Surface, a: number, b: number, level: number): [number, number] {
  const share = (level - z[a]) / (z[b] - z[a]);
  const between = (from: number, to: number): number => from + (to - from) * share;
  const { length } = x;
  return [between(x[a % length], x[b % length]), between(y[Math.floor(a / length)], y[Math.floor(b / length)])];
}

/**
 * The parts of a square that lie above a level, each as the sides by which its outline enters and leaves them. Side k
 * runs from corner k to the next. At a saddle, the mean of the corners says whether the two high ones are joined.
 */
export function partsAbove({ z }: Surface, square: Square, level: number): (readonly [number, number])[][] {
  const isAbove = (corner: number): boolean => z[square[corner % 4]] > level;
  const stretches = [0, 1, 2, 3]
    .filter((side) => !isAbove(side) && isAbove(side + 1))
    .map((entry) => [entry, entry + [1, 2, 3].find((k) => !isAbove(entry + k + 1))!] as const);
  const isJoined = square.reduce((sum, node) => sum + z[node], 0) / 4 > level;
  return isJoined ? [stretches] : stretches.map((stretch) => [stretch]);
}

/** `levels` are in increasing order. */
export function contoursOf(surface: Surface, levels: readonly number[]): Contour[] {
  const width = surface.x.length;
  // An edge is twice the lesser of its nodes, plus 1 if it runs along y. Each leads on to the next edge of its line.
  const links = levels.map(() => new Map<number, number>());
  eachCrossing(surface, levels, (square, from, to) => {
    const edges = [2 * square[0], 2 * square[1] + 1, 2 * square[3], 2 * square[0] + 1];
    for (let level = from; level < to; level++) {
      for (const part of partsAbove(surface, square, levels[level]))
        part.forEach(([, exit], k) => links[level].set(edges[exit % 4], edges[part[(k + 1) % part.length][0]]));
    }
  });
  return links.flatMap((next, level) =>
    chains(next).map((edges) => {
      const points = edges.map((edge) =>
        crossing(surface, edge >> 1, (edge >> 1) + (edge & 1 ? width : 1), levels[level]),
      );
      return { level, x: points.map(([x]) => x), y: points.map(([, y]) => y) };
    }),
  );
}

/** Follows the links: first from the edges that none leads to, and then round the loops that are left. */
function chains(next: Map<number, number>): number[][] {
  const reached = new Set(next.values());
  const starts = [...next.keys()];
  return [...starts.filter((edge) => !reached.has(edge)), ...starts].flatMap((start) => {
    const chain = [start];
    for (let edge = next.get(start); edge !== undefined; edge = next.get(edge)) {
      next.delete(chain[chain.length - 1]);
      chain.push(edge);
    }
    return chain.length > 1 ? [chain] : [];
  });
}
