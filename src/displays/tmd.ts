import { TrellisError } from "../base/error.ts";
import { keysOf, mapValues, pick } from "../base/records.ts";
import type { Data } from "../data/table.ts";
import { tmd as panelTmd } from "../panels/qq.ts";
import { qqmathSchema, type QqmathSettings, quantilePairs, rowsBehind } from "../panels/qqmath.ts";
import { prepanelXyplot, xyplotSchema, type XyplotSettings } from "../panels/xyplot.ts";
import { checkDisplayOptions, plotOf, Trellis } from "../plot/trellis.ts";
import { scaleOf } from "../trellis/axes/scale.ts";
import { derived } from "../trellis/derive.ts";
import type { Display } from "../trellis/display.ts";
import type { Options, Row } from "../trellis/options/common.ts";
import { mergeOptions } from "../trellis/options/merge.ts";
import type { Scales } from "../trellis/options/scales.ts";
import type { Split } from "../trellis/split/split.ts";
import { qqDisplay } from "./qq.ts";
import { qqmathDisplay } from "./qqmath.ts";
import { call, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { isCategorical, measuredPair, oneOrTwoSided } from "./support/variables.ts";
import { type XyPanel, xyPanels, type XyPrepanel, xyPrepanels } from "./xyplot.ts";

export interface TmdOptions<R = Row>
  extends CommonOptions<R, "tmd" | XyPanel, XyPrepanel>, QqmathSettings, XyplotSettings {}

/** `logs` are the scales of the plot that the pairs come from, since it is their coordinates that are compared. */
function displayOf(isQq: boolean, logs?: Scales): Display {
  return define<TmdOptions>({
    name: "tmd",
    schema: { ...qqmathSchema, ...xyplotSchema },
    sides: oneOrTwoSided,
    variables(terms, options) {
      const { left } = terms;
      if (left && !isQq && !isCategorical(left)) return measuredPair(terms);
      return (left ? qqDisplay : qqmathDisplay).variables(terms, options as Options);
    },
    splitOptions: ["distribution", "fValue", "qtype", "tailsN"],
    reshape: (split, options) =>
      meansAndDifferences(split, { ...(options as Options), scales: logs, xlim: undefined, ylim: undefined }),
    panel: panelTmd,
    prepanel: prepanelXyplot,
    panels: { tmd: panelTmd, ...xyPanels },
    prepanels: xyPrepanels,
  });
}

function meansAndDifferences(split: Split, options: Options): Split {
  const { x, y } = split.frame.variables;
  const paired = y?.column.kind === "factor" ? qqDisplay.reshape!(split, options) : split;
  const isOneSample = x?.axis === "y";
  return derived(paired, options, {
    x: { title: "Mean", isDate: x?.column.kind === "date" && !isOneSample },
    y: { title: "Difference" },
    derive(group) {
      const pairs = isOneSample ? quantilePairs(group, options as QqmathSettings) : group;
      return {
        x: pairs.x.map((each, i) => each / 2 + pairs.y[i] / 2),
        y: pairs.y.map((each, i) => each - pairs.x[i]),
        rows: isOneSample ? rowsBehind(group.x, options as QqmathSettings) : undefined,
      };
    },
  });
}

/** Options that speak of the first plot's axes or its drawing, and so are not carried over. */
const LEFT_BEHIND = [
  "xlim",
  "ylim",
  "xlab",
  "ylab",
  "xlabTop",
  "ylabRight",
  "xscaleComponents",
  "yscaleComponents",
  "axis",
  "panel",
  "panelGroups",
  "prepanel",
  "abline",
  "probs",
  "confidence",
  "horizontal",
];

function fromPlot(plot: Trellis<object>, changes: object | undefined): Trellis<TmdOptions> {
  const { display: source, options, split } = Trellis.recipeOf(plot);
  if (!["qq", "qqmath", "xyplot"].includes(source.name)) {
    throw new TrellisError("bad-option", `tmd takes a plot made by qq, qqmath or xyplot, not by ${source.name}.`);
  }
  const scales = mapValues({ x: "x", y: "y" } as const, (name) => scaleOf(name, split.frame, options, () => {}));
  const display = displayOf(
    source.name === "qq",
    mapValues(scales, ({ axis }) => ({ log: axis.log ?? undefined })),
  );
  checkDisplayOptions(display, changes);
  const kept = pick(
    options,
    keysOf(options).filter((name) => !LEFT_BEHIND.includes(name)),
  );
  return plotOf(
    display,
    split.source,
    mergeOptions({ ...kept, scales: mapValues(scales, ({ relation }) => ({ relation })) }, changes ?? {}),
  );
}

/**
 * Tukey's mean-difference plot of a `qq`, `qqmath` or `xyplot`: y − x against their mean. It keeps the plot's options,
 * except those of its axes and panel functions.
 *
 * @example tmd(qq("year ~ yield | site", barley))
 */
export function tmd(plot: Trellis<object>, options?: TmdOptions): Trellis<TmdOptions>;
/** The same from a formula: `y ~ x` as in `xyplot`, `twoLevels ~ x` as in `qq`, or `~ x` as in `qqmath`. */
export function tmd<D extends Data>(
  formula: string,
  data: D,
  options?: TmdOptions<RowOf<D>>,
): Trellis<TmdOptions<RowOf<D>>>;
export function tmd(first: Trellis<object> | string, second?: object, third?: object): Trellis<TmdOptions> {
  return first instanceof Trellis ? fromPlot(first, second) : call(displayOf(false), first, second, third);
}
