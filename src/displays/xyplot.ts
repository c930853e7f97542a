import type { Data } from "../data/table.ts";
import { average } from "../panels/average.ts";
import { bwplot } from "../panels/bwplot.ts";
import { hexbin } from "../panels/hexbin.ts";
import { lmline, prepanelLmline } from "../panels/lmline.ts";
import { smoothScatter } from "../panels/smooth-scatter.ts";
import { loess, prepanelLoess, prepanelSpline, spline } from "../panels/smooth.ts";
import { prepanelXyplot, xyplot as panelXyplot, xyplotSchema, type XyplotSettings } from "../panels/xyplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { call, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { direction, either, twoSided } from "./support/variables.ts";

export const xyPanels = { xyplot: panelXyplot, average, lmline, loess, spline };
export const xyPrepanels = {
  xyplot: prepanelXyplot,
  lmline: prepanelLmline,
  loess: prepanelLoess,
  spline: prepanelSpline,
};

export type XyPanel = "xyplot" | "average" | "lmline" | "loess" | "spline";
export type XyPrepanel = "xyplot" | "lmline" | "loess" | "spline";

export interface XyplotOptions<R = Row>
  extends CommonOptions<R, XyPanel | "bwplot" | "hexbin" | "smoothScatter", XyPrepanel>, XyplotSettings {}

const display = define<XyplotOptions>({
  name: "xyplot",
  schema: xyplotSchema,
  sides: twoSided,
  variables: ({ left, right }, { timeZone }) => ({ x: either(right, "x", timeZone), y: either(left, "y", timeZone) }),
  settle: direction,
  panel: panelXyplot,
  prepanel: prepanelXyplot,
  panels: { ...xyPanels, bwplot, hexbin, smoothScatter },
  prepanels: xyPrepanels,
});

/**
 * Scatter plots and lines, from `y ~ x | conditions`.
 *
 * @example xyplot("NOx ~ C | equal.count(E)", ethanol, { type: ["p", "r"] })
 */
export function xyplot<D extends Data>(
  formula: string,
  data: D,
  options?: XyplotOptions<RowOf<D>>,
): Trellis<XyplotOptions<RowOf<D>>> {
  return call(display, formula, data, options);
}
