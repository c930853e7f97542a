import { boolean, type Schema } from "../../base/check.ts";
import { pick } from "../../base/records.ts";
import type { Data } from "../../data/table.ts";
import { call, type CommonOptions, define, type RowOf } from "../../displays/support/define.ts";
import { measuredPair, twoSided } from "../../displays/support/variables.ts";
import { abline } from "../../panels/abline.ts";
import { loess, loessPanelSchema, type LoessSettings } from "../../panels/smooth.ts";
import { drawLine, heightAt } from "../../panels/support/straight-line.ts";
import { prepanelXyplot, xyplot } from "../../panels/xyplot.ts";
import type { Trellis } from "../../plot/trellis.ts";
import { paint, type Paint } from "../../scene/style.ts";
import { leastSquares } from "../../stats/regression.ts";
import { mean, sd } from "../../stats/summary.ts";
import { finitePairs } from "../../stats/values.ts";
import type { PacketData, PanelContext, PanelGroup, PrepanelResult } from "../../trellis/context.ts";
import type { Row } from "../../trellis/options/common.ts";
import { robustLine } from "../numbers/robust-line.ts";
import { brief, drawNotes, equation, fitColor, type Note } from "./notes.ts";

interface RegressionPlotSettings extends Omit<LoessSettings, "horizontal"> {
  /** Draws the regression line. The default is `true`. */
  readonly reg?: boolean;
  /** Fits that line by Tukey's biweight, which resists outliers, rather than by least squares. */
  readonly robust?: boolean;
  /** Draws a loess curve. */
  readonly loess?: boolean;
  /** Writes the line's equation and, for least squares, R², the residual standard error and n. */
  readonly stats?: boolean;
  /** Solid lines at the means. The default is `true`. */
  readonly meanLines?: boolean;
  /** Dashed lines one standard deviation from each mean. The default is `true`. */
  readonly sdLines?: boolean;
  /** The colour of the straight line. */
  readonly lineCol?: Paint;
  /** The colour of the loess curve. */
  readonly loessCol?: Paint;
}

export interface RegressionPlotOptions<R = Row> extends CommonOptions<R, "regressionPlot">, RegressionPlotSettings {}

const schema: Schema<RegressionPlotSettings> = {
  ...pick(loessPanelSchema, ["span", "degree", "family", "evaluation"]),
  reg: boolean,
  robust: boolean,
  loess: boolean,
  stats: boolean,
  meanLines: boolean,
  sdLines: boolean,
  lineCol: paint,
  loessCol: paint,
};

function panel(p: PanelContext): void {
  const options = p.options as RegressionPlotSettings;
  const [x, y] = finitePairs(p.x, p.y);
  const at = (values: Float64Array, signs: readonly number[]): number[] =>
    signs.map((sign) => mean(values) + (sign && sign * sd(values))).filter(Number.isFinite);
  const col = p.theme.axisLine.col;
  if (options.meanLines !== false) abline(p, { v: at(x, [0]), h: at(y, [0]), col });
  if (options.sdLines !== false) abline(p, { v: at(x, [-1, 1]), h: at(y, [-1, 1]), col, lty: "dashed" });
  xyplot(p);
  if (options.loess) loess(p, { col: options.loessCol, lty: options.reg === false ? undefined : "longdash" });
  const fits = p.groups.flatMap((group) => drawFit(group, options));
  if (options.stats) drawNotes(p, fits, (leastSquares(x, y)?.slope ?? 0) >= 0);
}

function drawFit(
  group: PanelGroup,
  { reg = true, robust, lineCol = fitColor(group) as Paint }: RegressionPlotSettings,
): Note[] {
  const fit = leastSquares(group.x, group.y);
  if (!fit) {
    if (reg && group.x.length > 0) group.warn("A regression line needs two distinct x values, so none is drawn.");
    return [];
  }
  const plain = { x: fit.meanX, y: fit.meanY, slope: fit.slope };
  const line = robust ? robustLine(group, plain) : plain;
  if (reg) drawLine(group, line, { col: lineCol });
  const figures = Object.entries({ "R²": robust ? NaN : fit.rSquared, s: robust ? NaN : fit.sigma, n: fit.n }).filter(
    ([, value]) => Number.isFinite(value),
  );
  return [
    {
      group,
      text: `${equation(line.slope, heightAt(line, 0))}\n${figures.map(([name, value]) => `${name} = ${brief(value)}`).join(", ")}`,
    },
  ];
}

/** Banking one standard deviation of y against one of x makes them the same length on the page. */
function prepanel(p: PacketData): PrepanelResult {
  const [x, y] = finitePairs(p.x, p.y);
  return { ...prepanelXyplot({ ...p, options: {} }), dx: sd(x), dy: sd(y) };
}

const display = define<RegressionPlotOptions>({
  name: "regressionPlot",
  schema,
  defaults: { aspect: "xy" },
  sides: twoSided,
  variables: measuredPair,
  panel,
  prepanel,
  panels: { regressionPlot: panel },
  prepanels: {},
});

/**
 * A scatter plot with its regression line, from `y ~ x | conditions`. A standard deviation is as long on each axis, so
 * the slope on the page is the correlation.
 *
 * @example regressionPlot("dist ~ speed", cars, { loess: true, stats: true })
 */
export function regressionPlot<D extends Data>(
  formula: string,
  data: D,
  options?: RegressionPlotOptions<RowOf<D>>,
): Trellis<RegressionPlotOptions<RowOf<D>>> {
  return call(display, formula, data, options);
}
