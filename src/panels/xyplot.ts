import { boolean, nonNegative, oneOf, oneOrMany, type Schema } from "../base/check.ts";
import { clamp } from "../base/lists.ts";
import { keysOf, layered, pick, toList } from "../base/records.ts";
import { mix, toCss } from "../scene/color.ts";
import { colorOf } from "../scene/paints.ts";
import { lineSchema, recycled, type Style, styleSchema } from "../scene/style.ts";
import { jitter } from "../stats/random.ts";
import { extent } from "../stats/summary.ts";
import type { PacketData, PanelContext, PanelGroup, PrepanelResult } from "../trellis/context.ts";
import { type Ablines, ablinesCheck, drawAblines } from "./abline.ts";
import { average, averageSchema, type AverageSettings } from "./average.ts";
import { drawGrids, type Grids, gridsCheck } from "./grid.ts";
import { lmline, lmlineSchema, type LmlineSettings } from "./lmline.ts";
import { loess, loessPanelSchema, type LoessSettings, spline, splineSchema, type SplineSettings } from "./smooth.ts";
import { eachGroup, groupsOf, isFirst, singleStyle, withValues } from "./support/groups.ts";
import { isBanked, stepsAlong } from "./support/needs.ts";
import { type Pairs, sortedByX } from "./support/rows.ts";
import { read } from "./support/settings.ts";
import { upright } from "./support/upright.ts";

/**
 * "p" is points, "l" lines, and "b" or "o" both. "s" is steps that go across first, and "S" steps that go up first. "h"
 * is spikes from 0, "a" joins averages, "r" is the regression line, "smooth" loess, "spline" a spline, "g" a grid,
 * and "n" nothing.
 */
export type PlotType = "p" | "l" | "b" | "o" | "s" | "S" | "h" | "a" | "r" | "smooth" | "spline" | "g" | "n";

export interface XyplotSettings extends AverageSettings, LmlineSettings, LoessSettings, SplineSettings {
  /** What to draw. The default is "p". */
  readonly type?: PlotType | readonly PlotType[];
  /** Gives each group its own `type` from the list, rather than all of them. */
  readonly distributeType?: boolean;
  /** Moves the points a little at random, so that ties show. */
  readonly jitterX?: boolean;
  /** The same as `jitterX`, up and down. */
  readonly jitterY?: boolean;
  /** How far jitter reaches, in fifths of the least gap between values. The default is 0.5. */
  readonly factor?: number;
  /** How far jitter reaches in the panel's coordinates, in place of `factor`. */
  readonly amount?: number;
}

export interface PanelXyplotOptions extends XyplotSettings, Style {
  /** In place of `col`, for lines only. */
  readonly colLine?: Style["col"];
  /** In place of `col`, for points only. */
  readonly colSymbol?: Style["col"];
  /** A grid behind the data, as the option of that name draws. */
  readonly grid?: Grids;
  /** Straight lines, as the option of that name draws. */
  readonly abline?: Ablines;
}

export const xyplotSchema: Schema<XyplotSettings> = {
  ...averageSchema,
  ...lmlineSchema,
  ...loessPanelSchema,
  ...splineSchema,
  type: oneOrMany(oneOf("p", "l", "b", "o", "s", "S", "h", "a", "r", "smooth", "spline", "g", "n")),
  distributeType: boolean,
  jitterX: boolean,
  jitterY: boolean,
  factor: nonNegative,
  amount: nonNegative,
};

/** Points, lines and fitted curves, for each group. */
export function xyplot(p: PanelContext, overrides?: PanelXyplotOptions): void {
  const styles = {
    ...styleSchema,
    colLine: styleSchema.col,
    colSymbol: styleSchema.col,
    grid: gridsCheck,
    abline: ablinesCheck,
  };
  const { settings, style } = read(p, { name: "panel.xyplot", schema: xyplotSchema, styles }, overrides);
  const { grid, abline, ...look } = style as PanelXyplotOptions;
  if (isFirst(p)) drawGrids(p, grid ?? toList(settings.type).includes("g"));
  drawAblines(p, abline);
  eachGroup(p, look, (group, own) => drawTypes(group, group, settings, own));
}

type Look = Omit<PanelXyplotOptions, keyof XyplotSettings | "grid" | "abline">;

/** Draws some values of a group's, which need not be its own `x` and `y`, in each of the types that are set. */
export function drawTypes(group: PanelGroup, { x, y }: Pairs, settings: XyplotSettings, look: Look): void {
  const { colLine, colSymbol, ...shared } = look;
  const [style, symbol] = [layered<Style>(shared, { col: colLine }), layered<Style>(shared, { col: colSymbol })];
  const { type = "p", distributeType, horizontal } = settings;
  const types = new Set(distributeType ? [recycled<PlotType>(type, group.index)] : toList(type));
  const g = x === group.x && y === group.y ? group : withValues(group, { x, y });
  const view = upright(g, horizontal);
  const line = pick(style, keysOf(lineSchema));
  const only = <T extends object>(schema: Schema<T>): T =>
    layered<object>(pick(settings as T, keysOf(schema) as (keyof T)[]), types.has("p") ? overCrowd(g) : {}, line) as T;

  if (types.has("h"))
    view.segments(
      view.x,
      view.axes.y.log ? Math.min(...view.ylim) : clamp(0, Math.min(...view.ylim), Math.max(...view.ylim)),
      view.x,
      view.y,
      style,
    );
  if (types.has("l") || types.has("b") || types.has("o")) g.lines(x, y, style);
  for (const steps of ["s", "S"] as const) {
    if (types.has(steps)) view.lines(...staircase(view, steps), singleStyle(g, style));
  }
  if (types.has("p") || types.has("b") || types.has("o"))
    g.points(jittered(g, "x", settings), jittered(g, "y", settings), symbol);
  if (types.has("a")) average(g, only(averageSchema));
  if (types.has("r") || settings.confidence) lmline(g, only(lmlineSchema));
  if (types.has("smooth")) loess(g, only(loessPanelSchema));
  if (types.has("spline")) spline(g, only(splineSchema));
}

/** Among more points than this, a curve in their own colour would be lost. */
const CROWD = 500;

function overCrowd({ x, style, theme, options }: PanelGroup): Style {
  if (x.length <= CROWD || options.colLine !== undefined) return {};
  const own = colorOf(recycled(style.col ?? theme.plotLine.col, 0));
  return { col: toCss(mix(own, colorOf(theme.text.col), 0.7)), alpha: 1, lwd: style.lwd ?? 2 };
}

function jittered(
  g: PanelGroup,
  name: "x" | "y",
  { jitterX, jitterY, factor = 0.5, amount }: XyplotSettings,
): Float64Array {
  if (!(name === "x" ? jitterX : jitterY)) return g[name];
  // Categories are 1 apart, whichever of them this group has.
  return jitter(g[name], {
    factor,
    amount: amount || (g.axes[name].kind === "category" && factor > 0 ? factor / 5 : amount),
    random: g.random,
  });
}

/** The corners of steps through the points in order of x. A missing y breaks them. */
function staircase(points: Pairs, type: "s" | "S"): [Float64Array, Float64Array] {
  const { x, rows } = sortedByX({ x: points.x, y: points.x });
  const length = Math.max(0, 2 * x.length - 1);
  const [early, late] = [(i: number): number => i >> 1, (i: number): number => (i + 1) >> 1];
  const [xAt, yAt] = type === "s" ? [late, early] : [early, late];
  return [
    Float64Array.from({ length }, (_, i) => x[xAt(i)]),
    Float64Array.from({ length }, (_, i) => points.y[rows[yAt(i)]]),
  ];
}

/** The range of the data, banked by the steps between neighbours in x. */
export function prepanelXyplot(p: PacketData): PrepanelResult {
  return { xlim: extent(p.x), ylim: extent(p.y), ...(isBanked(p) && stepsAlong(groupsOf(p).map(sortedByX))) };
}
