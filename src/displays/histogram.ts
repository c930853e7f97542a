import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import {
  densityplot,
  densityplotSchema,
  type DensityplotSettings,
  prepanelDensityplot,
} from "../panels/densityplot.ts";
import { histogram as panelHistogram, prepanelHistogram } from "../panels/histogram.ts";
import { mathdensity, mathdensitySchema, type MathdensitySettings } from "../panels/mathdensity.ts";
import { histogramSchema, type HistogramSettings, typeOf, usualBins } from "../panels/support/bins.ts";
import { extent } from "../stats/summary.ts";
import { scaleOf } from "../trellis/axes/scale.ts";
import type { Options } from "../trellis/options/common.ts";
import type { Split } from "../trellis/split/split.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { either, oneSided } from "./support/variables.ts";

export interface HistogramOptions<R = Row>
  extends
    CommonOptions<R, "histogram" | "densityplot" | "mathdensity", "histogram" | "densityplot">,
    HistogramSettings,
    MathdensitySettings,
    Pick<DensityplotSettings, "bw" | "adjust" | "kernel"> {}

const TITLES = { percent: "Percent of total", count: "Count", density: "Density" };

/** Panels that share their x axis share their bins. */
function commonBins({ frame }: Split, options: HistogramOptions): HistogramSettings {
  const { relation, axis, variable } = scaleOf("x", frame, options as Options, () => {});
  const column = variable?.column;
  if (relation !== "same" || !column || column.kind === "factor") return {};
  const range = extent(axis.log ? column.values.map(axis.position) : column.values);
  return range ? usualBins(frame.length, range) : {};
}

/** A density curve needs bars of density under it. */
function heightOf(options: HistogramOptions): NonNullable<HistogramSettings["type"]> {
  return options.type ?? ([options.panel].flat().includes("densityplot") ? "density" : typeOf(options));
}

const { bw, adjust, kernel } = densityplotSchema;

const display = define<HistogramOptions>({
  name: "histogram",
  schema: { ...histogramSchema, ...mathdensitySchema, bw, adjust, kernel },
  defaults: { outer: true },
  sides: oneSided,
  variables: ({ right }, { timeZone }) => ({ x: either(right, "x", timeZone) }),
  settle: (split, options) => ({ ...commonBins(split, options), type: heightOf(options) }),
  titles: (_, options) => ({ y: TITLES[heightOf(options)] }),
  panel(p) {
    panelHistogram(p);
    if (p.options.dmath ?? p.options.args) mathdensity(p);
  },
  prepanel: prepanelHistogram,
  panels: { histogram: panelHistogram, densityplot: (p) => densityplot(p, { plotPoints: false }), mathdensity },
  prepanels: { histogram: prepanelHistogram, densityplot: prepanelDensityplot },
});

/**
 * Histograms of numbers, dates or categories, from `~ x | conditions`.
 *
 * @example histogram("~ height | voice.part", singer, { nint: 17, endpoints: [59.5, 76.5] })
 */
export function histogram<D extends Data>(
  formula: string,
  data: D,
  options?: HistogramOptions<RowOf<D>>,
): Trellis<HistogramOptions<RowOf<D>>>;
/** The histogram of some values. */
export function histogram(values: ColumnInput, options?: HistogramOptions): Trellis<HistogramOptions>;
export function histogram(first: string | ColumnInput, second?: object, third?: object): Trellis<HistogramOptions> {
  return callWithValues(display, first, second, third);
}
