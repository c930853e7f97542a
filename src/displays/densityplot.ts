import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import {
  densityplot as panelDensityplot,
  densityplotSchema,
  type DensityplotSettings,
  prepanelDensityplot,
} from "../panels/densityplot.ts";
import { mathdensity, mathdensitySchema, type MathdensitySettings } from "../panels/mathdensity.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { measured, oneSided } from "./support/variables.ts";

export interface DensityplotOptions<R = Row>
  extends CommonOptions<R, "densityplot" | "mathdensity", "densityplot">, DensityplotSettings, MathdensitySettings {}

const display = define<DensityplotOptions>({
  name: "densityplot",
  schema: { ...densityplotSchema, ...mathdensitySchema },
  sides: oneSided,
  variables: ({ right }) => ({ x: measured(right, "x") }),
  titles: () => ({ y: "Density" }),
  panel(p) {
    panelDensityplot(p);
    if (p.options.dmath ?? p.options.args) mathdensity(p);
  },
  prepanel: prepanelDensityplot,
  panels: { densityplot: panelDensityplot, mathdensity },
  prepanels: { densityplot: prepanelDensityplot },
});

/**
 * Kernel density estimates, from `~ x | conditions`.
 *
 * @example densityplot("~ Sepal.Length", iris, { groups: "Species", plotPoints: "rug" })
 */
export function densityplot<D extends Data>(
  formula: string,
  data: D,
  options?: DensityplotOptions<RowOf<D>>,
): Trellis<DensityplotOptions<RowOf<D>>>;
/** The density of some numbers. */
export function densityplot(values: ColumnInput, options?: DensityplotOptions): Trellis<DensityplotOptions>;
export function densityplot(first: string | ColumnInput, second?: object, third?: object): Trellis<DensityplotOptions> {
  return callWithValues(display, first, second, third);
}
