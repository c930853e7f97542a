import { boolean, callback, either, type Schema, string } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { joined, times } from "../../base/lists.ts";
import type { ColumnInput } from "../../data/columns.ts";
import { factor } from "../../data/factor.ts";
import { pickLevels } from "../../data/levels.ts";
import type { Data } from "../../data/table.ts";
import { pairSamples, type Sample } from "../../displays/qq.ts";
import { call, type CommonOptions, define, type RowOf } from "../../displays/support/define.ts";
import { categorical, isCategorical, measured, twoSided } from "../../displays/support/variables.ts";
import { abline } from "../../panels/abline.ts";
import { prepanelQq } from "../../panels/qq.ts";
import { mapped, type Mapping } from "../../panels/support/expression.ts";
import { rangeOf } from "../../panels/support/needs.ts";
import type { Trellis } from "../../plot/trellis.ts";
import { toDoubles, type Values } from "../../stats/values.ts";
import type { PacketData, PanelContext } from "../../trellis/context.ts";
import type { Options, Row } from "../../trellis/options/common.ts";
import type { Split } from "../../trellis/split/split.ts";
import { type Offsets, offsetsOfSorted } from "../numbers/qq-offsets.ts";
import {
  drawInner,
  drawQuantiles,
  innerSchema,
  type InnerOptions,
  ownProbabilities,
  POWER_OPTIONS,
  powered,
  quantilesOf,
  sampleOf,
  statement,
} from "./inner.ts";
import { drawNotes, equation, type Finding, findingsIn, placeOf } from "./notes.ts";

interface QqPlotSettings extends InnerOptions {
  /** Changes the x batch, after any power: an expression such as "x - 2.5", or a function. */
  readonly fx?: Mapping;
  /** The same for the y batch, as in "y * 2". */
  readonly fy?: Mapping;
  /** Tukey's mean-difference form. */
  readonly md?: boolean;
  /** Puts the second batch on the x axis. */
  readonly switch?: boolean;
  /** Writes the suggested offsets in each panel. The default is `true`. */
  readonly showOffsets?: boolean;
}

export interface QqPlotOptions<R = Row> extends CommonOptions<R, "qqPlot">, QqPlotSettings {}

/** The offsets of one packet and group, after any power and before `fx` and `fy`. */
export interface PacketOffsets extends Finding, Offsets {}

export type QqPlot<R = Row> = Trellis<QqPlotOptions<R>> & { readonly offsets: readonly PacketOffsets[] };

const mapping = either(string, callback);
const schema: Schema<QqPlotSettings> = {
  ...innerSchema,
  fx: mapping,
  fy: mapping,
  md: boolean,
  switch: boolean,
  showOffsets: boolean,
};

function pairsOf(split: Split, options: QqPlotOptions): Split {
  const offsets: PacketOffsets[] = [];
  const paired = pairSamples(options.switch ? switched(split) : split, options as Options, (first, second, group) => {
    const [x, y] = [first, second].map(({ sorted, rows }) => sampleOf(powered(sorted, options), rows));
    const found = offsetsOfSorted(x.sorted, y.sorted);
    if (found) offsets.push({ ...placeOf(group), ...found });
    else if (options.showOffsets !== false) group.warn("Offsets need three distinct x values, so none are suggested.");

    const batches = [changed(x, "x", options.fx, group), changed(y, "y", options.fy, group)];
    const f = ownProbabilities(Math.min(...batches.map(({ sorted }) => sorted.length)), options.qtype);
    const [across, up] = batches.map((batch) => quantilesOf(batch, f, options.qtype));
    const rows = f.map((share) => batches[1].rows[Math.round(share * (batches[1].rows.length - 1))]);
    return options.md
      ? { x: across.map((each, i) => (each + up[i]) / 2), y: up.map((each, i) => each - across[i]), rows }
      : { x: across, y: up, rows };
  });
  return { ...paired, findings: { offsets } };
}

function switched(split: Split): Split {
  const { x, y } = split.frame.variables;
  if (y?.column.kind !== "factor") return split;
  const column = pickLevels(y.column, [...y.column.levels.keys()].reverse());
  return { ...split, frame: { ...split.frame, variables: { x, y: { ...y, column } } } };
}

function changed(sample: Sample, axis: "x" | "y", change: Mapping | undefined, group: PacketData): Sample {
  return change
    ? sampleOf(mapped(sample.sorted, change, { option: `f${axis}`, variable: axis, alias: "x" }, group), sample.rows)
    : sample;
}

function panel(p: PanelContext): void {
  const { md, showOffsets = true } = p.options as QqPlotOptions;
  drawInner(p);
  abline(p, md ? { h: 0 } : { a: 0, b: 1 });
  drawQuantiles(p);
  const own = showOffsets ? findingsIn(p, p.options.offsets as PacketOffsets[]) : [];
  drawNotes(
    p,
    own.map(({ multiplier, offset, group }) => ({
      text: equation(multiplier, offset),
      group: p.groups.find(({ label }) => label === group),
    })),
  );
}

const display = define<QqPlotOptions>({
  name: "qqPlot",
  schema,
  sides: twoSided,
  variables({ left, right }, { timeZone }) {
    const [batches, values] = isCategorical(right) && !isCategorical(left) ? [right, left] : [left, right];
    return { x: measured(values, "x"), y: categorical(batches, "y", timeZone) };
  },
  splitOptions: [...POWER_OPTIONS, "qtype", "fx", "fy", "md", "switch", "showOffsets"],
  reshape: pairsOf,
  settle(_, options) {
    const formulas = (["fx", "fy"] as const).flatMap((name) =>
      typeof options[name] === "string" ? `${name[1]} is ${options[name]}` : [],
    );
    return { aspect: options.md ? "fill" : 1, ...statement(options, formulas) };
  },
  titles(
    {
      frame: {
        variables: { x, y },
      },
    },
    { md },
  ) {
    return md ? { x: `Mean of ${x?.title} and ${y?.title}`, y: `${y?.title} − ${x?.title}` } : {};
  },
  panel,
  prepanel: (p) => (p.options.md ? { xlim: rangeOf(p.x), ylim: rangeOf(p.y, [0]) } : prepanelQq(p)),
  panels: { qqPlot: panel },
  prepanels: {},
});

/**
 * Compares two batches by their quantiles, from `twoLevels ~ x | conditions`. The suggested offsets are drawn in each
 * panel, and are the plot's `offsets`.
 *
 * @example qqPlot("year ~ yield | site", barley).offsets
 */
export function qqPlot<D extends Data>(formula: string, data: D, options?: QqPlotOptions<RowOf<D>>): QqPlot<RowOf<D>>;
/** The same for two lists of numbers. */
export function qqPlot(x: Values, y: Values, options?: QqPlotOptions): QqPlot;
export function qqPlot(first: string | Values, second: object, options?: object): Trellis<QqPlotOptions> {
  if (typeof first === "string") return call(display, first, second, options);
  const [x, y] = [toDoubles(first, "qqPlot", "x"), toDoubles(second as Values, "qqPlot", "y")];
  if (x.length * y.length === 0) throw new TrellisError("no-rows", "qqPlot needs two batches, and one has no values.");
  const batch: ColumnInput = factor(times(x.length + y.length, (i) => (i < x.length ? "x" : "y")));
  return call(display, "batch ~ value", { batch, value: joined(Float64Array, [x, y]) }, options);
}
