// A packet's rows as a grid, with a word about those that do not make one.
import { TrellisError } from "../../base/error.ts";
import { sequence } from "../../base/lists.ts";
import { count } from "../../base/wording.ts";
import { DAY } from "../../data/dates.ts";
import type { Limits } from "../../scene/scene.ts";
import { edgesOf, type Lines, linesOf, type Surface, surfaceOf } from "../../stats/grid.ts";
import { extent } from "../../stats/summary.ts";
import type { AxisScale, PacketData } from "../../trellis/context.ts";
import { valueText } from "../../trellis/value-text.ts";

/** Below this share of filled cells, the rows were probably never meant as a grid. */
const SPARSE = 0.25;
const MOST_EMPTY_CELLS = 16e6;

/** Every category has its line, used or not. */
function linesAlong(values: Float64Array, { kind, categories: { length } }: AxisScale): Lines {
  if (kind !== "category") return linesOf(values);
  return {
    values: sequence(1, length, length),
    places: new Int32Array(values.map((value) => value || 0)).map((place) => place - 1),
  };
}

export function cellEdges(lines: Float64Array, { kind }: AxisScale): Float64Array {
  return edgesOf(lines, kind === "date" ? DAY : 1);
}

/** From the first cell's outer edge to the last one's. */
export function spanOfCells(values: Float64Array, axis: AxisScale): number[] | null {
  const edges = cellEdges(linesAlong(values, axis).values, axis);
  return edges.length > 1 ? [edges[0], edges[edges.length - 1]] : null;
}

export function gridOf(p: PacketData): Surface {
  const { x, y, z, axes } = p;
  const [across, up] = [linesAlong(x, axes.x), linesAlong(y, axes.y)];
  const cells = across.values.length * up.values.length;
  const shape = `${count(x.length, "row")} cannot fill the ${across.values.length} × ${up.values.length} cells of their distinct x and y`;
  const remedy = "Bin x and y, as with round(), or draw the points with xyplot or cloud.";
  if (cells - x.length > MOST_EMPTY_CELLS)
    throw new TrellisError("bad-data", `The data are no grid: ${shape}. ${remedy}`);
  if (x.length < SPARSE * cells && axes.x.kind !== "category" && axes.y.kind !== "category")
    p.warn(`The data are no grid: ${shape}. ${remedy}`);

  const { repeats, ...surface } = surfaceOf(across, up, z);
  if (repeats.length > 0) {
    const [xName, yName, zName] = p.options.variableNames as string[];
    const { timeZone } = p.options;
    const place = `${xName} = ${valueText(axes.x, x[repeats[0]], timeZone)}, ${yName} = ${valueText(axes.y, y[repeats[0]], timeZone)}`;
    p.warn(
      `${count(repeats.length, "row repeats", "rows repeat")} a cell, first at ${place}, so the mean of ${zName} is drawn. Condition on what tells them apart.`,
    );
  }
  return surface;
}

/** The range of the cells that are drawn, which are means where rows repeat. Groups share the cells only of a region. */
export function rangeOfCells(p: PacketData, areShared: boolean): Limits | null {
  const parts = [...(areShared ? [p] : []), ...p.groups.filter(({ label }) => label !== null || !areShared)];
  return extent(parts.flatMap((part) => extent(gridOf(part).z) ?? []));
}

/** Contours and wireframes are made of squares whose corners all have a value. */
export function hasSquare({ x: { length: width }, z }: Surface): boolean {
  return z.some(
    (value, i) => i % width < width - 1 && !Number.isNaN(value + z[i + 1] + z[i + width] + z[i + width + 1]),
  );
}

export const NO_SQUARES =
  "The data are no grid: no four neighbouring cells all have a value, so there is no surface to draw.";
