// The size of the panels, and the room about them for strips and axes. Each depends on the other, so they are settled
// in a few passes.
import { TrellisError } from "../base/error.ts";
import { clamp, times, total } from "../base/lists.ts";
import { mapValues } from "../base/records.ts";
import { count } from "../base/wording.ts";
import type { Box } from "../scene/scene.ts";
import { recycled } from "../scene/style.ts";
import type { Theme } from "../scene/theme.ts";
import { type Cell, chooseGrid, type Grid, panelSize, type Size } from "../trellis/grid.ts";
import type { Side } from "../trellis/options/scales.ts";
import type { Plan } from "../trellis/plan.ts";
import { type AxisSide, axisSideOf, fitSide, type FittedSide } from "./axis-sides.ts";
import { isLevel } from "./bands.ts";
import { fitStrips, type FittedStrips, type StripSide } from "./strip-bands.ts";

/** What surrounds the panels. */
export interface Chrome {
  readonly axes: Readonly<Record<Side, FittedSide>>;
  readonly strips: Readonly<Record<StripSide, FittedStrips>>;
}

/** Positions are in pixels from the top left of the whole, which takes in the outer axes. */
export interface PanelGrid extends Chrome, Size {
  readonly grid: Grid;
  readonly panel: Size;
  boxOf(cell: Pick<Cell, "column" | "row">): Box;
}

/** The share of the room that the axes may take across a direction, and that strips may. */
export const AXIS_SHARE = { width: 0.42, height: 0.36 } as const;
const STRIP_SHARE = 0.45;
const GAP = 6;
const PASSES = 3;
const SIDES = { bottom: "bottom", left: "left", top: "top", right: "right" } as const;

export function gridOf(plan: Plan, room: Size, theme: Theme): Grid {
  return plan.arrangement.grid ?? chooseGrid(plan.arrangement.perPage, room, roughChrome(plan, theme), plan.aspect);
}

function roughChrome({ panels: [{ strips }], scales }: Plan, theme: Theme): Size {
  const em = theme.fontsize.text;
  const own = ({ relation }: Plan["scales"]["x"], size: number): number => (relation === "same" ? 0 : size * em);
  return {
    width: GAP + strips.left.filter(Boolean).length * 1.7 * em + own(scales.y, 2.5),
    height: GAP + strips.top.filter(Boolean).length * 1.7 * em + own(scales.x, 1.6),
  };
}

export function fitPanelGrid(plan: Plan, grid: Grid, room: Size, theme: Theme): PanelGrid {
  const sides = mapValues(SIDES, (side) => axisSideOf(side, plan, grid, theme));
  const allowed = allowance(sides, plan, grid, room);
  const fit = (panel: Size, most: Allowance): Chrome => ({
    axes: mapValues(sides, (axis, side) => {
      const [length, overhang] = isLevel(side) ? [panel.width, room.width / 4] : [panel.height, room.height / 4];
      return fitSide(axis, { length, thickness: most.axes[side], overhang });
    }),
    strips: {
      top: fitStrips("top", plan, theme, panel.width, most.strips.top),
      left: fitStrips("left", plan, theme, panel.height, most.strips.left),
    },
  });

  let guess = panelSize(
    grid,
    { width: room.width * 0.93, height: room.height * 0.95 },
    roughChrome(plan, theme),
    plan.aspect,
  );
  for (let pass = 1; ; pass++) {
    const chrome = fit(guess, allowed);
    const result = measure(chrome, plan, grid, room, theme);
    const { panel } = result;
    if (panel.width === guess.width && panel.height === guess.height) return result;
    // Should the passes not agree, the labels are fitted once more, to the room that they were last given.
    if (pass === PASSES) return { ...result, ...refitted(chrome, fit(panel, takenBy(chrome, allowed))) };
    guess = panel;
  }
}

interface Allowance {
  readonly axes: Readonly<Record<Side, number>>;
  readonly strips: Readonly<Record<StripSide, number>>;
}

function allowance(sides: Readonly<Record<Side, AxisSide>>, { options }: Plan, grid: Grid, room: Size): Allowance {
  const axes = mapValues(sides, (_, side) => {
    const across = isLevel(side) ? "height" : "width";
    const facing = Object.values(sides).filter((other) => isLevel(other.side) === isLevel(side) && other.hasLabels);
    const bands = total(facing, ({ isEverywhere }) => (isEverywhere ? grid[isLevel(side) ? "rows" : "columns"] : 1));
    return (room[across] * AXIS_SHARE[across]) / Math.max(1, bands);
  });
  const [columns, rows] = options.outerStrips ? [2, 2] : [grid.columns, grid.rows];
  return { axes, strips: { top: (room.height * STRIP_SHARE) / rows, left: (room.width * STRIP_SHARE) / columns } };
}

function takenBy({ axes }: Chrome, allowed: Allowance): Allowance {
  return { axes: mapValues(axes, ({ thickness }) => thickness), strips: allowed.strips };
}

/** The new fit, as far as it stays within the old one's room. */
function refitted(old: Chrome, fresh: Chrome): Chrome {
  return {
    axes: fresh.axes,
    strips: mapValues(fresh.strips, (strips, side) =>
      strips.thickness <= old.strips[side].thickness ? strips : old.strips[side],
    ),
  };
}

/** The spaces before the first panel of a row or column, between its panels, and after the last. */
interface Track {
  readonly lead: number;
  readonly gaps: readonly number[];
  readonly trail: number;
}

function measure(chrome: Chrome, plan: Plan, grid: Grid, room: Size, theme: Theme): PanelGrid {
  const across = trackOf("x", chrome, plan, grid.columns, room.width, theme);
  const down = trackOf("y", chrome, plan, grid.rows, room.height, theme);
  const spaces = ({ lead, gaps, trail }: Track): number => lead + total(gaps, (gap) => gap) + trail;
  const most = {
    width: Math.floor((room.width - spaces(across)) / grid.columns),
    height: Math.floor((room.height - spaces(down)) / grid.rows),
  };
  if (!(most.width >= 1 && most.height >= 1)) {
    throw new TrellisError(
      "limit",
      `The page has no room for ${count(grid.columns, "column")} and ${count(grid.rows, "row")} of panels. Make it larger, or set a layout with fewer panels on each page.`,
    );
  }
  const panel = shaped(most, plan.aspect);
  const [lefts, tops] = [startsOf(across, panel.width), startsOf(down, panel.height)];
  return {
    ...chrome,
    grid,
    panel,
    width: spaces(across) + grid.columns * panel.width,
    height: spaces(down) + grid.rows * panel.height,
    boxOf: ({ column, row }) => ({ x: lefts[column], y: tops[row], ...panel }),
  };
}

function trackOf(
  name: "x" | "y",
  { axes, strips }: Chrome,
  { options, arrangement }: Plan,
  n: number,
  room: number,
  theme: Theme,
): Track {
  const [first, last] = name === "x" ? [axes.left, axes.right] : [axes.top, axes.bottom];
  const alongside = name === "x" ? [axes.bottom, axes.top] : [axes.left, axes.right];
  const strip = strips[name === "x" ? "left" : "top"].thickness;
  const overhang = (end: number): number =>
    Math.min(Math.floor(room / 4), Math.max(...alongside.map(({ labels }) => labels?.overhang[end] ?? 0)));

  const gap = clamp(Math.floor(room / n / 16), 0, GAP);
  const inner =
    gap +
    (options.outerStrips ? 0 : strip) +
    (first.isEverywhere ? first.thickness + last.thickness + Math.floor(gap / 2) : 0);
  const extras = times(
    n - 1,
    (i) =>
      recycled(options.between?.[name] ?? 0, name === "y" && !arrangement.asTable ? n - 2 - i : i) *
      theme.fontsize.text,
  );
  const squeeze = Math.min(1, room / 3 / total(extras, (extra) => extra));
  return {
    lead: Math.max(first.thickness + strip, overhang(0)),
    gaps: extras.map((extra) => inner + Math.round(extra * squeeze)),
    trail: Math.max(last.thickness, overhang(1)),
  };
}

function startsOf({ lead, gaps }: Track, size: number): number[] {
  let start = lead;
  return [lead, ...gaps.map((gap) => (start += size + gap))];
}

/** Whole pixels make crisp frames. The short side is rounded first, since it decides how true the aspect is. */
function shaped({ width, height }: Size, aspect: number | null): Size {
  if (aspect === null) return { width, height };
  const short = Math.max(
    1,
    Math.floor(aspect < 1 ? Math.min(height, width * aspect) : Math.min(width, height / aspect)),
  );
  return aspect < 1
    ? { width: Math.min(width, Math.round(short / aspect)), height: short }
    : { width: short, height: Math.min(height, Math.round(short * aspect)) };
}
