// Colours a grid by the bands of z.
import { clamp, joined, times } from "../../base/lists.ts";
import { toList } from "../../base/records.ts";
import { count } from "../../base/wording.ts";
import type { LineStyle, Paint } from "../../scene/style.ts";
import { crossing, eachCrossing, partsAbove } from "../../stats/contours.ts";
import type { Surface } from "../../stats/grid.ts";
import type { PanelContext } from "../../trellis/context.ts";
import { bandAt, type Bands } from "./bands.ts";
import { cellEdges } from "./grid.ts";

/** The sizes of the cells with the least and the greatest z, as fractions of the whole. */
export type Shrink = readonly number[];

export interface CellLook extends Pick<LineStyle, "lty" | "lwd"> {
  readonly border: Paint;
  /** For both sides of a cell, or for each. */
  readonly shrink?: Shrink | { readonly x?: Shrink; readonly y?: Shrink };
}

export function drawCells(p: PanelContext, { x, y, z }: Surface, { breaks, colors }: Bands, look: CellLook): void {
  const [across, up] = [cellEdges(x, p.axes.x), cellEdges(y, p.axes.y)];
  let outside = 0;
  const fills = times(z.length, (cell) => {
    const band = bandAt(breaks, z[cell]);
    if (band < 0 && !Number.isNaN(z[cell])) outside++;
    return band < 0 ? null : colors[band];
  });
  if (outside > 0) p.warn(`Left out ${count(outside, "cell")} whose z is outside at or zlim.`);
  const { shrink, ...outline } = look;
  if (!shrink && look.border === null) return p.cells(across, up, fills);

  const cells = [...fills.keys()].filter((cell) => fills[cell] !== null);
  const [low, high] = p.axes.z!.limits;
  const side = (name: "x" | "y", sign: number): number[] => {
    const [least = 1, most = least] = toList(
      Array.isArray(shrink) ? shrink : (shrink as Record<string, Shrink>)?.[name],
    );
    const edges = name === "x" ? across : up;
    return cells.map((cell) => {
      const i = name === "x" ? cell % x.length : Math.floor(cell / x.length);
      const size = least + ((most - least) * (z[cell] - low)) / (high - low);
      return (edges[i] + edges[i + 1] + sign * size * (edges[i + 1] - edges[i])) / 2;
    });
  };
  if (cells.length > 0)
    p.rect(side("x", -1), side("y", -1), side("x", 1), side("y", 1), {
      ...outline,
      fill: cells.map((cell) => fills[cell]),
    });
}

/** Repaints the squares that contours cross, so that the colour changes along them rather than between cells. */
export function followContours(p: PanelContext, inner: Surface, { breaks, colors }: Bands): void {
  const surface = toCellEdges(p, inner);
  const levels = breaks.slice(1, -1);
  const { length: width } = surface.x;
  const nodeAt = (node: number): [number, number] => [surface.x[node % width], surface.y[Math.floor(node / width)]];
  const rings = colors.map(() => ({ x: [] as number[], y: [] as number[] }));
  const add = (band: number, points: readonly (readonly number[])[]): void => {
    for (const [x, y] of [...points, [NaN, NaN]]) {
      rings[band].x.push(x);
      rings[band].y.push(y);
    }
  };
  eachCrossing(surface, levels, (square, from, to) => {
    if (square.some((node) => bandAt(breaks, surface.z[node]) < 0)) return;
    add(from, square.map(nodeAt));
    for (let level = from; level < to; level++) {
      const on = (side: number): number[] => crossing(surface, square[side % 4], square[(side + 1) % 4], levels[level]);
      const outline = ([entry, exit]: readonly [number, number]): number[][] => [
        on(entry),
        ...times(exit - entry, (k) => nodeAt(square[(entry + 1 + k) % 4])),
        on(exit),
      ];
      for (const part of partsAbove(surface, square, levels[level])) add(level + 1, part.flatMap(outline));
    }
  });
  // Higher bands go over lower ones, and an outline in the same colour closes the seams between squares.
  rings.forEach(
    ({ x, y }, band) =>
      x.length > 0 && p.polygon(x, y, { fill: colors[band], border: colors[band], lwd: 1, lty: 1, alpha: 1 }),
  );
}

/** A surface whose outermost values go on, unchanged, to the outer edges of their cells. */
function toCellEdges({ axes }: PanelContext, { x, y, z }: Surface): Surface {
  const [across, up] = [cellEdges(x, axes.x), cellEdges(y, axes.y)].map((edges, k) =>
    joined(Float64Array, [[edges[0]], k ? y : x, edges.subarray(-1)]),
  );
  const values = new Float64Array(across.length * up.length);
  for (let row = 0; row < up.length; row++) {
    const first = clamp(row - 1, 0, y.length - 1) * x.length;
    values.set(
      joined(Float64Array, [[z[first]], z.subarray(first, first + x.length), [z[first + x.length - 1]]]),
      row * across.length,
    );
  }
  return { x: across, y: up, z: values };
}
