// The axes on each side of the panels: which panels have them, how they are lettered, and the room that they take.
import { lazy, times } from "../base/lists.ts";
import { pick } from "../base/records.ts";
import { letteringOf } from "../scene/lettering.ts";
import { textOf } from "../scene/math.ts";
import { recycled } from "../scene/style.ts";
import type { Theme } from "../scene/theme.ts";
import { abbreviate } from "../trellis/abbreviate.ts";
import type { Axis } from "../trellis/axes/axis.ts";
import type { Scale } from "../trellis/axes/scale.ts";
import type { Dimension } from "../trellis/display.ts";
import type { Cell, Grid } from "../trellis/grid.ts";
import type { Side, Ticks } from "../trellis/options/scales.ts";
import type { Plan } from "../trellis/plan.ts";
import { isLevel } from "./bands.ts";
import { fitLabels, type LabelFit, type LabelRoom, type LabelTask, type Ruler } from "./tick-labels.ts";

export interface AxisSide {
  readonly side: Side;
  readonly scale: Scale<Dimension>;
  /** Whether every panel has it, rather than only the outermost of each row or column. */
  readonly isEverywhere: boolean;
  /** Whether any panel has labels on this side. */
  readonly hasLabels: boolean;
  isLabelled(cell: Cell): boolean;
  /** In pixels outward; 0 for none. */
  tickLength(isLabelled: boolean): number;
  /** The distinct axes, in the order of the task's rulers. */
  readonly axes: ReadonlyMap<Axis, number>;
  readonly task: () => LabelTask;
}

export interface FittedSide extends AxisSide {
  readonly labels: LabelFit | null;
  /** From the panel or its strips to the labels, and to their far edge. */
  readonly labelOffset: number;
  readonly thickness: number;
}

const TICK = 4;
const LABEL_GAP = { level: 2, upright: 4 };

export function ticksOn(side: Side, axis: Axis): Ticks {
  return ((side === "top" || side === "right") && axis.opposite) || axis;
}

export function axisSideOf(side: Side, plan: Plan, grid: Grid, theme: Theme): AxisSide {
  const scale = plan.scales[isLevel(side) ? "x" : "y"];
  const { draw = true, tck } = scale.options;
  const axes = new Map([...new Set(plan.panels.map((panel) => panel[scale.name]))].map((axis, i) => [axis, i]));
  const [first] = axes.keys();
  const isFar = side === "top" || side === "right";
  const isEverywhere = scale.relation !== "same" && scale.relation !== (isLevel(side) ? "column" : "row");

  const codes = alternation(scale, first);
  const hasCode = (index: number): boolean => draw && (recycled(codes, index) & (isFar ? 2 : 1)) > 0;
  const hasLabels = times(isLevel(side) ? grid.columns : grid.rows, hasCode).includes(true);
  const length = TICK * recycled(tck ?? (first.kind === "category" ? 0 : 1), +isFar);
  return {
    side,
    scale,
    isEverywhere,
    hasLabels,
    isLabelled: ({ column, row }) =>
      hasCode(isLevel(side) ? column : plan.arrangement.asTable ? row : grid.rows - 1 - row),
    // The far sides stay bare where they have no labels, unless ticks are asked for.
    tickLength: (isLabelled) => (draw && (isLabelled || !isFar || (tck !== undefined && !isEverywhere)) ? length : 0),
    axes,
    task: lazy(() => taskOf(side, scale, [...axes.keys()], plan, theme)),
  };
}

function alternation({ options, relation }: Scale, axis: Axis): number | readonly number[] {
  if (options.alternating === undefined && axis.opposite) return axis.opposite.ticks.length > 0 ? 3 : 1;
  const { alternating = relation === "same" && axis.kind !== "category" } = options;
  return alternating === true ? [1, 2] : alternating === false ? 1 : alternating;
}

function taskOf(side: Side, { options }: Scale, axes: readonly Axis[], plan: Plan, theme: Theme): LabelTask {
  const far = +(side === "top" || side === "right");
  const style = {
    ...pick(options, ["col", "alpha", "font", "fontface", "fontfamily", "lineheight"]),
    cex: recycled(options.cex, far),
  };
  const rulers = axes.map((axis): Ruler => {
    const { ticks, labels } = ticksOn(side, axis);
    const [start, end] = isLevel(side) ? axis.limits : axis.limits.toReversed();
    const shown = options.abbreviate && axis.kind === "category" ? abbreviate(labels, options.minlength ?? 4) : labels;
    return { places: ticks.map((tick) => (tick - start) / (end - start)), texts: shown.map(textOf) };
  });
  const areCategories = axes[0].kind === "category";
  const rot = recycled(options.rot, far);
  // Slanted labels would run into the panel beside a gap in the grid.
  const { panels, perPage, asTable } = plan.arrangement;
  const hasGaps = panels.length % perPage !== 0 || plan.arrangement.grid === null;
  const maySlant =
    areCategories && !plan.options.skip && !(hasGaps && panels.length > 2 && asTable === (side === "bottom"));
  const angles = rot !== undefined ? [rot] : !isLevel(side) ? [0] : maySlant ? [0, 45, 90] : [0, 90];
  return { side, rulers, areCategories, angles, lettering: letteringOf(theme, theme.axisText, style) };
}

/** `room.thickness` is for ticks and labels together. */
export function fitSide(axis: AxisSide, room: LabelRoom): FittedSide {
  const ticks = Math.ceil(Math.max(0, axis.tickLength(axis.hasLabels)));
  const labelOffset = ticks + LABEL_GAP[isLevel(axis.side) ? "level" : "upright"] + (ticks === 0 ? 2 : 0);
  const labels = axis.hasLabels ? fitLabels(axis.task(), { ...room, thickness: room.thickness - labelOffset }) : null;
  return {
    ...axis,
    labels,
    labelOffset,
    thickness: labels?.thickness ? labelOffset + labels.thickness : Math.min(ticks, Math.floor(room.thickness)),
  };
}
