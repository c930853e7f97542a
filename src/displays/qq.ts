import { TrellisError } from "../base/error.ts";
import { gather, sequence } from "../base/lists.ts";
import { count, listed } from "../base/wording.ts";
import { dropUnusedLevels } from "../data/levels.ts";
import type { Data } from "../data/table.ts";
import { qq as panelQq, prepanelQq } from "../panels/qq.ts";
import { probabilitiesOf, quantileSchema, type QuantileSettings } from "../panels/qqmath.ts";
import { batchesOf, sortedByX } from "../panels/support/rows.ts";
import { xyplotSchema, type XyplotSettings } from "../panels/xyplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import { quantileSorted } from "../stats/quantile.ts";
import type { PacketData } from "../trellis/context.ts";
import { derived, type Derived } from "../trellis/derive.ts";
import type { Options, Row } from "../trellis/options/common.ts";
import type { Split } from "../trellis/split/split.ts";
import { call, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { categorical, measured, twoSided } from "./support/variables.ts";
import { type XyPanel, xyPanels, type XyPrepanel, xyPrepanels } from "./xyplot.ts";

export interface QqOptions<R = Row>
  extends CommonOptions<R, "qq" | XyPanel, "qq" | XyPrepanel>, QuantileSettings, XyplotSettings {}

/** One sample of a group, sorted, with the row behind each value. */
export interface Sample {
  readonly sorted: Float64Array;
  readonly rows: Float64Array;
}

/** Replaces the values of each group, which `y` puts in two samples, by what `pair` makes of the samples. */
export function pairSamples(
  split: Split,
  options: Options,
  pair: (x: Sample, y: Sample, group: PacketData) => Derived,
): Split {
  const { x, y } = split.frame.variables;
  const column = y?.column.kind === "factor" ? dropUnusedLevels(y.column) : null;
  if (!y || column?.levels.length !== 2) {
    const found = `${count(column?.levels.length ?? 0, "level")} (${listed(column?.levels ?? [], "and", 6)})`;
    throw new TrellisError(
      "bad-data",
      `${y?.name} must have exactly two levels, to give two samples, but it has ${found}. Pick two with subset.`,
    );
  }
  const frame = { ...split.frame, variables: { x, y: { ...y, column } } };
  const isDate = x?.column.kind === "date";
  return derived(
    { ...split, frame },
    { ...options, scales: undefined, xlim: undefined, ylim: undefined },
    {
      x: { title: column.levels[0], isDate },
      y: { title: column.levels[1], isDate },
      derive(group) {
        const samples = batchesOf({ x: group.y, y: group.x }).map(({ values, rows }): Sample => {
          const ordered = sortedByX({ x: values, y: values });
          return { sorted: ordered.x, rows: gather(rows, ordered.rows) };
        });
        if (samples.length === 1) group.warn("One of the two samples has no values, so nothing is drawn.");
        return samples.length === 2
          ? pair(samples[0], samples[1], group)
          : { x: new Float64Array(), y: new Float64Array() };
      },
    },
  );
}

/** The quantiles of both samples at the same probabilities. Each pair stands for the nearest row of the second. */
function quantilesAt(probabilities: Float64Array, x: Sample, y: Sample, qtype: QuantileSettings["qtype"]): Derived {
  const [across, up] = [x, y].map(({ sorted }) => probabilities.map((f) => quantileSorted(sorted, f, qtype)));
  return { x: across, y: up, rows: probabilities.map((f) => y.rows[Math.round(f * (y.rows.length - 1))]) };
}

export const qqDisplay = define<QqOptions>({
  name: "qq",
  schema: { ...xyplotSchema, ...quantileSchema },
  sides: twoSided,
  variables: ({ left, right }, { timeZone }) => ({ x: measured(right, "x"), y: categorical(left, "y", timeZone) }),
  splitOptions: ["fValue", "qtype"],
  reshape: (split, options) =>
    pairSamples(split, options as Options, (x, y) => {
      const n = Math.max(x.sorted.length, y.sorted.length);
      return quantilesAt(options.fValue ? probabilitiesOf(options.fValue, n) : sequence(0, 1, n), x, y, options.qtype);
    }),
  panel: panelQq,
  prepanel: prepanelQq,
  panels: { qq: panelQq, ...xyPanels },
  prepanels: { qq: prepanelQq, ...xyPrepanels },
});

/**
 * Q-Q plots of two samples of any sizes, from `twoLevels ~ x | conditions`. The first level goes along the x axis.
 *
 * @example qq("year ~ yield | site", barley)
 */
export function qq<D extends Data>(
  formula: string,
  data: D,
  options?: QqOptions<RowOf<D>>,
): Trellis<QqOptions<RowOf<D>>> {
  return call(qqDisplay, formula, data, options);
}
