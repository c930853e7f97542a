// Finds what is under the pointer. Points are looked up in a map of the page's pixels, so their number does not matter.
import { contains } from "../render/surface.ts";
import { firstWhere } from "../stats/search.ts";
import type { Size } from "../trellis/grid.ts";
import { type Area, eachRing, type Shape } from "./areas.ts";

export interface Hit {
  readonly area: Area;
  readonly shape: Shape;
  /** Which of the shape's points, rings or cells. */
  readonly item: number;
  readonly row: number | null;
  /** What to outline, in pixels: one point, or the corners of a ring. */
  readonly outline: readonly (readonly [number, number])[];
}

/** How many pixels from the pointer a point may be. */
const REACH = 9;
/** Lines through more vertices than this are found only at their vertices, which are then close together. */
const MOST_TRACED = 40_000;

interface Entry {
  readonly area: Area;
  readonly shape: Shape;
  /** The number that stands for its first point in the map. */
  readonly first: number;
}

export function finderOf(areas: readonly Area[], size: Size): (x: number, y: number) => Hit | null {
  const width = Math.ceil(size.width);
  const map = new Int32Array(width * Math.ceil(size.height)).fill(-1);
  const entries: Entry[] = [];
  let count = 0;
  for (const area of areas) {
    // Points go over lines, and rows over other things.
    const rank = ({ call, rows }: Shape): number => 2 * Number(rows !== null) + Number(call.kind === "points");
    for (const shape of area.shapes.filter(isMapped).sort((a, b) => rank(a) - rank(b))) {
      entries.push({ area, shape, first: count });
      mark(map, width, entries[entries.length - 1]);
      count += shape.x.length;
    }
  }
  const cells = new Map(areas.filter(({ data }) => data.axes.z).map((area) => [area, cellsOf(area)]));

  function nearest(area: Area, x: number, y: number): Hit | null {
    let [best, least] = [-1, REACH * REACH];
    for (let row = Math.floor(y) - REACH; row <= y + REACH; row++) {
      for (let column = Math.floor(x) - REACH; column <= x + REACH; column++) {
        const distance = (column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2;
        const id = map[row * width + column];
        if (id >= 0 && distance < least && entryOf(id).area === area) [best, least] = [id, distance];
      }
    }
    if (best < 0) return null;
    const { shape, first } = entryOf(best);
    const item = best - first;
    return { area, shape, item, row: rowOf(shape, item), outline: [[shape.x[item], shape.y[item]]] };
  }
  const entryOf = (id: number): Entry => entries[firstWhere(entries.length, (k) => entries[k].first > id) - 1];

  return (x, y) => {
    const area = areas.find(({ layer }) => contains(layer.box, x, y));
    if (!area) return null;
    // A label in a cell stands for the cell.
    const cell = cells.get(area)?.(x, y);
    const point = nearest(area, x, y);
    return cell && (!point || point.row === cell.row || point.row === null) ? cell : (point ?? ringAt(area, x, y));
  };
}

function isMapped({ call: { kind, tip }, marks, rows }: Shape): boolean {
  const isSymbol = marks[0].kind === "points";
  return (
    tip !== null &&
    (kind === "points" ? isSymbol || rows !== null || tip !== undefined : kind === "lines" && rows !== null)
  );
}

function rowOf({ rows }: Shape, item: number): number | null {
  return rows && rows[item] >= 0 ? rows[item] : null;
}

function mark(map: Int32Array, width: number, { area, shape: { x, y, call }, first }: Entry): void {
  const { x: left, y: top, width: across, height: down } = area.layer.box;
  const set = (u: number, v: number, id: number): void => {
    if (u >= left && u <= left + across && v >= top && v <= top + down) map[(v | 0) * width + (u | 0)] = id;
  };
  for (let i = 1; i < x.length && call.kind === "lines" && x.length <= MOST_TRACED; i++) {
    const steps = Math.min(width, Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]) / 3);
    for (let k = 1; k < steps; k++) {
      const share = k / steps;
      set(x[i - 1] + share * (x[i] - x[i - 1]), y[i - 1] + share * (y[i] - y[i - 1]), first + i - Number(share < 0.5));
    }
  }
  for (let i = 0; i < x.length; i++) set(x[i], y[i], first + i);
}

/** The topmost polygon that has something to say. A rectangle says where it is, unless it is a band across the panel. */
function ringAt(area: Area, x: number, y: number): Hit | null {
  const { box } = area.layer;
  for (const shape of area.shapes.toReversed()) {
    const { kind, tip } = shape.call;
    const isSilent = tip === undefined && !shape.rows;
    if (tip === null || (kind !== "rects" && (kind !== "polygons" || isSilent))) continue;
    let hit: Hit | null = null;
    eachRing(shape, (start, end, item) => {
      if (!encloses(shape, start, end, x, y)) return;
      const outline = Array.from(shape.x.subarray(start, end), (each, i) => [each, shape.y[start + i]] as const);
      const isBand =
        Math.abs(outline[2][0] - outline[0][0]) > box.width - 1 ||
        Math.abs(outline[2][1] - outline[0][1]) > box.height - 1;
      if (!(isSilent && isBand)) hit = { area, shape, item, row: rowOf(shape, item), outline };
    });
    if (hit) return hit;
  }
  return null;
}

function encloses({ x, y }: Shape, start: number, end: number, u: number, v: number): boolean {
  let isInside = false;
  for (let i = start, j = end - 1; i < end; j = i++)
    if (y[i] > v !== y[j] > v && u < x[i] + ((v - y[i]) * (x[j] - x[i])) / (y[j] - y[i])) isInside = !isInside;
  return isInside;
}

/** Which cell, between edges that run either way, holds a value; or -1. */
export function cellAt(edges: ArrayLike<number>, value: number): number {
  const sign = Math.sign(edges[edges.length - 1] - edges[0]);
  const next = firstWhere(edges.length, (k) => sign * edges[k] > sign * value);
  return next < edges.length ? next - 1 : -1;
}

/** In a level plot, finds the row whose cell is at a point. */
function cellsOf(area: Area): ((x: number, y: number) => Hit | null) | undefined {
  const { data, shapes, backing } = area;
  const shape = shapes.find(({ call }) => call.kind === "cells");
  if (!backing.isFlat) return undefined;
  if (!shape) return (x, y) => withRowInside(ringAt(area, x, y));
  const columns = shape.x.length - 1;
  const rows = new Int32Array(columns * (shape.y.length - 1)).fill(-1);
  const { subscripts, z } = data;
  for (let i = 0; i < z.length; i++) {
    const [column, row] = [cellAt(shape.call.x, data.x[i]), cellAt(shape.call.y, data.y[i])];
    if (column >= 0 && row >= 0 && !Number.isNaN(z[i])) rows[row * columns + column] = subscripts[i];
  }
  return (x, y) => {
    const [i, j] = [cellAt(shape.x, x), cellAt(shape.y, y)];
    const item = j * columns + i;
    if (i < 0 || j < 0 || rows[item] < 0) return null;
    const corner = (a: number, b: number): [number, number] => [shape.x[i + a], shape.y[j + b]];
    return { area, shape, item, row: rows[item], outline: [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)] };
  };
}

/** Cells with borders are drawn as rectangles, about their rows. */
function withRowInside(hit: Hit | null): Hit | null {
  if (hit?.shape.call.kind !== "rects" || hit.row !== null) return hit;
  const { data } = hit.area;
  const { x, y, items } = hit.shape.call;
  const first = 5 * items!.indexOf(hit.item);
  const isBetween = (value: number, ends: Float64Array): boolean =>
    (ends[first] - value) * (ends[first + 2] - value) <= 0;
  const position = data.x.findIndex((each, i) => isBetween(each, x) && isBetween(data.y[i], y));
  return { ...hit, row: data.subscripts[position] ?? null };
}
