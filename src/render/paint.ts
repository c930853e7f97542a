// The one walk over a scene. It does all the geometry, so that every format shows the same picture.
import { cellsAsPolygon } from "../scene/cells.ts";
import { NO_COLOR } from "../scene/color.ts";
import { type CellsMark, numberAt, type LinesMark, type PointsMark, type PolygonMark } from "../scene/marks.ts";
import { mappingsOf, type Box, type Layer, type Scene } from "../scene/scene.ts";
import { arrowHeads } from "./arrows.ts";
import { MOST_DRAWN_CELLS } from "./cells.ts";
import { clipPath } from "./clip.ts";
import { paintText } from "./labels.ts";
import { eachRun, projectRun } from "./runs.ts";
import { snapBox, snapFill, snapLine, snapOutline } from "./snap.ts";
import { grown, isVisible, overlap, type Path, type Pen, type Surface, type View } from "./surface.ts";
import { canThin, thinRun } from "./thin.ts";

const NO_PEN: Pen = { color: NO_COLOR, width: 0, dash: [], cap: "butt", join: "round" };

/** A line of fewer vertices is not worth thinning. */
const LONG_RUN = 500;

export function paintScene(scene: Scene, surface: Surface): void {
  const page = snapBox({ x: 0, y: 0, width: scene.width, height: scene.height }, surface.grid);
  if (isVisible(scene.background)) surface.ring(cornersOf(page), scene.background, NO_PEN);
  for (const layer of scene.layers) {
    const bounds = layer.clip ? overlap(snapBox(layer.box, surface.grid), page) : page;
    if (layer.marks.length === 0 || !(bounds.width > 0 && bounds.height > 0)) continue;
    const view = { ...mappingsOf(layer), bounds, pointRadius: layer.pointRadius, grid: surface.grid };
    if (layer.clip) surface.clipped(bounds, () => paintMarks(layer, view, surface));
    else paintMarks(layer, view, surface);
  }
}

function cornersOf({ x, y, width, height }: Box): Path {
  return [x, y, x + width, y, x + width, y + height, x, y + height];
}

function paintMarks({ marks }: Layer, view: View, surface: Surface): void {
  let batch: PointsMark[] = [];
  marks.forEach((mark, i) => {
    if (mark.kind === "lines") paintLines(mark, view, surface);
    else if (mark.kind === "polygon") paintPolygon(mark, view, surface);
    else if (mark.kind === "text") paintText(mark, view, surface);
    else if (mark.kind === "cells") paintCells(mark, view, surface);
    else {
      batch.push(mark);
      if (marks[i + 1]?.kind === "points") return;
      surface.points(batch, view);
      batch = [];
    }
  });
}

function paintLines(mark: LinesMark, view: View, surface: Surface): void {
  if (!(mark.lineWidth > 0)) return;
  const reach = reachOf(mark, view);
  const stroke = (path: Path, pen: Pen): void => {
    const visible = clipPath(path, reach, false);
    if (visible.length >= 4) surface.line(visible, snapLine(visible, pen, view.grid));
  };
  const dash = dashOf(mark);
  eachRun(mark, (start, end, run) => {
    const color = numberAt(mark.color, run);
    if (end - start < 2 || !isVisible(color)) return;
    const pen: Pen = { color, width: mark.lineWidth, dash, cap: dash.length > 0 ? "butt" : "round", join: "round" };
    const thins = end - start > LONG_RUN && canThin(mark);
    const path = thins ? thinRun(mark, start, end, view) : projectRun(mark, start, end, view);
    const heads = mark.arrows ? arrowHeads(path, mark.arrows) : [];
    stroke(path, pen);
    for (const head of heads) stroke(head, { ...pen, dash: [], cap: "round" });
  });
}

function paintPolygon(mark: PolygonMark, view: View, surface: Surface): void {
  const reach = reachOf(mark, view);
  const dash = dashOf(mark);
  eachRun(mark, (start, end, ring) => {
    const fill = numberAt(mark.fill, ring);
    const color = mark.lineWidth > 0 ? numberAt(mark.stroke, ring) : NO_COLOR;
    const path = clipPath(projectRun(mark, start, end, view), reach, true);
    if (path.length < 4) return;
    if (isVisible(color)) {
      const pen: Pen = { color, width: mark.lineWidth, dash, cap: "butt", join: "round" };
      surface.ring(path, fill, snapOutline(path, pen, view.grid));
    } else if (isVisible(fill)) {
      snapFill(path, view.grid);
      surface.ring(path, fill, NO_PEN);
    }
  });
}

function paintCells(mark: CellsMark, view: View, surface: Surface): void {
  if (mark.color.length <= MOST_DRAWN_CELLS || !surface.cells(mark, view))
    paintPolygon(cellsAsPolygon(mark), view, surface);
}

/** A stroke outside this box cannot show. */
function reachOf({ lineWidth }: LinesMark | PolygonMark, view: View): Box {
  return grown(view.bounds, 8 + lineWidth + 2 / (view.grid?.scale ?? 1));
}

function dashOf({ dash, lineWidth }: LinesMark | PolygonMark): number[] {
  return dash.some((length) => length > 0) ? dash.map((length) => length * Math.max(1, lineWidth)) : [];
}
