// The plots that cut a scatter into thirds: the three-point summary and the resistant line.
import { boolean } from "../../base/check.ts";
import type { Data } from "../../data/table.ts";
import { call, type CommonOptions, define, type RowOf } from "../../displays/support/define.ts";
import { measuredPair, twoSided } from "../../displays/support/variables.ts";
import { abline } from "../../panels/abline.ts";
import { drawLine } from "../../panels/support/straight-line.ts";
import { prepanelXyplot, xyplot } from "../../panels/xyplot.ts";
import type { Trellis } from "../../plot/trellis.ts";
import type { PanelContext, PanelGroup } from "../../trellis/context.ts";
import type { Display } from "../../trellis/display.ts";
import type { Row } from "../../trellis/options/common.ts";
import type { Split } from "../../trellis/split/split.ts";
import { lineOfThirds } from "../numbers/resistant-line.ts";
import { requireThirds, type Thirds, thirdsOf } from "../numbers/thirds.ts";
import { summaryOfThirds, type ThreePointSummary } from "../numbers/three-point.ts";
import { brief, drawNotes, equation, fitColor } from "./notes.ts";

export interface ThreePointPlotOptions<R = Row> extends CommonOptions<R, "threePointPlot"> {
  /** Writes the ratio of the half-slopes, and the way to move on the ladder of powers. The default is `true`. */
  readonly dir?: boolean;
}

export interface ResistantLinePlotOptions<R = Row> extends CommonOptions<R, "resistantLinePlot"> {
  /** Writes the line's equation. The default is `true`. */
  readonly stats?: boolean;
}

interface Summed {
  readonly group: PanelGroup;
  readonly thirds: Thirds;
  readonly summary: ThreePointSummary;
}

export function summariesOf(p: PanelContext): Summed[] {
  return p.groups.flatMap((group) => {
    const thirds = thirdsOf(group);
    if (!thirds && group.x.length > 0) group.warn("The thirds need three distinct x values, so no summary is drawn.");
    return thirds ? { group, thirds, summary: summaryOfThirds(thirds) } : [];
  });
}

/** Data that could give no panel its thirds are an error, where one small packet is only a warning. */
export function checkThirds(split: Split, owner: string): Split {
  const [x, y] = Object.values(split.frame.variables).map(({ column }) =>
    column.kind === "factor" ? new Float64Array() : column.values,
  );
  requireThirds({ x, y }, owner);
  return split;
}

function drawScatter(p: PanelContext, all: readonly Summed[]): void {
  if (p.groupCount === 1) abline(p, { v: all[0]?.summary.breaks ?? [], col: p.theme.axisLine.col, lty: "dashed" });
  xyplot(p);
}

function drawMedians({ group, summary: { x, y } }: Summed): void {
  group.points(x, y, { col: fitColor(group), pch: "filled-diamond", cex: 1.6, alpha: 1, rows: null });
}

export function drawHalfSlopes(summed: Summed): void {
  const {
    group,
    summary: { x, y },
  } = summed;
  group.lines([x[0], x[2]], [y[0], y[2]], group.theme.addLine);
  group.lines(x, y, { col: fitColor(group), lwd: 2, alpha: 1 });
  drawMedians(summed);
}

function rises(all: readonly Summed[]): boolean {
  return all.length === 0 || all[0].summary.y[2] >= all[0].summary.y[0];
}

function threePointPanel(p: PanelContext): void {
  const all = summariesOf(p);
  drawScatter(p, all);
  all.forEach(drawHalfSlopes);
  const notes = all.map(({ group, summary: { ratio, direction } }) => ({
    group,
    text: `half-slope ratio ${Number.isFinite(ratio) ? brief(ratio) : "undefined"}${direction.x ? `\nmove x ${direction.x} or y ${direction.y}` : ""}`,
  }));
  if (p.options.dir !== false) drawNotes(p, notes, rises(all));
}

function resistantPanel(p: PanelContext): void {
  const all = summariesOf(p);
  drawScatter(p, all);
  const notes = all.map((summed) => {
    const { intercept, slope } = lineOfThirds(summed.thirds);
    drawLine(summed.group, { x: 0, y: intercept, slope }, { col: fitColor(summed.group), alpha: 1 });
    drawMedians(summed);
    return { group: summed.group, text: equation(slope, intercept) };
  });
  if (p.options.stats !== false) drawNotes(p, notes, rises(all));
}

function displayOf(name: string, option: string, panel: (p: PanelContext) => void): Display {
  return define({
    name,
    schema: { [option]: boolean },
    sides: twoSided,
    variables: measuredPair,
    reshape: (split) => checkThirds(split, name),
    panel,
    prepanel: prepanelXyplot,
    panels: { [name]: panel },
    prepanels: {},
  });
}

/**
 * A scatter plot with its three-point summary and half-slopes, from `y ~ x | conditions`.
 *
 * @example threePointPlot("dist ~ reexpress(speed, 2)", cars)
 */
export function threePointPlot<D extends Data>(
  formula: string,
  data: D,
  options?: ThreePointPlotOptions<RowOf<D>>,
): Trellis<ThreePointPlotOptions<RowOf<D>>> {
  return call(displayOf("threePointPlot", "dir", threePointPanel), formula, data, options);
}

/**
 * A scatter plot with its resistant line, from `y ~ x | conditions`.
 *
 * @example resistantLinePlot("dist ~ speed", cars)
 */
export function resistantLinePlot<D extends Data>(
  formula: string,
  data: D,
  options?: ResistantLinePlotOptions<RowOf<D>>,
): Trellis<ResistantLinePlotOptions<RowOf<D>>> {
  return call(displayOf("resistantLinePlot", "stats", resistantPanel), formula, data, options);
}
