import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import { bwplotSchema, type BwplotSettings, bwplot as panelBwplot, prepanelBwplot } from "../panels/bwplot.ts";
import { stripplot, stripplotSchema, type StripplotSettings } from "../panels/stripplot.ts";
import { pick } from "../base/records.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { byCategory, direction, oneOrTwoSided } from "./support/variables.ts";
import { type XyPanel, xyPanels } from "./xyplot.ts";

export interface BwplotOptions<R = Row>
  extends
    CommonOptions<R, "bwplot" | "stripplot" | XyPanel, "bwplot">,
    BwplotSettings,
    Pick<StripplotSettings, "jitterData" | "factor" | "amount" | "fun"> {}

const display = define<BwplotOptions>({
  name: "bwplot",
  schema: { ...bwplotSchema, ...pick(stripplotSchema, ["jitterData", "factor", "amount", "fun"]) },
  sides: oneOrTwoSided,
  variables: byCategory,
  splitOptions: ["horizontal"],
  settle: direction,
  panel: panelBwplot,
  prepanel: prepanelBwplot,
  panels: { bwplot: panelBwplot, stripplot, ...xyPanels },
  prepanels: { bwplot: prepanelBwplot },
});

/**
 * Box-and-whisker plots, from `category ~ x | conditions` or `y ~ category | conditions`. A number or a shingle can
 * serve as the category.
 *
 * @example bwplot("voice.part ~ height", singer, { notch: true })
 */
export function bwplot<D extends Data>(
  formula: string,
  data: D,
  options?: BwplotOptions<RowOf<D>>,
): Trellis<BwplotOptions<RowOf<D>>>;
/** The box plot of some numbers. */
export function bwplot(values: ColumnInput, options?: BwplotOptions): Trellis<BwplotOptions>;
export function bwplot(first: string | ColumnInput, second?: object, third?: object): Trellis<BwplotOptions> {
  return callWithValues(display, first, second, third);
}
