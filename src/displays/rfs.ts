import { isList } from "../base/check.ts";
import { joined } from "../base/lists.ts";
import type { ColumnInput } from "../data/columns.ts";
import type { Data } from "../data/table.ts";
import { errorAt, termsOf } from "../formula/parse.ts";
import { qqmath, prepanelQqmath, qqmathSchema, type QqmathSettings } from "../panels/qqmath.ts";
import { batchesOf } from "../panels/support/rows.ts";
import { summarize, type Summary, summaryCheck } from "../panels/support/summaries.ts";
import type { Trellis } from "../plot/trellis.ts";
import { mean } from "../stats/summary.ts";
import type { PacketData } from "../trellis/context.ts";
import { copied, derived, type Derived } from "../trellis/derive.ts";
import type { Options, Row } from "../trellis/options/common.ts";
import type { Split } from "../trellis/split/split.ts";
import { call, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { quantileTitle } from "./support/quantile-title.ts";
import { categorical, measured } from "./support/variables.ts";

export interface RfsOptions<R = Row> extends CommonOptions<R, "qqmath", "qqmath">, QqmathSettings {
  /** What a one-way formula fits to each category. The default is "mean". */
  readonly location?: Summary;
}

/** The fitted values, less their mean, as x, and the residuals as y. */
function fitOf({ x, y, axes }: PacketData, location: Summary): Derived {
  const fitted = axes.x.kind === "category" ? new Float64Array(x.length).fill(NaN) : x;
  if (axes.x.kind === "category") {
    for (const { rows, values } of batchesOf({ x, y })) {
      const level = summarize(values, location, "location");
      for (const row of rows) fitted[row] = level;
    }
  }
  const centre = mean(fitted);
  return { x: fitted.map((value) => value - centre), y: fitted === x ? y : y.map((value, row) => value - fitted[row]) };
}

/** Makes x and y into two panels of one sample each, by a new first conditioning variable. */
function sideBySide(split: Split): Split {
  const values = joined(
    Float64Array,
    Object.values(split.frame.variables).map(({ column }) => (column.kind === "factor" ? [] : column.values)),
  );
  const sample = { column: { kind: "number", values }, name: "the spread", title: null, axis: "y" } as const;
  const both = copied(split, ["Fitted values minus mean", "Residuals"]);
  return { ...both, frame: { ...both.frame, variables: { x: sample, y: sample } } };
}

const display = define<RfsOptions>({
  name: "rfs",
  schema: { ...qqmathSchema, location: summaryCheck },
  defaults: { distribution: "qunif" },
  sides({ left, right }): Record<string, typeof right> {
    const [fitted, residuals, extra] = termsOf(right, ["+"]);
    if (left ? !residuals : residuals && !extra)
      return left ? { response: left, categories: right } : { fitted, residuals };
    throw errorAt(right, "bad-formula", 'rfs takes a one-way formula, "y ~ category", or "~ fitted + residuals".');
  },
  variables: ({ response, categories, fitted, residuals }, { timeZone }) =>
    response
      ? { x: categorical(categories, "x", timeZone), y: measured(response, "y") }
      : { x: measured(fitted, "x"), y: measured(residuals, "y") },
  splitOptions: ["location"],
  reshape(split, options) {
    const derive = (group: PacketData): Derived => fitOf(group, options.location ?? "mean");
    return sideBySide(
      derived(
        split,
        { ...(options as Options), scales: undefined },
        { x: { title: null }, y: { title: null }, derive },
      ),
    );
  },
  settle: ({ packets }) => (packets.length === 2 ? { layout: [2, 1] } : {}),
  titles: (_, { distribution }) => ({ x: quantileTitle(distribution) }),
  panel: qqmath,
  prepanel: prepanelQqmath,
  panels: { qqmath },
  prepanels: { qqmath: prepanelQqmath },
});

/**
 * Cleveland's residual-and-fit spread plot, which shows how much of the variation a fit explains. The formula is
 * one-way, `y ~ category | conditions`, or names two columns, `~ fitted + residuals | conditions`.
 *
 * @example rfs("height ~ voice.part", singer)
 */
export function rfs<D extends Data>(
  formula: string,
  data: D,
  options?: RfsOptions<RowOf<D>>,
): Trellis<RfsOptions<RowOf<D>>>;
/** The same from a fit, such as the result of `loess`. */
export function rfs(
  fit: { readonly fitted: ColumnInput; readonly residuals: ColumnInput },
  options?: RfsOptions,
): Trellis<RfsOptions>;
/** The same from fitted values and residuals. */
export function rfs(fitted: ColumnInput, residuals: ColumnInput, options?: RfsOptions): Trellis<RfsOptions>;
export function rfs(first: string | object, second?: object, third?: object): Trellis<RfsOptions> {
  if (typeof first !== "object" || first === null) return call(display, first, second, third);
  const { fitted, residuals } = isList(first)
    ? { fitted: first, residuals: second }
    : (first as Record<string, unknown>);
  return call(display, "~ fitted + residuals", { fitted, residuals }, isList(first) ? third : second);
}
