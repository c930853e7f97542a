// A page's panels and subpanels, each with the things in it that can be pointed at.
import { groupBy, joined } from "../base/lists.ts";
import type { Page } from "../layout/book.ts";
import { type Call, type Mark, numberAt } from "../scene/marks.ts";
import { type Layer, mappingsOf } from "../scene/scene.ts";
import type { Backing } from "../trellis/backing.ts";
import type { PacketData } from "../trellis/context.ts";
import { rowsBehind } from "./rows.ts";

/** One drawing call, in pixels. */
export interface Shape {
  readonly call: Call;
  readonly marks: readonly Mark[];
  readonly level: number | null;
  readonly x: Float32Array;
  readonly y: Float32Array;
  /** For each point or item, or -1. */
  readonly rows: ArrayLike<number> | null;
}

export interface Area {
  readonly layer: Layer;
  readonly backing: Backing;
  readonly data: PacketData;
  /** In the order drawn. */
  readonly shapes: readonly Shape[];
  /**
   * The rows that no shape stands for one by one, as in a histogram or a box, at the places that their values give them.
   * A coordinate is `NaN` throughout if no variable lies along it.
   */
  readonly unseen: Shape | null;
}

export function areasOf({ panels }: Page): Area[] {
  return panels
    .flatMap(({ panel, layer, sublayers }) =>
      sublayers.length > 0
        ? sublayers.map((sublayer, i) => ({ layer: sublayer, backing: panel.subpanels[i].backing }))
        : { layer, backing: panel.backing },
    )
    .filter(({ layer }) => layer.marks.length > 0)
    .map(({ layer, backing }) => {
      const data = backing.data();
      const shapes = shapesOf(layer, data, backing);
      return { layer, backing, data, shapes, unseen: backing.isFlat ? unseenOf(layer, data, backing, shapes) : null };
    });
}

function shapesOf(layer: Layer, data: PacketData, { grouping }: Backing): Shape[] {
  const groups = new Map(grouping ? data.groups.map((group) => [group.level, group]) : []);
  return [...groupBy(layer.marks, ({ origin }) => origin?.call)].flatMap(([call, marks]) => {
    if (!call) return [];
    const { level } = marks[0].origin!;
    return { call, marks, level, ...inPixels(call, layer), rows: rowsBehind(call, groups.get(level!) ?? data) };
  });
}

function inPixels(call: Call, layer: Layer): Pick<Shape, "x" | "y"> {
  const mappings = mappingsOf(layer);
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const [values, offsets, { from, scale, offset }] = [call[axis], call[`d${axis}`], mappings[axis]];
    const pixels = new Float32Array(values.length);
    for (let i = 0; i < pixels.length; i++) pixels[i] = (values[i] - from) * scale + offset + numberAt(offsets, i);
    return pixels;
  });
  return { x, y };
}

function unseenOf(
  layer: Layer,
  data: PacketData,
  { variables, source }: Backing,
  shapes: readonly Shape[],
): Shape | null {
  const { subscripts } = data;
  if (shapes.some(({ rows }) => rows === subscripts)) return null;
  const isSeen = new Uint8Array(source.table.rowCount);
  for (const row of joined(
    Int32Array,
    shapes.map(({ rows }) => rows ?? []),
  ))
    isSeen[row] = 1;
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const name = (["x", "y"] as const).find((each) => variables[each]?.axis === axis);
    return name && data[name];
  });
  if (!x && !y) return null;
  const rows = new Int32Array(subscripts).map((row, i) =>
    isSeen[row] || Number.isNaN((x?.[i] ?? 0) + (y?.[i] ?? 0)) ? -1 : row,
  );
  const none = new Float64Array(x && y ? 0 : rows.length).fill(NaN);
  const call: Call = { kind: "points", x: x ?? none, y: y ?? none, dx: 0, dy: 0 };
  return { call, marks: [], level: null, ...inPixels(call, layer), rows };
}

/** Visits each ring of a shape, with its vertices from `start` up to `end` and the item that it is. */
export function eachRing({ x, y, call }: Shape, visit: (start: number, end: number, item: number) => void): void {
  for (let start = 0, ring = 0; start < x.length; ring++) {
    let end = start;
    while (end < x.length && !Number.isNaN(x[end] + y[end])) end++;
    if (end > start) visit(start, end, call.items![ring]);
    start = end + 1;
  }
}
