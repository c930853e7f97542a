import { callback, check, either, fraction, listOf, oneOf, orNull, type Schema, string, whole } from "../base/check.ts";
import { gather } from "../base/lists.ts";
import { toList } from "../base/records.ts";
import { isMany, type Style, styleSchema } from "../scene/style.ts";
import { normalQuantile } from "../stats/normal.ts";
import { fValues, ppointAt, ppoints } from "../stats/plotting-positions.ts";
import { quantileSorted, type QuantileType } from "../stats/quantile.ts";
import { order, sortedFinite } from "../stats/sort.ts";
import { extent } from "../stats/summary.ts";
import { countFinite } from "../stats/values.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../trellis/context.ts";
import { drawGrids } from "./grid.ts";
import { mapped } from "./support/expression.ts";
import { eachGroup, groupsOf, isFirst, styleOf } from "./support/groups.ts";
import { isBanked, roomFor } from "./support/needs.ts";
import type { Pairs } from "./support/rows.ts";
import { read } from "./support/settings.ts";
import { drawTypes, xyplotSchema, type XyplotSettings } from "./xyplot.ts";

export interface QuantileSettings {
  /**
   * The probabilities to plot: a list, a function of the sample's size, or the name of the rule "ppoints" or "fValues".
   * By default every value is plotted.
   */
  readonly fValue?: ArrayLike<number> | ((n: number) => ArrayLike<number>) | "ppoints" | "fValues" | null;
  /** The type of sample quantile, numbered as in R. The default is 7, or in `qqmath` 5 with "fValues". */
  readonly qtype?: QuantileType;
}

export interface QqmathSettings extends QuantileSettings, Pick<XyplotSettings, "type"> {
  /** A quantile function: a name such as "qunif", an expression such as "qt(p, df = 10)", or a function. The default is "qnorm". */
  readonly distribution?: string | ((p: number) => number);
  /** With `fValue`, how many values at each end are plotted exactly. */
  readonly tailsN?: number;
}

export const quantileSchema: Schema<QuantileSettings> = {
  fValue: orNull(either(listOf(fraction, 1), callback, oneOf("ppoints", "fValues"))),
  qtype: whole(1, 9),
};

export const qqmathSchema: Schema<QqmathSettings> = {
  ...quantileSchema,
  distribution: either(string, callback),
  tailsN: whole(0),
  type: xyplotSchema.type,
};

/** The sorted values of each group against the quantiles of a distribution. The sample is both `p.x` and `p.y`. */
export function qqmath(p: PanelContext, overrides?: QqmathSettings & Style): void {
  const { settings, style } = read(p, { name: "panel.qqmath", schema: qqmathSchema, styles: styleSchema }, overrides);
  if (isFirst(p)) drawGrids(p, toList(settings.type).includes("g"));
  eachGroup(p, style, (group, own) => {
    const points = quantilePairs(group, settings);
    const followsRows = Object.values({ ...group.style, ...own }).some(isMany);
    drawTypes(
      group,
      points,
      { type: settings.type },
      followsRows ? styleOf(group, own, rowsBehind(group.x, settings)) : own,
    );
  });
}

export function probabilitiesOf(fValue: NonNullable<QuantileSettings["fValue"]>, n: number): Float64Array {
  const rule = fValue === "ppoints" ? ppoints : fValue === "fValues" ? fValues : fValue;
  const probabilities = typeof rule === "function" ? rule(n) : rule;
  check(probabilities, listOf(fraction), "The result of fValue");
  return Float64Array.from(probabilities);
}

/** The probability of each point to plot, for a sample of `n`. */
function plottingPositions(n: number, { fValue, tailsN = 0 }: QqmathSettings): Float64Array {
  if (n === 0) return new Float64Array();
  if (!fValue || 2 * tailsN >= n) return ppoints(n);
  const chosen = probabilitiesOf(fValue, n);
  if (tailsN === 0) return chosen;
  const [low, high] = [0, n - tailsN].map((first) => Array.from({ length: tailsN }, (_, i) => ppointAt(first + i, n)));
  return Float64Array.from([...low, ...chosen.filter((f) => f > low[tailsN - 1] && f < high[0]), ...high]);
}

/** The distribution's quantiles, as coordinates. */
export function theoretical(
  p: PacketData,
  probabilities: Float64Array,
  { distribution = "qnorm" }: QqmathSettings,
): Float64Array {
  const quantiles =
    distribution === "qnorm"
      ? probabilities.map(normalQuantile)
      : mapped(probabilities, distribution, { option: "distribution", variable: "p" }, p);
  return p.axes.x.log ? quantiles.map(p.axes.x.position) : quantiles;
}

/** The normal quantiles of `ppoints(n)`. They are symmetric, so only half are worked out. */
function normalScores(n: number): Float64Array {
  const scores = new Float64Array(n);
  for (let i = 0; i < n >> 1; i++) scores[n - 1 - i] = -(scores[i] = normalQuantile(ppointAt(i, n)));
  return scores;
}

function isUsual(p: PacketData, { fValue, distribution }: QqmathSettings): boolean {
  return !fValue && !distribution && !p.axes.x.log;
}

export function quantilePairs(p: PacketData, settings: QqmathSettings): Pairs {
  const sorted = sortedFinite(p.x);
  if (isUsual(p, settings)) return { x: normalScores(sorted.length), y: sorted };
  const f = plottingPositions(sorted.length, settings);
  // Exact tails are values of the sample, and so are the quantiles that join them.
  const type = settings.tailsN ? 1 : (settings.qtype ?? (settings.fValue === "fValues" ? 5 : 7));
  return {
    x: theoretical(p, f, settings),
    y: settings.fValue ? f.map((each) => quantileSorted(sorted, each, type)) : sorted,
  };
}

/** The row nearest each point. */
export function rowsBehind(sample: Float64Array, settings: QqmathSettings): ArrayLike<number> {
  const rows = order(sample).filter((row) => Number.isFinite(sample[row]));
  return settings.fValue
    ? gather(
        rows,
        plottingPositions(rows.length, settings).map((f) => Math.max(0, Math.ceil(f * rows.length) - 1)),
      )
    : rows;
}

/** The range of the points, banked by the steps between them. */
export function prepanelQqmath(p: PacketData, overrides?: QqmathSettings): PrepanelResult {
  const { settings } = read(p, { name: "prepanel.qqmath", schema: qqmathSchema }, overrides);
  if (isBanked(p) || !isUsual(p, settings)) return roomFor(groupsOf(p).map((group) => quantilePairs(group, settings)));
  // The usual plot's range needs no sorting.
  const sizes = groupsOf(p).map(({ x }) => countFinite(x));
  const ends = sizes.flatMap((n) => (n > 0 ? [ppointAt(0, n), ppointAt(n - 1, n)] : []));
  return { xlim: extent(theoretical(p, Float64Array.from(ends), settings)), ylim: extent(p.x) };
}
