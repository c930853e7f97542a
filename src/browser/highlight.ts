// What is picked out lights up: a veil goes over each panel, and those rows or that group are drawn again on top.
import { gather } from "../base/lists.ts";
import { boxMarks } from "../layout/sheet.ts";
import { type Color, NO_COLOR, withAlpha } from "../scene/color.ts";
import { type CellsMark, type Mark, numberAt, type PointsMark } from "../scene/marks.ts";
import { selected } from "../scene/record/place.ts";
import { type Layer, pixelLayer } from "../scene/scene.ts";
import { mainColor } from "../trellis/keys/samples.ts";
import { allCases } from "../trellis/split/partition.ts";
import type { Area, Shape } from "./areas.ts";
import { cellAt } from "./finder.ts";
import { type Group, ofGroup, type Selection } from "./selection.ts";

const VEIL = 0.78;

export interface Inks {
  readonly page: Color;
  readonly ink: Color;
}

export function highlightLayers(areas: readonly Area[], picked: Selection | Group, inks: Inks): Layer[] {
  return areas.flatMap((area) => {
    const { backing, layer } = area;
    if ("mask" in picked ? picked.data !== backing.source.data : picked.grouping !== backing.grouping) return [];
    const marks = "mask" in picked ? marksOfRows(area, picked.mask, inks) : marksOfGroup(area, picked, inks);
    // The veil stops short of the frame.
    const { x, y, width, height } = layer.box;
    const veil = boxMarks(
      [{ x: x + 0.5, y: y + 0.5, width: width - 0.5, height: height - 0.5 }],
      withAlpha(inks.page, VEIL),
    );
    // Words that belong to no row or group, such as the axes of a box, stay legible.
    const words = area.shapes.flatMap((shape) =>
      shape.rows || shape.level !== null ? [] : shape.marks.filter(({ kind }) => kind === "text"),
    );
    return [pixelLayer(veil), { ...layer, marks: [...marks, ...words] }];
  });
}

/** All that the group drew, and its rows among what the packet drew. */
function marksOfGroup(area: Area, group: Group, { ink }: Inks): Mark[] {
  const { mask } = ofGroup(area, group);
  return [
    ...area.layer.marks.filter(({ origin }) => origin?.level === group.level),
    ...area.shapes.filter(({ level }) => level === null).flatMap((shape) => partOf(shape, mask, ink)),
  ];
}

function marksOfRows(area: Area, mask: Uint8Array, { ink }: Inks): Mark[] {
  const { shapes, unseen, layer, data } = area;
  const cells = data.axes.z && layer.marks.find((mark) => mark.kind === "cells");
  const hidden = cells ? [cellsOf(cells, area, mask)] : unseen ? [traces(unseen, mask, layer, ink)] : [];
  return [...hidden, ...shapes.flatMap((shape) => partOf(shape, mask, ink))];
}

function pickedItems({ rows }: Shape, mask: Uint8Array, count: number): Uint32Array {
  return allCases(count).filter((item) => mask[rows![item]] === 1);
}

function dots(shape: Shape, items: Uint32Array, color: Color): PointsMark {
  return {
    kind: "points",
    ...selected(shape.call, items),
    symbol: "filled-circle",
    size: 0.8,
    color,
    fill: color,
    lineWidth: 1,
  };
}

/** The picked rows of a call, in their own style. */
function partOf(shape: Shape, mask: Uint8Array, ink: Color): Mark[] {
  const { call, marks, rows } = shape;
  const [mark] = marks;
  if (!rows) return [];
  const isWhole = marks.length === 1 && mark.x.length === call.x.length;
  if (call.items) {
    if (!isWhole || mark.kind !== "polygon") return [];
    const only = (colors: Color | Uint32Array): Uint32Array =>
      Uint32Array.from(call.items!, (item, ring) => (mask[rows[item]] ? numberAt(colors, ring) : NO_COLOR));
    return [{ ...mark, fill: only(mark.fill), stroke: only(mark.stroke) }];
  }
  const items = pickedItems(shape, mask, call.x.length);
  if (isWhole && mark.kind === "points") {
    const { symbol, size, color, fill } = mark;
    const colors = (all: Color | Uint32Array): Color | Uint32Array =>
      typeof all === "number" ? all : items.map((i) => all[i]);
    const symbols = typeof symbol === "string" ? symbol : Array.from(items, (i) => symbol[i]);
    return [
      {
        ...mark,
        ...selected(mark, items),
        symbol: symbols,
        size: typeof size === "number" ? size : gather(size, items),
        color: colors(color),
        fill: colors(fill),
      },
    ];
  }
  const x = call.x.map((each, i) => (mask[rows[i]] ? each : NaN));
  if (isWhole && mark.kind === "text") return [{ ...mark, x }];
  const color = mark.kind !== "text" ? (mainColor(mark) | 0xff) >>> 0 : ink;
  if (mark.kind !== "lines") return [dots(shape, items, color)];
  // A row's own line is drawn whole. On a line through many rows, a row between two others that are not picked is a dot.
  const alone = items.filter((i) => Number.isNaN(x[i - 1] ?? NaN) && Number.isNaN(x[i + 1] ?? NaN));
  return [{ ...mark, x, y: call.y, dx: call.dx, dy: call.dy, color }, dots(shape, alone, color)];
}

/** Rows that have no mark of their own show as dots, or as a rug if they have only one coordinate. */
function traces(unseen: Shape, mask: Uint8Array, { xlim, ylim }: Layer, ink: Color): Mark {
  const mark = dots(unseen, pickedItems(unseen, mask, unseen.x.length), withAlpha(ink, 0.7));
  const near = (values: Float64Array, [from, to]: readonly number[]): Float64Array =>
    values.map((value) => (Number.isNaN(value) ? from + 0.02 * (to - from) : value));
  return { ...mark, x: near(mark.x, xlim), y: near(mark.y, ylim) };
}

function cellsOf(mark: CellsMark, { data }: Area, mask: Uint8Array): CellsMark {
  const color = new Uint32Array(mark.color.length);
  data.subscripts.forEach((row, i) => {
    if (!mask[row]) return;
    const cell = cellAt(mark.y, data.y[i]) * (mark.x.length - 1) + cellAt(mark.x, data.x[i]);
    color[cell] = mark.color[cell];
  });
  return { ...mark, color };
}

/** A ring about a point, or a line about a shape. */
export function outlineLayer(outline: readonly (readonly [number, number])[], { ink }: Inks): Layer {
  const [x, y] = [0, 1].map((k) => Float64Array.from(outline, (corner) => corner[k]));
  const shared = { x, y, dx: 0, dy: 0, fill: NO_COLOR, lineWidth: 1.5 };
  return pixelLayer([
    outline.length === 1
      ? { kind: "points", ...shared, symbol: "circle", size: 2, color: ink }
      : { kind: "polygon", ...shared, stroke: ink, dash: [] },
  ]);
}
