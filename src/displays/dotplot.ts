import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import { dotplot as panelDotplot, dotplotSchema, type DotplotSettings, prepanelDotplot } from "../panels/dotplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { byCategory, direction, oneOrTwoSided } from "./support/variables.ts";
import { type XyPanel, xyPanels, type XyPrepanel, xyPrepanels } from "./xyplot.ts";

export interface DotplotOptions<R = Row>
  extends CommonOptions<R, "dotplot" | XyPanel, "dotplot" | XyPrepanel>, DotplotSettings {}

const display = define<DotplotOptions>({
  name: "dotplot",
  schema: dotplotSchema,
  sides: oneOrTwoSided,
  variables: byCategory,
  splitOptions: ["horizontal"],
  settle: direction,
  panel: panelDotplot,
  prepanel: prepanelDotplot,
  panels: { dotplot: panelDotplot, ...xyPanels },
  prepanels: { dotplot: prepanelDotplot, ...xyPrepanels },
});

/**
 * Cleveland's dot plots, from `category ~ x | conditions` or `y ~ category | conditions`.
 *
 * @example dotplot("variety ~ yield | site", barley, { groups: "year" })
 */
export function dotplot<D extends Data>(
  formula: string,
  data: D,
  options?: DotplotOptions<RowOf<D>>,
): Trellis<DotplotOptions<RowOf<D>>>;
/** Some numbers as dots on one line. */
export function dotplot(values: ColumnInput, options?: DotplotOptions): Trellis<DotplotOptions>;
export function dotplot(first: string | ColumnInput, second?: object, third?: object): Trellis<DotplotOptions> {
  return callWithValues(display, first, second, third);
}
