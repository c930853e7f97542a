// Plots of one batch: against the normal distribution, and against itself.
import type { ColumnInput } from "../../data/columns.ts";
import type { Data } from "../../data/table.ts";
import type { Sample } from "../../displays/qq.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "../../displays/support/define.ts";
import { measured, oneSided } from "../../displays/support/variables.ts";
import { abline } from "../../panels/abline.ts";
import { qqmathline } from "../../panels/qqmathline.ts";
import { rangeOf } from "../../panels/support/needs.ts";
import { prepanelXyplot } from "../../panels/xyplot.ts";
import type { Trellis } from "../../plot/trellis.ts";
import { qnorm } from "../../stats/distributions.ts";
import { quantileSorted } from "../../stats/quantile.ts";
import type { PanelContext } from "../../trellis/context.ts";
import { derived, type Derived } from "../../trellis/derive.ts";
import type { Term } from "../../trellis/display.ts";
import type { Options, Row } from "../../trellis/options/common.ts";
import type { Split } from "../../trellis/split/split.ts";
import {
  drawInner,
  drawQuantiles,
  innerSchema,
  type InnerOptions,
  ownProbabilities,
  POWER_OPTIONS,
  powered,
  sampleOf,
  statement,
} from "./inner.ts";

export interface NormalPlotOptions<R = Row> extends CommonOptions<R, "normalPlot">, InnerOptions {}
export interface SymmetryPlotOptions<R = Row> extends CommonOptions<R, "symmetryPlot">, Omit<InnerOptions, "med"> {}

function fromSamples(
  split: Split,
  options: InnerOptions,
  titles: readonly (string | null)[],
  derive: (sample: Sample) => Derived,
): Split {
  const [x, y] = titles.map((title) => ({ title }));
  return derived(
    split,
    { ...(options as Options), scales: undefined },
    { x, y, derive: (group) => derive(sampleOf(powered(group.x, options))) },
  );
}

const shared = {
  sides: oneSided,
  variables: ({ right }: Readonly<Record<string, Term>>) => ({ x: measured(right, "x") }),
  splitOptions: [...POWER_OPTIONS, "qtype"],
  prepanels: {},
};

function normalPanel(p: PanelContext): void {
  drawInner(p);
  qqmathline({ ...p, x: p.y }, { qtype: (p.options as InnerOptions).qtype ?? 5 });
  drawQuantiles(p);
}

const normal = define<NormalPlotOptions>({
  ...shared,
  name: "normalPlot",
  schema: innerSchema,
  reshape: (split, options) =>
    fromSamples(split, options, ["Normal quantiles", split.frame.variables.x!.title], ({ sorted, rows }) => {
      // The types that put the extremes at 0 or 1 would send them to infinity.
      const qtype = options.qtype === 4 || options.qtype === 7 ? 5 : options.qtype;
      return { x: ownProbabilities(sorted.length, qtype).map((f) => qnorm(f)), y: sorted, rows };
    }),
  settle: (_, options) => statement(options),
  panel: normalPanel,
  prepanel: prepanelXyplot,
  panels: { normalPlot: normalPanel },
});

function symmetryPanel(p: PanelContext): void {
  drawInner(p, true);
  abline(p, { a: 0, b: 1 });
  drawQuantiles(p, true);
}

const { med, ...symmetrySchema } = innerSchema;

// Chambers, Cleveland, Kleiner and Tukey, Graphical Methods for Data Analysis (1983), section 2.8.
const symmetry = define<SymmetryPlotOptions>({
  ...shared,
  name: "symmetryPlot",
  schema: symmetrySchema,
  reshape: (split, options) =>
    fromSamples(split, options, ["Distance below the median", "Distance above the median"], ({ sorted, rows }) => {
      const [half, middle] = [Math.ceil(sorted.length / 2), quantileSorted(sorted, 0.5)];
      return {
        x: sorted
          .slice(0, half)
          .reverse()
          .map((each) => middle - each),
        y: sorted.slice(-half).map((each) => each - middle),
        rows: rows.slice(-half),
      };
    }),
  settle: (_, options) => ({ aspect: 1, ...statement(options) }),
  panel: symmetryPanel,
  prepanel: (p) => ({ xlim: rangeOf(p.x, p.y, [0]), ylim: rangeOf(p.x, p.y, [0]) }),
  panels: { symmetryPlot: symmetryPanel },
});

/**
 * A batch against normal quantiles, from `~ x | conditions`, with its inner region shaded.
 *
 * @example normalPlot("~ hp", mtcars, { p: 0 })
 */
export function normalPlot<D extends Data>(
  formula: string,
  data: D,
  options?: NormalPlotOptions<RowOf<D>>,
): Trellis<NormalPlotOptions<RowOf<D>>>;
/** The same for bare values. */
export function normalPlot(values: ColumnInput, options?: NormalPlotOptions): Trellis<NormalPlotOptions>;
export function normalPlot(first: string | ColumnInput, second?: object, third?: object): Trellis<NormalPlotOptions> {
  return callWithValues(normal, first, second, third);
}

/**
 * How far the upper half of a batch lies from its median, against how far the lower half does, from `~ x | conditions`.
 *
 * @example symmetryPlot("~ height | voice.part", singer)
 */
export function symmetryPlot<D extends Data>(
  formula: string,
  data: D,
  options?: SymmetryPlotOptions<RowOf<D>>,
): Trellis<SymmetryPlotOptions<RowOf<D>>>;
/** The same for bare values. */
export function symmetryPlot(values: ColumnInput, options?: SymmetryPlotOptions): Trellis<SymmetryPlotOptions>;
export function symmetryPlot(
  first: string | ColumnInput,
  second?: object,
  third?: object,
): Trellis<SymmetryPlotOptions> {
  return callWithValues(symmetry, first, second, third);
}
