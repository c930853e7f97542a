// A side of the page that is not given grows, within reason, when category labels need the room.
import { largest } from "../base/lists.ts";
import { DEFAULT_PAGE, type Size } from "../trellis/grid.ts";
import type { Plan } from "../trellis/plan.ts";
import type { FittedSide } from "./axis-sides.ts";
import { type Geometry, geometryOf } from "./geometry.ts";
import { AXIS_SHARE } from "./panel-grid.ts";
import { roomWanted } from "./tick-labels.ts";

const MOST_GROWTH = { width: 3, height: 4 };
/** Labels can shrink by about this much before any is lost. */
const SHRINKAGE = 1.45;

export function fitPage(plan: Plan, given: Partial<Size>): Geometry {
  const usual = { width: given.width ?? DEFAULT_PAGE.width, height: given.height ?? DEFAULT_PAGE.height };
  const first = geometryOf(plan, usual);
  if (given.width !== undefined && given.height !== undefined) return first;

  const wanted = sizeWanted(first, plan.aspect);
  const grown = (side: keyof Size, size: number): number => {
    const most = usual[side] * MOST_GROWTH[side];
    // A page that could not hold the labels however it grew stays as it is.
    return (
      given[side] ?? (size > most * SHRINKAGE ? usual[side] : Math.ceil(Math.max(usual[side], Math.min(size, most))))
    );
  };
  const larger = { width: grown("width", wanted.width), height: grown("height", wanted.height) };
  if (larger.width === usual.width && larger.height === usual.height) return first;
  const second = geometryOf(plan, larger, first.panels.grid);
  if (plan.aspect === null) return second;
  // Panels of a fixed shape may be held back by the other side, and leave the new room empty.
  const needed = (side: keyof Size): number => Math.min(larger[side], grown(side, second.used[side] + 2));
  return geometryOf(plan, { width: needed("width"), height: needed("height") }, first.panels.grid);
}

function sizeWanted({ panels: { axes, grid, panel }, used }: Geometry, aspect: number | null): Size {
  const wants = (sides: readonly FittedSide[]): { length: number; depth: number } => {
    const crowded = sides.filter(
      ({ labels, task }) => labels && task().areCategories && isCramped(labels, task().lettering.font.size),
    );
    const rooms = crowded.map((side) => ({ ...roomWanted(side.task()), side }));
    const bands = (side: FittedSide): number =>
      side.isEverywhere ? grid[side.scale.name === "x" ? "rows" : "columns"] : 1;
    return {
      length: largest(rooms, ({ length }) => length),
      depth: largest(rooms, ({ thickness, side }) => (side.labels?.isShortened ? (thickness + 12) * bands(side) : 0)),
    };
  };
  const [x, y] = [wants([axes.bottom, axes.top]), wants([axes.left, axes.right])];
  const width = Math.max(panel.width, x.length, aspect ? y.length / aspect : 0);
  const height = aspect ? width * aspect : Math.max(panel.height, y.length);
  const more = (now: number, wanted: number, count: number): number =>
    wanted > now + 0.5 ? Math.ceil(wanted - now) * count + 24 : 0;
  return {
    width: Math.max(
      used.width + more(panel.width, width, grid.columns),
      Math.min(2 * DEFAULT_PAGE.width, y.depth / AXIS_SHARE.width),
    ),
    height: Math.max(
      used.height + more(panel.height, height, grid.rows),
      Math.min(2 * DEFAULT_PAGE.height, x.depth / AXIS_SHARE.height),
    ),
  };
}

/** Whether the labels were thinned, shortened, or shrunk by more than one size. */
function isCramped({ isThinned, isShortened, blocks }: NonNullable<FittedSide["labels"]>, fullSize: number): boolean {
  return isThinned || isShortened || blocks.some(([block]) => block && block.lettering.font.size < fullSize - 1.01);
}
