import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import {
  barchartSchema,
  type BarchartSettings,
  barchart as panelBarchart,
  prepanelBarchart,
} from "../panels/barchart.ts";
import { stripplot } from "../panels/stripplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { byCategory, direction, oneOrTwoSided } from "./support/variables.ts";

export interface BarchartOptions<R = Row>
  extends CommonOptions<R, "barchart" | "stripplot", "barchart">, BarchartSettings {}

const display = define<BarchartOptions>({
  name: "barchart",
  schema: barchartSchema,
  sides: oneOrTwoSided,
  variables: byCategory,
  splitOptions: ["horizontal"],
  settle: direction,
  titles: (split, { aggregate }) =>
    aggregate === "count" ? { [direction(split).horizontal ? "x" : "y"]: "Count" } : {},
  panel: panelBarchart,
  prepanel: prepanelBarchart,
  panels: { barchart: panelBarchart, stripplot },
  prepanels: { barchart: prepanelBarchart },
});

/**
 * Bar charts, from `category ~ x | conditions` or `y ~ category | conditions`.
 *
 * @example barchart("yield ~ variety | site", barley, { groups: "year", stack: true })
 */
export function barchart<D extends Data>(
  formula: string,
  data: D,
  options?: BarchartOptions<RowOf<D>>,
): Trellis<BarchartOptions<RowOf<D>>>;
/** Some numbers as bars in one place, to be stacked or aggregated. */
export function barchart(values: ColumnInput, options?: BarchartOptions): Trellis<BarchartOptions>;
export function barchart(first: string | ColumnInput, second?: object, third?: object): Trellis<BarchartOptions> {
  return callWithValues(display, first, second, third);
}
