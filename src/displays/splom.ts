import { boolean, callback, either, fields, listOf, oneOf, oneOrMany, orNull } from "../base/check.ts";
import { pick, toList } from "../base/records.ts";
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
import type { PanelFunction, PrepanelFunction } from "../trellis/context.ts";
import type { Subpanel } from "../trellis/display.ts";
import type { Options, Row } from "../trellis/options/common.ts";
import { type AxisOptions, axisSchema } from "../trellis/options/scales.ts";
import { panelsOf } from "../trellis/panel-marks.ts";
import type { Split } from "../trellis/split/split.ts";
import { type CommonOptions, define, drawGrid, drawLines, type RowOf } from "./support/define.ts";
import { axesOf, type MatrixAxesOptions, pscalesCheck, staging } from "./support/matrix-axes.ts";
import { callWithTable, manySided, measures, measuresOf, namesOf } from "./support/measures.ts";
import { type XyPanel, xyPanels } from "./xyplot.ts";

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
type OuterScale = Pick<AxisOptions, (typeof SHARED_SCALE)[number]>;

export interface SplomOptions<R = Row>
  extends
    Omit<CommonOptions<R, PairPanel>, "scales" | "xlim" | "ylim" | "prepanel">,
    XyplotSettings,
    MatrixAxesOptions {
  /** In place of `panel`, for the pairs above or below the diagonal. `null` leaves them empty. */
  readonly upperPanel?: PairPanels;
  /** The same as `upperPanel`, for the pairs below the diagonal. */
  readonly lowerPanel?: PairPanels;
  /** Draws each variable by itself, under its name. A function gets the variable as both `p.x` and `p.y`. */
  readonly diagPanel?: PanelFunction | "densityplot" | "histogram" | null;
  /** A name for each variable. */
  readonly varnames?: readonly Label[];
  /** How the names are lettered. */
  readonly varnameText?: TextStyle;
  /** How the ticks about the matrix are drawn. */
  readonly scales?: OuterScale & { readonly x?: OuterScale; readonly y?: OuterScale };
}

const pairPanels = { ...xyPanels, hexbin, smoothScatter };
const somePanels = orNull(oneOrMany(either(callback, oneOf(...Object.keys(pairPanels)))));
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
    pscales: pscalesCheck,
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
