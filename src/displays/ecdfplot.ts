import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import {
  ecdfplot as panelEcdfplot,
  ecdfplotSchema,
  type EcdfplotSettings,
  prepanelEcdfplot,
} from "../panels/ecdfplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { measured, oneSided } from "./support/variables.ts";

export interface EcdfplotOptions<R = Row> extends CommonOptions<R, "ecdfplot", "ecdfplot">, EcdfplotSettings {}

const display = define<EcdfplotOptions>({
  name: "ecdfplot",
  schema: ecdfplotSchema,
  sides: oneSided,
  variables: ({ right }) => ({ x: measured(right, "x") }),
  titles: () => ({ y: "Cumulative proportion" }),
  panel: panelEcdfplot,
  prepanel: prepanelEcdfplot,
  panels: { ecdfplot: panelEcdfplot },
  prepanels: { ecdfplot: prepanelEcdfplot },
});

/**
 * Empirical cumulative distributions, from `~ x | conditions`.
 *
 * @example ecdfplot("~ yield", barley, { groups: "year" })
 */
export function ecdfplot<D extends Data>(
  formula: string,
  data: D,
  options?: EcdfplotOptions<RowOf<D>>,
): Trellis<EcdfplotOptions<RowOf<D>>>;
/** The cumulative distribution of some numbers. */
export function ecdfplot(values: ColumnInput, options?: EcdfplotOptions): Trellis<EcdfplotOptions>;
export function ecdfplot(first: string | ColumnInput, second?: object, third?: object): Trellis<EcdfplotOptions> {
  return callWithValues(display, first, second, third);
}
