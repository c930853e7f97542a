import { type Schema, whole } from "../../base/check.ts";
import type { ColumnInput } from "../../data/columns.ts";
import type { Data } from "../../data/table.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "../../displays/support/define.ts";
import { measured, measuredPair, oneOrTwoSided } from "../../displays/support/variables.ts";
import { bwplot } from "../../panels/bwplot.ts";
import { histogram, prepanelHistogram } from "../../panels/histogram.ts";
import type { HistogramSettings } from "../../panels/support/bins.ts";
import { prepanelXyplot, xyplot } from "../../panels/xyplot.ts";
import type { Trellis } from "../../plot/trellis.ts";
import { reexpressSchema } from "../../stats/reexpress.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../../trellis/context.ts";
import type { Row } from "../../trellis/options/common.ts";
import type { Split } from "../../trellis/split/split.ts";
import { POWER_OPTIONS } from "./inner.ts";
import { ladder, powersCheck } from "./ladder.ts";
import { checkThirds, drawHalfSlopes, summariesOf } from "./thirds-plots.ts";

interface PowerLadderSettings {
  /** The powers, of which 0 is the logarithm. The default is nine from 2 to −2 for `~ x`, and five from 3 to 0 for `y ~ x`. */
  readonly p?: readonly number[];
  /** `false` takes Box–Cox powers, which keep the order of the values, rather than Tukey's. */
  readonly tukey?: boolean;
  /** The base of the logarithm. The default is e. */
  readonly base?: number;
  /** The number of bins in each histogram. */
  readonly bins?: number;
}

export interface PowerLadderOptions<R = Row> extends CommonOptions<R, "powerLadder">, PowerLadderSettings {}

const schema: Schema<PowerLadderSettings> = { ...reexpressSchema, p: powersCheck, bins: whole(1, 1000) };

const POWERS = { one: [2, 1, 0.5, 0.33, 0, -0.33, -0.5, -1, -2], two: [3, 2, 1, 0.5, 0] };

function rungs(split: Split, { p, tukey = true, base }: PowerLadderSettings): Split {
  if (!split.frame.variables.y) return ladder(split, "x", p ?? POWERS.one, { tukey, base }, "p = ");
  const powers = (p ?? POWERS.two).toSorted((a, b) => a - b);
  return ladder(
    ladder(checkThirds(split, "powerLadder"), "y", powers, { tukey, base }, "y power "),
    "x",
    powers,
    { tukey, base },
    "x power ",
  );
}

function isScatter({ options }: PacketData): boolean {
  return options.isScatter === true;
}

function binsOf({ options }: PacketData): HistogramSettings {
  return { type: "count", nint: (options as PowerLadderSettings).bins };
}

/** A slim box of one variable, at a share of the way up the other axis. */
function drawBox(p: PanelContext, along: "x" | "y", share: number, thickness: number): void {
  const [from, to] = along === "x" ? p.ylim : p.xlim;
  const place = p.x.map(() => from + (to - from) * share);
  const look = {
    horizontal: along === "x",
    boxWidth: Math.abs(to - from) * thickness,
    pch: "|",
    ...(isScatter(p) && { coef: 0, col: p.theme.axisLine.col }),
  };
  bwplot({ ...p, [along === "x" ? "y" : "x"]: place }, look);
}

function panel(p: PanelContext): void {
  if (!isScatter(p)) {
    histogram(p, binsOf(p));
    return drawBox(p, "x", 0.11, 0.1);
  }
  xyplot(p, { cex: p.style.cex ?? 0.8 });
  summariesOf(p).forEach(drawHalfSlopes);
  if (p.groupCount > 1) return;
  drawBox(p, "x", 0.04, 0.045);
  drawBox(p, "y", 0.04, 0.045);
}

/** Leaves room under the data, and beside a scatter, for the boxes. */
function prepanel(p: PacketData): PrepanelResult {
  const { xlim, ylim } = isScatter(p) ? prepanelXyplot(p) : prepanelHistogram(p, binsOf(p));
  const lowered = (span: PrepanelResult["xlim"], share: number): number[] | null => {
    const [low, high] = Array.from(span ?? [], Number);
    return span ? [low - (high - low) * share, high] : null;
  };
  return isScatter(p) ? { xlim: lowered(xlim, 0.05), ylim: lowered(ylim, 0.05) } : { xlim, ylim: lowered(ylim, 0.18) };
}

const display = define<PowerLadderOptions & { isScatter?: boolean }>({
  name: "powerLadder",
  schema,
  sides: oneOrTwoSided,
  variables: (terms) => (terms.left ? measuredPair(terms) : { x: measured(terms.right, "x") }),
  splitOptions: POWER_OPTIONS,
  reshape: rungs,
  settle: ({ frame: { variables, conditions } }) =>
    variables.y
      ? { isScatter: true, outerStrips: conditions.length === 2, scales: { x: "column", y: "row" } }
      : { asTable: true, scales: { relation: "free", y: { draw: false } } },
  panel,
  prepanel,
  panels: { powerLadder: panel },
  prepanels: {},
});

/**
 * Tries each power of a ladder. For `~ x`, a histogram and a box for each. For `y ~ x`, a matrix of scatter plots with
 * their half-slopes, one for each pair of powers.
 *
 * @example powerLadder("dist ~ speed", cars)
 */
export function powerLadder<D extends Data>(
  formula: string,
  data: D,
  options?: PowerLadderOptions<RowOf<D>>,
): Trellis<PowerLadderOptions<RowOf<D>>>;
/** The ladder of bare values. */
export function powerLadder(values: ColumnInput, options?: PowerLadderOptions): Trellis<PowerLadderOptions>;
export function powerLadder(first: string | ColumnInput, second?: object, third?: object): Trellis<PowerLadderOptions> {
  return callWithValues(display, first, second, third);
}
