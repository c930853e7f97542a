import {
  boolean,
  callback,
  type Check,
  either,
  fields,
  isRecord,
  listOf,
  oneOf,
  oneOrMany,
  orNull,
  record,
  whole,
  check,
} from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { clamp } from "../base/lists.ts";
import { pick, toList } from "../base/records.ts";
import { count, didYouMean } from "../base/wording.ts";
import type { Data } from "../data/table.ts";
import { densityplot, prepanelDensityplot } from "../panels/densityplot.ts";
import { hexbin } from "../panels/hexbin.ts";
import { histogram, prepanelHistogram } from "../panels/histogram.ts";
import { drawMatrix } from "../panels/matrix.ts";
import { smoothScatter } from "../panels/smooth-scatter.ts";
import { superpose } from "../panels/superpose.ts";
import { xyplot, xyplotSchema, type XyplotSettings } from "../panels/xyplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import { label, type Label } from "../scene/math.ts";
import { textSchema, type TextStyle } from "../scene/style.ts";
import type { Axis } from "../trellis/axes/axis.ts";
import { loneAxis } from "../trellis/axes/lone.ts";
import { scaleOf } from "../trellis/axes/scale.ts";
import type { PanelFunction, PrepanelFunction } from "../trellis/context.ts";
import type { Subpanel } from "../trellis/display.ts";
import type { Options, Row } from "../trellis/options/common.ts";
import { type AxisOptions, axisSchema } from "../trellis/options/scales.ts";
import { panelsOf } from "../trellis/panel-marks.ts";
import type { Split } from "../trellis/split/split.ts";
import { type CommonOptions, define, drawGrid, drawLines, type RowOf } from "./support/define.ts";
import { callWithTable, manySided, measures, measuresOf, namesOf } from "./support/measures.ts";
import { type XyPanel, xyPanels } from "./xyplot.ts";

const OWN_SCALE = ["limits", "at", "labels", "tickNumber", "log", "format"] as const;
const SHARED_SCALE = [
  "draw",
  "alternating",
  "tck",
  "rot",
  "cex",
  "col",
  "alpha",
  "font",
  "fontface",
  "fontfamily",
] as const;

type PairPanel = XyPanel | "hexbin" | "smoothScatter";
type PairPanels = PanelFunction | PairPanel | readonly (PanelFunction | PairPanel)[] | null;
type VariableScale = Pick<AxisOptions, (typeof OWN_SCALE)[number]>;
type OuterScale = Pick<AxisOptions, (typeof SHARED_SCALE)[number]>;

export interface SplomOptions<R = Row>
  extends Omit<CommonOptions<R, PairPanel>, "scales" | "xlim" | "ylim" | "prepanel">, XyplotSettings {
  /** In place of `panel`, for the pairs above or below the diagonal. `null` leaves them empty. */
  readonly upperPanel?: PairPanels;
  /** The same as `upperPanel`, for the pairs below the diagonal. */
  readonly lowerPanel?: PairPanels;
  /** Draws each variable by itself, under its name. A function gets the variable as both `p.x` and `p.y`. */
  readonly diagPanel?: PanelFunction | "densityplot" | "histogram" | null;
  /** Puts the first variable at the top left rather than the bottom left. */
  readonly asMatrix?: boolean;
  /** A name for each variable. */
  readonly varnames?: readonly Label[];
  /** How the names are lettered. */
  readonly varnameText?: TextStyle;
  /** About how many ticks each variable has, or 0 for none. Or each variable's scale, in a list or by name. */
  readonly pscales?: number | readonly VariableScale[] | Readonly<Record<string, VariableScale>>;
  /** How the ticks about the matrix are drawn. */
  readonly scales?: OuterScale & { readonly x?: OuterScale; readonly y?: OuterScale };
}

const pairPanels = { ...xyPanels, hexbin, smoothScatter };
const somePanels = orNull(oneOrMany(either(callback, oneOf(...Object.keys(pairPanels)))));
const variableScale = fields(pick(axisSchema, OWN_SCALE));
const scalesByName: Check = {
  ...record,
  inside: (value, name) =>
    Object.entries(value as object).forEach(([key, each]) => check(each, variableScale, `${name}.${key}`)),
};
const outerScale = pick(axisSchema, SHARED_SCALE);
const BY_VARIABLE = "Give each variable its limits in pscales.";

const display = define<SplomOptions>({
  name: "splom",
  schema: {
    ...xyplotSchema,
    upperPanel: somePanels,
    lowerPanel: somePanels,
    diagPanel: orNull(either(callback, oneOf("densityplot", "histogram"))),
    asMatrix: boolean,
    varnames: listOf(label),
    varnameText: fields(textSchema),
    pscales: either(whole(0, 100), listOf(variableScale), scalesByName),
    scales: fields({ ...outerScale, x: fields(outerScale), y: fields(outerScale) }),
  },
  refuses: {
    xlim: BY_VARIABLE,
    ylim: BY_VARIABLE,
    prepanel: BY_VARIABLE,
    superpanel: "Give upperPanel, lowerPanel and diagPanel.",
  },
  defaults: { aspect: 1, between: { x: 0.5, y: 0.5 } },
  sides: manySided(40),
  variables: measures,
  settle: (split, { varnames }) => ({ varnames: namesOf(measuresOf(split), varnames) }),
  staging,
  subpanels,
  panel: drawMatrix,
  prepanel: () => ({}),
  panels: { ...pairPanels, superpose: (p) => superpose(p, p.options.panelGroups ? {} : { panelGroups: xyplot }) },
  prepanels: {},
});

/** Each variable's axis, with as many ticks as its share of the page has room for. */
function axesOf(split: Split, { pscales, timeZone }: SplomOptions, warn: (message: string) => void = () => {}): Axis[] {
  const variables = measuresOf(split);
  const names = variables.map(({ name }) => name);
  if (Array.isArray(pscales) && pscales.length !== names.length)
    throw new TrellisError(
      "bad-option",
      `pscales takes a scale for each of the ${count(names.length, "variable")}, not ${pscales.length}.`,
    );
  const stray = isRecord(pscales) ? Object.keys(pscales).find((name) => !names.includes(name)) : undefined;
  if (stray)
    throw new TrellisError("bad-option", `pscales names "${stray}", which is not plotted.${didYouMean(stray, names)}`);

  const intervals = clamp(Math.round(13 / (variables.length * Math.sqrt(split.packets.length))), 1, 5);
  return variables.map((variable, i) => {
    const given =
      typeof pscales === "number"
        ? pscales > 0
          ? { tickNumber: pscales }
          : { at: null }
        : Array.isArray(pscales)
          ? pscales[i]
          : (pscales as Record<string, VariableScale>)?.[variable.name];
    return loneAxis(
      scaleOf("x", { variables: { x: { ...variable, axis: "x" } } }, { timeZone, scales: { x: given } }, warn),
      intervals,
    );
  });
}

/** The variables' ticks stand along the outside of the whole matrix, each beside its own row or column. */
function staging(options: SplomOptions, split: Split, warn: (message: string) => void): Options {
  const axes = axesOf(split, options, warn);
  const ticks = axes.flatMap(({ ticks, labels, limits: [from, to] }, i) => {
    const all = ticks.map((tick, k) => ({
      centre: i + 1,
      offset: (tick - from) / (to - from) - 0.5,
      label: labels[k],
    }));
    // A label at the very edge would seem to be the neighbour's.
    const inner = all.filter(({ offset }) => Math.abs(offset) < 0.46);
    return inner.length >= 2 && options.pscales === undefined ? inner : all;
  });
  const ticksOf = (direction: number): AxisOptions => ({
    at: ticks.map(({ centre, offset }) => centre + direction * offset),
    labels: ticks.map(({ label }) => label),
  });
  const limits = [0.5, axes.length + 0.5];
  const { asMatrix } = options;
  return {
    xlim: limits,
    ylim: asMatrix ? limits.toReversed() : limits,
    scales: { x: ticksOf(1), y: ticksOf(asMatrix ? -1 : 1) },
  };
}

const DIAGONALS: Readonly<Record<string, { panel: PanelFunction; prepanel: PrepanelFunction }>> = {
  densityplot: { panel: (p) => densityplot(p, { plotPoints: false }), prepanel: prepanelDensityplot },
  histogram: { panel: (p) => histogram(p), prepanel: prepanelHistogram },
};

function subpanels(split: Split, options: SplomOptions): Subpanel[] {
  const { upperPanel, lowerPanel, diagPanel, asMatrix = false } = options;
  const [variables, axes] = [measuresOf(split), axesOf(split, options)];
  const diagonal = typeof diagPanel === "string" ? DIAGONALS[diagPanel] : undefined;

  function panelsAt(row: number, column: number): Subpanel["panels"] {
    if (row === column) return toList(diagonal?.panel ?? diagPanel);
    const own = row > column !== asMatrix ? upperPanel : lowerPanel;
    return own === null
      ? []
      : [drawGrid, ...(own ? toList<PanelFunction | string>(own) : panelsOf(options as Options, xyplot)), drawLines];
  }
  return variables.flatMap((y, row) =>
    variables.map((x, column) => {
      const heights = row === column ? diagonal?.prepanel : undefined;
      return {
        across: [column + 0.5, column + 1.5],
        up: [row + 0.5, row + 1.5],
        variables: { x: { ...x, axis: "x" }, ...(heights ? {} : { y: { ...y, axis: "y" } }) },
        pair: { row, column, x: x.name, y: y.name },
        x: axes[column],
        y: heights ?? axes[row],
        panels: panelsAt(row, column),
      };
    }),
  );
}

/**
 * A matrix of scatter plots, from `~ a + b + c | conditions`. A dot stands for every numeric column that neither groups
 * nor conditions. `panel` draws each pair.
 *
 * @example splom("~ . | Species", iris)
 */
export function splom<D extends Data>(
  formula: string,
  data: D,
  options?: SplomOptions<RowOf<D>>,
): Trellis<SplomOptions<RowOf<D>>>;
/** Every numeric column of a table. */
export function splom<D extends Data>(data: D, options?: SplomOptions<RowOf<D>>): Trellis<SplomOptions<RowOf<D>>>;
export function splom(...args: unknown[]): Trellis<SplomOptions> {
  return callWithTable(display, args);
}
