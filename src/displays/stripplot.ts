import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import { bwplot } from "../panels/bwplot.ts";
import { stripplot as panelStripplot, stripplotSchema, type StripplotSettings } from "../panels/stripplot.ts";
import { prepanelXyplot } from "../panels/xyplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { byCategory, direction, oneOrTwoSided } from "./support/variables.ts";
import { type XyPanel, xyPanels, type XyPrepanel, xyPrepanels } from "./xyplot.ts";

export interface StripplotOptions<R = Row>
  extends CommonOptions<R, "stripplot" | "bwplot" | XyPanel, XyPrepanel>, StripplotSettings {}

const display = define<StripplotOptions>({
  name: "stripplot",
  schema: stripplotSchema,
  sides: oneOrTwoSided,
  variables: byCategory,
  splitOptions: ["horizontal"],
  settle: direction,
  panel: panelStripplot,
  prepanel: prepanelXyplot,
  panels: { stripplot: panelStripplot, bwplot, ...xyPanels },
  prepanels: xyPrepanels,
});

/**
 * One-dimensional scatter plots, from `category ~ x | conditions` or `y ~ category | conditions`.
 *
 * @example stripplot("voice.part ~ height", singer, { jitterData: true })
 */
export function stripplot<D extends Data>(
  formula: string,
  data: D,
  options?: StripplotOptions<RowOf<D>>,
): Trellis<StripplotOptions<RowOf<D>>>;
/** The strip plot of some numbers. */
export function stripplot(values: ColumnInput, options?: StripplotOptions): Trellis<StripplotOptions>;
export function stripplot(first: string | ColumnInput, second?: object, third?: object): Trellis<StripplotOptions> {
  return callWithValues(display, first, second, third);
}
