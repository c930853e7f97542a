import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import { bwplotSchema, type BwplotSettings, bwplot as panelBwplot, prepanelBwplot } from "../panels/bwplot.ts";
import { stripplot, stripplotSchema, type StripplotSettings } from "../panels/stripplot.ts";
import { pick } from "../base/records.ts";
import { prepanelViolin, violin, violinSchema, type ViolinSettings } from "../panels/violin.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Style } from "../scene/style.ts";
import type { PacketData, PanelContext } from "../trellis/context.ts";
import type { Row } from "../trellis/options/common.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { byCategory, direction, oneOrTwoSided } from "./support/variables.ts";
import { type XyPanel, xyPanels } from "./xyplot.ts";

export interface BwplotOptions<R = Row>
  extends
    CommonOptions<R, "bwplot" | "violin" | "stripplot" | XyPanel, "bwplot" | "violin">,
    BwplotSettings,
    ViolinSettings,
    Pick<StripplotSettings, "jitterData" | "factor" | "amount" | "fun"> {}

function hasViolins({ options }: PacketData): boolean {
  return [options.panel, options.panelGroups].flat().some((each) => each === "violin" || each === violin);
}

/** A box over a violin is narrow and plain. */
function insideViolin({ theme }: PanelContext): BwplotSettings & Style {
  return { boxWidth: 0.1, col: theme.text.col, fill: theme.background.col, cex: 0.7 };
}

const display = define<BwplotOptions>({
  name: "bwplot",
  schema: { ...violinSchema, ...bwplotSchema, ...pick(stripplotSchema, ["jitterData", "factor", "amount", "fun"]) },
  sides: oneOrTwoSided,
  variables: byCategory,
  splitOptions: ["horizontal"],
  settle: direction,
  panel: panelBwplot,
  prepanel: (p) => (hasViolins(p) ? prepanelViolin(p) : prepanelBwplot(p)),
  panels: { bwplot: (p) => panelBwplot(p, hasViolins(p) ? insideViolin(p) : {}), violin, stripplot, ...xyPanels },
  prepanels: { bwplot: prepanelBwplot, violin: prepanelViolin },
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
