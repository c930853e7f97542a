// Lines and polygons: runs of points with gaps between them.
import { times } from "../../base/lists.ts";
import { NO_COLOR } from "../color.ts";
import { type ArrowHeads, type EachNumber, type Mark, numberAt, type Placed } from "../marks.ts";
import { colorsOf, shade } from "../paints.ts";
import { dashOf, isMany, recycled, type Style } from "../style.ts";
import { alikeIn, isDrawable, selected } from "./place.ts";

export interface Runs extends Placed {
  /** For each run, which value of a style list it takes. */
  readonly items: readonly number[];
}

/** The runs that gaps make of a list of points. Empty runs use up no style. */
export function runsOf(placed: Placed): Runs {
  const items = [0];
  const { x, y } = placed;
  let open = false;
  for (let i = 0; i < x.length; i++) {
    const drawable = Number.isFinite(x[i]) && Number.isFinite(y[i]);
    if (!drawable) items.push(items[items.length - 1] + (open ? 1 : 0));
    open = drawable;
  }
  return { ...placed, items };
}

/** A run for each item, through its point in each of `corners`. Items with a missing corner are left out. */
export function woven(corners: readonly Placed[]): Runs {
  const items = times(corners[0].x.length, (i) => i).filter((i) => corners.every((corner) => isDrawable(corner, i)));
  const stride = corners.length + 1;
  const weave = (part: keyof Placed, gap: number): Float64Array => {
    const values = new Float64Array(Math.max(0, items.length * stride - 1)).fill(gap);
    corners.forEach((corner, k) => items.forEach((item, i) => (values[i * stride + k] = numberAt(corner[part], item))));
    return values;
  };
  const offsets = (part: "dx" | "dy"): EachNumber =>
    typeof corners[0][part] === "number" ? corners[0][part] : weave(part, 0);
  return { x: weave("x", NaN), y: weave("y", NaN), dx: offsets("dx"), dy: offsets("dy"), items };
}

/** A run for each step of a line, which takes the style of the step's first point. */
export function stepsOf(placed: Placed): Runs {
  const steps = placed.x.length - 1;
  return woven(
    [0, 1].map((end) =>
      selected(
        placed,
        times(steps, (i) => i + end),
      ),
    ),
  );
}

export function lineMarks(runs: Runs, style: Style, arrows?: ArrowHeads): Mark[] {
  return byStroke(runs, style).flatMap(({ items, ...placed }): Mark[] => {
    const { lineWidth, dash } = strokeOf(style, items[0]);
    if (!dash || lineWidth === 0) return [];
    const color = colorsOf(style.col, style.alpha, items.length, (i) => items[i]);
    return [{ kind: "lines", ...placed, color, lineWidth, dash, ...(arrows && { arrows }) }];
  });
}

/** Takes the inside from `fill`, and the outline from `border`. */
export function polygonMarks(runs: Runs, style: Style): Mark[] {
  return byStroke(runs, style).map(({ items, ...placed }): Mark => {
    const { lineWidth, dash } = strokeOf(style, items[0]);
    const itemAt = (i: number): number => items[i];
    const fill = colorsOf(style.fill, style.alpha, items.length, itemAt);
    const border = style.border === undefined ? shade(fill) : colorsOf(style.border, style.alpha, items.length, itemAt);
    const stroke = dash && lineWidth > 0 ? border : NO_COLOR;
    return { kind: "polygon", ...placed, fill, stroke, lineWidth, dash: dash ?? [] };
  });
}

function strokeOf({ lwd = 1, lty = 1 }: Style, item: number): { lineWidth: number; dash: ReturnType<typeof dashOf> } {
  return { lineWidth: recycled(lwd, item), dash: dashOf(recycled(lty, item)) };
}

/** A mark has one width and one dash, so runs that differ in those go to different marks. */
function byStroke(runs: Runs, { lty, lwd }: Style): Runs[] {
  if (runs.x.length === 0) return [];
  if (!isMany(lty) && !isMany(lwd)) return [runs];
  const points: number[][] = [[]];
  for (let i = 0; i < runs.x.length; i++) {
    if (isDrawable(runs, i)) points[points.length - 1].push(i);
    else points.push([]);
  }
  const drawn = [...points.keys()].filter((run) => points[run].length > 0);
  const sets = alikeIn([lty, lwd], drawn.length, (i) => runs.items[drawn[i]]).map((set) => set.map((i) => drawn[i]));
  return sets.map((alike) => ({
    ...selected(runs, alike.flatMap((run) => [...points[run], runs.x.length]).slice(0, -1)),
    items: alike.map((run) => runs.items[run]),
  }));
}
