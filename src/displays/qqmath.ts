import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import { qqmath as panelQqmath, prepanelQqmath, qqmathSchema, type QqmathSettings } from "../panels/qqmath.ts";
import { prepanelQqmathline, qqmathline, qqmathlineSchema, type QqmathlineSettings } from "../panels/qqmathline.ts";
import { rug } from "../panels/rug.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { quantileTitle } from "./support/quantile-title.ts";
import { measured, oneSided } from "./support/variables.ts";

export interface QqmathOptions<R = Row>
  extends CommonOptions<R, "qqmath" | "qqmathline", "qqmath" | "qqmathline">, QqmathSettings, QqmathlineSettings {}

export const qqmathDisplay = define<QqmathOptions>({
  name: "qqmath",
  schema: { ...qqmathSchema, ...qqmathlineSchema },
  sides: oneSided,
  variables({ right }) {
    const sample = measured(right, "y");
    return { x: sample, y: sample };
  },
  titles: (_, { distribution }) => ({ x: quantileTitle(distribution) }),
  panel(p) {
    if (p.options.confidence || p.options.probs) qqmathline(p);
    panelQqmath(p);
  },
  prepanel: prepanelQqmath,
  panels: { qqmath: panelQqmath, qqmathline, rug: (p) => rug(p, { y: true }) },
  prepanels: { qqmath: prepanelQqmath, qqmathline: prepanelQqmathline },
});

/**
 * Q-Q plots of a sample against a distribution, from `~ x | conditions`.
 *
 * @example qqmath("~ height | voice.part", singer)
 */
export function qqmath<D extends Data>(
  formula: string,
  data: D,
  options?: QqmathOptions<RowOf<D>>,
): Trellis<QqmathOptions<RowOf<D>>>;
/** The Q-Q plot of some numbers. */
export function qqmath(values: ColumnInput, options?: QqmathOptions): Trellis<QqmathOptions>;
export function qqmath(first: string | ColumnInput, second?: object, third?: object): Trellis<QqmathOptions> {
  return callWithValues(qqmathDisplay, first, second, third);
}
