// What would be drawn, as plain data, read off the scenes that the renderers get.
import { times } from "../base/lists.ts";
import type { Book, Page, PlacedPanel } from "../layout/book.ts";
import { cellsAsPolygon } from "../scene/cells.ts";
import { toHex } from "../scene/color.ts";
import { type Mark, numberAt } from "../scene/marks.ts";
import { textOf } from "../scene/math.ts";
import { colorOf } from "../scene/paints.ts";
import { fromPixel, type Layer, mappingsOf, toPixel } from "../scene/scene.ts";
import { recycled } from "../scene/style.ts";
import { plainText, textCorners } from "../scene/text.ts";
import type { Axis } from "../trellis/axes/axis.ts";
import type { ColorKey } from "../trellis/keys/color-key.ts";
import type { Key } from "../trellis/keys/key.ts";
import { mainColor } from "../trellis/keys/samples.ts";

export interface Description {
  width: number;
  height: number;
  xlab: string | null;
  ylab: string | null;
  /** The rows of every key. `symbol` is `null` where a row has no point. */
  key: { label: string; color: string; symbol: string | null }[];
  warnings: string[];
  pages: PageDescription[];
}

export interface PageDescription {
  columns: number;
  rows: number;
  /** Every line of text outside the data areas, as drawn, with its corners in pixels. */
  texts: { text: string; corners: [number, number][] }[];
  /** In drawing order, empty packets too. */
  panels: PanelDescription[];
}

export interface PanelDescription {
  packet: number;
  /** How many rows the packet has, those with a missing x or y included. */
  n: number;
  column: number;
  /** Row 0 is the top one. */
  row: number;
  /** Unshortened, one for each conditioning variable. */
  strips: string[];
  box: { x: number; y: number; width: number; height: number };
  x: AxisDescription;
  y: AxisDescription;
  marks: MarkDescription[];
}

export interface AxisDescription {
  limits: [number, number];
  ticks: number[];
  /** Whole, one for each tick, even where the drawing hides or shortens them. */
  labels: string[];
}

export interface MarkDescription {
  /** Boxes, bars and cells are polygons. */
  kind: "points" | "lines" | "polygon" | "text";
  /** In the coordinates of `p.x` and `p.y`. `NaN` ends a line or a ring. */
  x: number[];
  y: number[];
  /** "#rrggbb", for the mark or for each of `x`. A polygon's is its inside, or its outline if it has none. */
  color: string | string[];
  /** For text, the label at each of `x`. */
  labels?: string[];
}

export function describeBook(book: Book, warnings: readonly string[]): Description {
  const pages = times(book.pageCount, book.page);
  return {
    width: book.width,
    height: book.height,
    xlab: book.xlab,
    ylab: book.ylab,
    key: book.keys.flatMap((key) => (key.kind === "key" ? describeKey(key) : describeColorKey(key))),
    warnings: [...new Set([...warnings, ...pages.flatMap((page) => page.warnings)])],
    pages: pages.map(describePage),
  };
}

function describePage({ scene, grid, panels }: Page): PageDescription {
  const dataAreas = new Set(panels.flatMap(({ layer, sublayers }) => [layer, ...sublayers]));
  return {
    ...grid,
    texts: scene.layers.filter((layer) => !dataAreas.has(layer)).flatMap(textsOf),
    panels: panels.map(describePanel),
  };
}

function textsOf(layer: Layer): PageDescription["texts"] {
  const { x, y } = mappingsOf(layer);
  return layer.marks.flatMap((mark) => {
    if (mark.kind !== "text") return [];
    return mark.labels.flatMap((label, i) => {
      const [px, py] = [toPixel(x, mark.x[i]) + numberAt(mark.dx, i), toPixel(y, mark.y[i]) + numberAt(mark.dy, i)];
      return Number.isFinite(px + py) ? { text: plainText(label), corners: textCorners(mark, i, px, py) } : [];
    });
  });
}

function describePanel({ panel, cell, layer, sublayers }: PlacedPanel): PanelDescription {
  return {
    packet: panel.packet,
    n: panel.n,
    column: cell.column,
    row: cell.row,
    strips: panel.strips.texts.map(plainText),
    box: { ...layer.box },
    x: describeAxis(panel.x),
    y: describeAxis(panel.y),
    marks: [...sublayers.flatMap((sublayer) => marksWithin(sublayer, layer)), ...layer.marks.map(describeMark)],
  };
}

/** The marks of a subpanel, in the coordinates of its panel. */
function marksWithin(sublayer: Layer, layer: Layer): MarkDescription[] {
  const [inner, outer] = [mappingsOf(sublayer), mappingsOf(layer)];
  const moved = (values: number[], axis: "x" | "y"): number[] =>
    values.map((value) => fromPixel(outer[axis], toPixel(inner[axis], value)));
  return sublayer.marks.map(describeMark).map((mark) => ({ ...mark, x: moved(mark.x, "x"), y: moved(mark.y, "y") }));
}

function describeAxis({ limits, ticks, labels }: Axis): AxisDescription {
  return { limits: [...limits], ticks: [...ticks], labels: labels.map((label) => plainText(textOf(label))) };
}

function describeMark(mark: Mark): MarkDescription {
  if (mark.kind === "cells") return describeMark(cellsAsPolygon(mark));
  const finite = (values: Float64Array): number[] =>
    times(values.length, (i) => (Number.isFinite(values[i]) ? values[i] : NaN));
  return {
    kind: mark.kind,
    x: finite(mark.x),
    y: finite(mark.y),
    color: colorsOf(mark),
    ...(mark.kind === "text" && { labels: mark.labels.map(plainText) }),
  };
}

function colorsOf(mark: Mark): string | string[] {
  const parts = mark.kind === "polygon" ? [mark.fill, mark.stroke] : [mark.color];
  if (parts.every((part) => typeof part === "number")) return toHex(mainColor(mark));
  if (mark.kind === "points" || mark.kind === "text") return times(mark.x.length, (i) => toHex(mainColor(mark, i)));
  let run = 0;
  return times(mark.x.length, (i) => toHex(mainColor(mark, Number.isFinite(mark.x[i] + mark.y[i]) ? run : run++)));
}

function describeKey({ columns, rowCount, options }: Key): Description["key"] {
  const rows = times(rowCount, (row) => {
    const cell = columns.find((column) => column.kind === "text")?.cells[row];
    const marks = columns.flatMap((column) => (column.kind === "glyph" ? (column.cells[row] ?? []) : []));
    const point = marks.find(({ kind }) => kind === "points" || kind === "text");
    const main = point ?? marks.at(-1);
    return {
      label: plainText(cell?.text ?? ""),
      color: toHex(main ? mainColor(main) : colorOf(cell?.style.col)),
      symbol:
        point?.kind === "points"
          ? recycled<string>(point.symbol, 0)
          : point?.kind === "text"
            ? plainText(point.labels[0])
            : null,
    };
  });
  return options.reverseRows ? rows.reverse() : rows;
}

function describeColorKey({ bands }: ColorKey): Description["key"] {
  return bands.map(({ color, label }) => ({ label, color: toHex(colorOf(color)), symbol: null }));
}
