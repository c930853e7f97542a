import { boolean, callback, check, either, listOf, number, oneOrMany } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import type { Factor } from "../data/factor.ts";
import { labelsOf } from "../data/labels.ts";
import type { NumericColumn } from "../data/column.ts";
import type { Data } from "../data/table.ts";
import { parallelplot as panelParallelplot, parallelSchema, type ParallelSettings } from "../panels/parallelplot.ts";
import { prepanelXyplot, xyplot } from "../panels/xyplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import { label, type Label, textOf } from "../scene/math.ts";
import { recycled } from "../scene/style.ts";
import { plainText } from "../scene/text.ts";
import { extent } from "../stats/summary.ts";
import { linearLabels } from "../trellis/axes/number-ticks.ts";
import type { Variable } from "../trellis/display.ts";
import type { Row } from "../trellis/options/common.ts";
import type { AxisTicks } from "../trellis/options/scales.ts";
import { takeCases } from "../trellis/split/frame.ts";
import { allCases } from "../trellis/split/partition.ts";
import type { Split } from "../trellis/split/split.ts";
import { type CommonOptions, define, type RowOf } from "./support/define.ts";
import { callWithTable, manySided, measures, measuresOf, namesOf } from "./support/measures.ts";

type Bound = number | readonly number[] | ((values: Float64Array) => number);

export interface ParallelplotOptions<R = Row> extends CommonOptions<R, "parallelplot" | "xyplot">, ParallelSettings {
  /** Puts all variables on one axis in their own units. By default each runs from its least value to its greatest. */
  readonly commonScale?: boolean;
  /** The value at the low end of each variable's axis: one, one for each, or a function of a variable's values. */
  readonly lower?: Bound;
  /** The value at the high end of each axis, given as `lower` is. */
  readonly upper?: Bound;
  /** A name for each variable. */
  readonly varnames?: readonly Label[];
}

/** The variables as categories, with the ends of each in words. */
type Measures = Factor & { readonly ranges: readonly string[] };

const bound = either(oneOrMany(number), callback);

const display = define<ParallelplotOptions>({
  name: "parallelplot",
  schema: { ...parallelSchema, commonScale: boolean, lower: bound, upper: bound, varnames: listOf(label) },
  defaults: { between: { x: 0.5, y: 0.5 } },
  sides: manySided(1000),
  variables: measures,
  splitOptions: ["commonScale", "lower", "upper", "varnames", "horizontalAxis"],
  reshape: stacked,
  settle({ frame: { variables } }, { commonScale, horizontalAxis = true, varnames }) {
    const [along, across] = horizontalAxis ? ["x", "y"] : ["y", "x"];
    const { ranges, levels: names } = variables[across].column as Measures;
    const spare = horizontalAxis ? 0.15 : 0.3;
    // The far side of the variables' axis says what Min and Max are for each.
    const withRanges = ({ ticks, categories }: AxisTicks) => ({
      opposite: { ticks, labels: ticks.map((tick) => ranges[names.indexOf(categories[tick - 1])] ?? "") },
    });
    return {
      // The lines themselves may be too faint for a key.
      autoKey: { lines: true },
      scales: {
        [across]: { labels: varnames, limits: [1 - spare, names.length + spare] },
        [along]: commonScale ? {} : { at: [0, 1], labels: ["Min", "Max"], alternating: false },
      },
      [`${across}scaleComponents`]: commonScale ? undefined : withRanges,
    };
  },
  panel: panelParallelplot,
  prepanel(p) {
    const { commonScale, horizontalAxis = true } = p.options;
    return { ...prepanelXyplot(p), ...(commonScale ? {} : { [horizontalAxis ? "xlim" : "ylim"]: [0, 1] }) };
  },
  panels: { parallelplot: panelParallelplot, xyplot },
  prepanels: {},
});

function endsOf({ name, column }: Variable, i: number, { lower, upper }: ParallelplotOptions): number[] {
  const { values } = column as NumericColumn;
  const ends = [lower, upper].map((given, end) => {
    if (typeof given !== "function") return given === undefined ? (extent(values)?.[end] ?? end) : recycled(given, i);
    const value = given(values.filter(Number.isFinite));
    check(value, number, `The result of ${end ? "upper" : "lower"}`);
    return value;
  });
  if (ends[0] <= ends[1]) return ends;
  throw new TrellisError(
    "bad-option",
    `lower must not be above upper, but for ${name} they are ${ends.join(" and ")}.`,
  );
}

/** Makes a case of each value, a row's following one another, with its variable as a category. */
function stacked(split: Split, options: ParallelplotOptions): Split {
  const { commonScale, horizontalAxis = true, lower, upper, timeZone = "UTC" } = options;
  if (commonScale && (lower ?? upper) !== undefined)
    throw new TrellisError(
      "bad-option",
      "With commonScale, the ends of the axis are xlim or ylim, not lower and upper.",
    );
  const variables = measuresOf(split);
  const names = namesOf(variables, options.varnames).map((name) => plainText(textOf(name)));
  const k = variables.length;
  const ends = variables.map((variable, i) => endsOf(variable, i, options));
  const cases = allCases(k * split.frame.length);
  const values = new Float64Array(cases.length);
  variables.forEach(({ column }, j) => {
    const [from, to] = ends[j];
    (column as NumericColumn).values.forEach((value, i) => {
      values[k * i + j] = commonScale ? value : to > from ? (value - from) / (to - from) : 0.5 + value - from;
    });
  });

  const frame = takeCases(
    { ...split.frame, variables: {} },
    cases.map((i) => Math.floor(i / k)),
  );
  const codes = Int32Array.from(cases, (i) => i % k);
  const [along, across] = horizontalAxis ? (["x", "y"] as const) : (["y", "x"] as const);
  const ranges = ends.map((pair, i) =>
    (variables[i].column.kind === "date" ? labelsOf("date", pair, timeZone) : pair.map(brief)).join(" to "),
  );
  const byVariable: Measures = { kind: "factor", levels: names, codes, needsName: false, ranges };
  return {
    ...split,
    frame: {
      ...frame,
      variables: {
        [along]: { column: { kind: "number", values }, name: "a value", title: null, axis: along },
        [across]: { column: byVariable, name: "the variable", title: null, axis: across },
      },
    },
    packets: split.packets.map((packet) => ({
      ...packet,
      cases: allCases(k * packet.cases.length).map((i) => k * packet.cases[Math.floor(i / k)] + (i % k)),
    })),
  };
}

function brief(value: number): string {
  return linearLabels([Math.abs(value) < 1000 ? +value.toPrecision(3) : Math.round(value)])[0];
}

/**
 * Parallel coordinates, from `~ a + b + c | conditions`: a line for each row, across an axis for each variable. A dot
 * stands for every numeric column that neither groups nor conditions.
 *
 * @example parallelplot("~ . | Species", iris)
 */
export function parallelplot<D extends Data>(
  formula: string,
  data: D,
  options?: ParallelplotOptions<RowOf<D>>,
): Trellis<ParallelplotOptions<RowOf<D>>>;
/** Every numeric column of a table. */
export function parallelplot<D extends Data>(
  data: D,
  options?: ParallelplotOptions<RowOf<D>>,
): Trellis<ParallelplotOptions<RowOf<D>>>;
export function parallelplot(...args: unknown[]): Trellis<ParallelplotOptions> {
  return callWithTable(display, args);
}
