import { boolean } from "../../base/check.ts";
import { groupBy } from "../../base/lists.ts";
import type { Data } from "../../data/table.ts";
import { call, type CommonOptions, define, type RowOf } from "../../displays/support/define.ts";
import { byCategory, direction, isCategorical, twoSided } from "../../displays/support/variables.ts";
import { batchesOf } from "../../panels/support/rows.ts";
import { drawLine } from "../../panels/support/straight-line.ts";
import { uprightData } from "../../panels/support/upright.ts";
import { prepanelXyplot, xyplot } from "../../panels/xyplot.ts";
import type { Trellis } from "../../plot/trellis.ts";
import { leastSquares } from "../../stats/regression.ts";
import type { PanelContext } from "../../trellis/context.ts";
import { derived } from "../../trellis/derive.ts";
import type { Options, Row } from "../../trellis/options/common.ts";
import type { Split } from "../../trellis/split/split.ts";
import {
  type SpreadLevel,
  spreadLevelOf,
  type SpreadLevelOptions,
  spreadLevelSchema,
} from "../numbers/spread-level.ts";
import { brief, drawNotes, type Finding, findingsIn, fitColor, placeOf } from "./notes.ts";

export interface SpreadLevelPlotOptions<R = Row> extends CommonOptions<R, "spreadLevelPlot">, SpreadLevelOptions {
  /** Names each point's category. The default is `true`. */
  readonly labels?: boolean;
}

/** One packet's and group's least-squares slope, and the power 1 − slope that it suggests. */
export interface SuggestedPower extends Finding {
  readonly slope: number;
  readonly power: number;
  readonly points: readonly SpreadLevel[];
}

export type SpreadLevelPlot<R = Row> = Trellis<SpreadLevelPlotOptions<R>> & {
  readonly powers: readonly SuggestedPower[];
};

function pointsOf(split: Split, options: SpreadLevelPlotOptions): Split {
  const powers: SuggestedPower[] = [];
  const result = derived(
    split,
    { ...(options as Options), scales: undefined },
    {
      x: { title: "Log of the median" },
      y: { title: `Log of the ${options.spread === "iqr" ? "interquartile range" : "fourth-spread"}` },
      derive(group) {
        const view = uprightData(group, direction(split).horizontal);
        const all = batchesOf(view).map(({ at, rows, values }) => ({
          row: rows[0],
          point: spreadLevelOf(values, view.axes.x.categories[at - 1], options),
        }));
        const kept = all.filter(({ point }) => Number.isFinite(point.spread));
        if (kept.length < all.length) group.warn("A category with no spread has no logarithm, so it is left out.");
        const points = kept.map(({ point }) => point);
        const [x, y] = [
          Float64Array.from(points, ({ level }) => level),
          Float64Array.from(points, ({ spread }) => spread),
        ];
        const slope = leastSquares(x, y)?.slope ?? NaN;
        if (Number.isNaN(slope) && all.length > 0)
          group.warn("A power needs two categories of different levels, so none is suggested.");
        powers.push({ ...placeOf(group), slope, power: 1 - slope, points });
        return { x, y, rows: kept.map(({ row }) => row) };
      },
    },
  );
  return { ...result, findings: { powers } };
}

function panel(p: PanelContext): void {
  const { labels = true } = p.options as SpreadLevelPlotOptions;
  const byGroup = groupBy(findingsIn(p, p.options.powers as SuggestedPower[]), ({ group }) => group);
  const fitted = p.groups.map((group) => ({
    group,
    fit: leastSquares(group.x, group.y),
    points: byGroup.get(group.label)?.[0].points ?? [],
  }));
  for (const { group, fit } of fitted)
    if (fit) drawLine(group, { x: fit.meanX, y: fit.meanY, slope: fit.slope }, { col: fitColor(group) });
  xyplot(p);
  for (const { group, points } of labels ? fitted : []) {
    const pos = points.map(({ level }) => (level < (p.xlim[0] + p.xlim[1]) / 2 ? "right" : "left"));
    group.text(
      group.x,
      group.y,
      points.map((point) => point.group),
      { pos, cex: 0.8 },
    );
  }
  const notes = fitted.flatMap(({ group, fit }) =>
    fit ? { group, text: `slope ${brief(fit.slope)}, power ${brief(1 - fit.slope)}` } : [],
  );
  drawNotes(p, notes, (fitted[0]?.fit?.slope ?? 0) >= 0);
}

const display = define<SpreadLevelPlotOptions>({
  name: "spreadLevelPlot",
  schema: { ...spreadLevelSchema, labels: boolean },
  sides: twoSided,
  // Of two numbers, the one after the ~ is the category, as in a one-way model.
  variables: (terms, { timeZone }) => byCategory(terms, { timeZone, horizontal: isCategorical(terms.left) }),
  splitOptions: ["spread"],
  reshape: pointsOf,
  panel,
  prepanel: prepanelXyplot,
  panels: { spreadLevelPlot: panel },
  prepanels: {},
});

/**
 * Each category's spread against its level, from `y ~ category | conditions`. The power that would even the spreads out
 * is drawn in each panel, and is in the plot's `powers`.
 *
 * @example spreadLevelPlot("decrease ~ treatment", orchardSprays)
 */
export function spreadLevelPlot<D extends Data>(
  formula: string,
  data: D,
  options?: SpreadLevelPlotOptions<RowOf<D>>,
): SpreadLevelPlot<RowOf<D>> {
  return call(display, formula, data, options) as SpreadLevelPlot<RowOf<D>>;
}
