import { boolean, oneOf, type Schema, string } from "../../base/check.ts";
import { groupBy } from "../../base/lists.ts";
import { pickLevels } from "../../data/levels.ts";
import type { Data } from "../../data/table.ts";
import { call, type CommonOptions, define, type RowOf } from "../../displays/support/define.ts";
import { byCategory, direction, twoSided } from "../../displays/support/variables.ts";
import {
  bwplot,
  bwplotSchema,
  type BwplotSettings,
  outlierRows,
  prepanelBwplot,
  statsOf,
} from "../../panels/bwplot.ts";
import { abline } from "../../panels/abline.ts";
import { groupsOf } from "../../panels/support/groups.ts";
import { batchesOf } from "../../panels/support/rows.ts";
import { boxLaneOf } from "../../panels/support/slots.ts";
import { upright, uprightData } from "../../panels/support/upright.ts";
import type { Trellis } from "../../plot/trellis.ts";
import { labelText } from "../../scene/record/text.ts";
import { boxplotStats } from "../../stats/boxplot.ts";
import { reexpressSchema } from "../../stats/reexpress.ts";
import { median } from "../../stats/summary.ts";
import type { PacketData, PanelContext } from "../../trellis/context.ts";
import { derived } from "../../trellis/derive.ts";
import type { Options, Row } from "../../trellis/options/common.ts";
import type { Split } from "../../trellis/split/split.ts";
import { POWER_OPTIONS, powered, type PowerOptions, statement } from "./inner.ts";

interface LevelledBoxplotSettings extends PowerOptions {
  /** "l", the default, takes each box's median from its values. "ls" also divides by its fourth-spread. */
  readonly type?: "none" | "l" | "ls";
  /** Orders the categories by their medians before any levelling. The default is `true`. */
  readonly reorder?: boolean;
  /** A column or expression to label the outliers with. */
  readonly outlierLabels?: string;
}

export interface LevelledBoxplotOptions<R = Row>
  extends CommonOptions<R, "levelledBoxplot" | "bwplot">, BwplotSettings, LevelledBoxplotSettings {}

const schema: Schema<LevelledBoxplotSettings> = {
  ...reexpressSchema,
  type: oneOf("none", "l", "ls"),
  reorder: boolean,
  outlierLabels: string,
};

function levelled(split: Split, options: LevelledBoxplotOptions): Split {
  const { horizontal } = direction(split);
  const [across, along] = horizontal ? (["y", "x"] as const) : (["x", "y"] as const);
  const { title } = split.frame.variables[along]!;
  const suffix = { none: "", l: " less median", ls: " less median, over fourth-spread" }[options.type ?? "l"];
  return derived(
    options.reorder === false ? split : byMedian(split, across, along),
    { ...(options as Options), scales: undefined },
    {
      [along]: { title: title + suffix },
      derive(group) {
        const values = levelledValues(group, horizontal, options);
        return { x: values, y: values };
      },
    },
  );
}

function byMedian(split: Split, across: "x" | "y", along: "x" | "y"): Split {
  const { variables } = split.frame;
  const [categories, numbers] = [variables[across]!.column, variables[along]!.column];
  if (categories.kind !== "factor" || numbers.kind === "factor") return split;
  const medians = new Map(
    batchesOf({ x: Float64Array.from(categories.codes), y: numbers.values }).map(({ at, values }) => [
      at,
      median(values),
    ]),
  );
  const order = [...categories.levels.keys()].sort(
    (a, b) => (medians.get(a) ?? Infinity) - (medians.get(b) ?? Infinity) || 0,
  );
  return {
    ...split,
    frame: {
      ...split.frame,
      variables: { ...variables, [across]: { ...variables[across], column: pickLevels(categories, order) } },
    },
  };
}

function levelledValues(group: PacketData, horizontal: boolean, options: LevelledBoxplotSettings): Float64Array {
  const { x, y } = uprightData(group, horizontal);
  const values = powered(y, options).slice();
  for (const { rows, values: batch } of options.type === "none" ? [] : batchesOf({ x, y: values })) {
    const [, lower, middle, upper] = boxplotStats(batch).stats;
    if (options.type === "ls" && upper === lower) group.warn("A box has no spread, so only its level is equalized.");
    for (const row of rows) values[row] = (values[row] - middle) / (options.type === "ls" ? upper - lower || 1 : 1);
  }
  return values;
}

function panel(p: PanelContext): void {
  const options = p.options as LevelledBoxplotOptions;
  const { type, horizontal, outlierLabels, doOut } = options;
  if (type !== "none") abline(p, { [horizontal ? "v" : "h"]: 0, reference: true });
  bwplot(p);
  if (outlierLabels === undefined || doOut === false) return;
  for (const group of groupsOf(p)) {
    const [view, labels] = [upright(group, horizontal), group.column(outlierLabels)];
    for (const batch of batchesOf(view)) {
      // Outliers of one value share a label, which would otherwise be written over itself.
      const named = groupBy(outlierRows({ ...batch, ...statsOf(batch.values, options) }), (row) => view.y[row]);
      const heights = [...named.keys()].sort((a, b) => a - b);
      const texts = heights.map((height) =>
        [...new Set(named.get(height)!.map((row) => labelText(labels[row])))].join(", "),
      );
      const sides = horizontal ? (["above", "below"] as const) : (["right", "left"] as const);
      view.text(batch.at + boxLaneOf(group, options).offset, heights, texts, {
        pos: sides,
        cex: 0.8,
      });
    }
  }
}

const display = define<LevelledBoxplotOptions>({
  name: "levelledBoxplot",
  schema: { ...bwplotSchema, ...schema },
  sides: twoSided,
  variables: byCategory,
  splitOptions: [...POWER_OPTIONS, "horizontal", "type", "reorder"],
  reshape: levelled,
  settle: (split, options) => ({ ...direction(split), ...statement(options) }),
  panel,
  prepanel: prepanelBwplot,
  panels: { levelledBoxplot: panel, bwplot },
  prepanels: {},
});

/**
 * Box plots in order of their medians, with their levels, or levels and spreads, made equal so that their shapes can be
 * compared. The formula is `bwplot`'s.
 *
 * @example levelledBoxplot("Murder ~ state.region", states, { type: "ls", outlierLabels: "state.name" })
 */
export function levelledBoxplot<D extends Data>(
  formula: string,
  data: D,
  options?: LevelledBoxplotOptions<RowOf<D>>,
): Trellis<LevelledBoxplotOptions<RowOf<D>>> {
  return call(display, formula, data, options);
}
