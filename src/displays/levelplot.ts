import { layered, mapValues, pick } from "../base/records.ts";
import type { Data } from "../data/table.ts";
import {
  CONTOUR_DEFAULTS,
  contourplot as panelContourplot,
  levelplot as panelLevelplot,
  levelplotSchema,
  type LevelplotSettings,
  prepanelLevelplot,
} from "../panels/levelplot.ts";
import { colorKeyOf } from "../panels/surface/color-key.ts";
import { rangeOfCells } from "../panels/surface/grid.ts";
import { xyplot } from "../panels/xyplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { PanelFunction } from "../trellis/context.ts";
import type { Display } from "../trellis/display.ts";
import type { Row } from "../trellis/options/common.ts";
import { type AxisOptions, axisSchema, type Relation, type Scales } from "../trellis/options/scales.ts";
import { type CommonOptions, define, type RowOf } from "./support/define.ts";
import {
  callWithMatrix,
  type HeightOptions,
  heightSchema,
  type Matrix,
  type MatrixOptions,
  scalesOf,
  spaceVariables,
  threeSided,
  variableNames,
} from "./support/surfaces.ts";

const Z_OPTIONS = ["log", "format", "at", "labels", "tickNumber", "equispacedLog"] as const;

export interface LevelplotOptions<R = Row>
  extends
    Omit<CommonOptions<R, "levelplot" | "contourplot" | "xyplot", "levelplot">, "scales" | "border">,
    LevelplotSettings,
    HeightOptions {
  /** As in other displays. `z` is the colour key's axis: its `log` spaces the colours logarithmically. */
  readonly scales?: Relation | (Scales & { readonly z?: Pick<AxisOptions, (typeof Z_OPTIONS)[number]> });
}

function displayOf(name: string, panel: PanelFunction, usual: LevelplotSettings): Display {
  return define<LevelplotOptions>({
    name,
    schema: {
      ...levelplotSchema,
      ...heightSchema,
      scales: scalesOf(axisSchema, axisSchema, pick(axisSchema, Z_OPTIONS)),
    },
    refuses: { useRaster: "A large grid is drawn as an image without it." },
    defaults: { outer: true },
    sides: threeSided,
    variables: spaceVariables,
    settle: (split, { groups, scales }) => ({
      // Cells reach the frame.
      scales: mapValues(split.frame.variables, ({ column, axis }) =>
        column.kind === "factor" || (axis !== "z" && (scales as Scales)?.axs) ? {} : { axs: "i" },
      ),
      variableNames: variableNames(split),
      autoKey: groups != null ? { lines: true } : undefined,
    }),
    heights: (p) => rangeOfCells(p, Boolean(p.options.region ?? usual.region ?? true)),
    colorKey(z, limits, options, theme) {
      const settings = layered<LevelplotOptions>(usual, options, options.panelOptions);
      const { region = true, colorkey = region } = settings;
      return colorkey ? colorKeyOf(z, limits, settings, colorkey === true ? {} : colorkey, theme) : null;
    },
    panel,
    prepanel: prepanelLevelplot,
    panels: { levelplot: panelLevelplot, contourplot: panelContourplot, xyplot },
    prepanels: { levelplot: prepanelLevelplot },
  });
}

const levels = displayOf("levelplot", panelLevelplot, {});
const contours = displayOf("contourplot", panelContourplot, CONTOUR_DEFAULTS);

/** Square cells, unless that would make a sliver. */
const forMatrix = (rows: number, columns: number): LevelplotOptions =>
  Math.max(rows / columns, columns / rows) <= 10 ? { aspect: "iso" } : {};

/**
 * A grid of cells coloured by z, from `z ~ x * y | conditions`. x and y are numbers, dates or categories.
 *
 * @example levelplot("height ~ row * column", volcano, { aspect: "iso" })
 */
export function levelplot<D extends Data>(
  formula: string,
  data: D,
  options?: LevelplotOptions<RowOf<D>>,
): Trellis<LevelplotOptions<RowOf<D>>>;
/** The cells of a matrix. */
export function levelplot(matrix: Matrix, options?: LevelplotOptions & MatrixOptions): Trellis<LevelplotOptions>;
export function levelplot(...args: unknown[]): Trellis<LevelplotOptions> {
  return callWithMatrix(levels, args, forMatrix);
}

/**
 * Labelled contours of z, from `z ~ x * y | conditions`. It is `levelplot` with other defaults.
 *
 * @example contourplot("height ~ row * column", volcano, { region: true })
 */
export function contourplot<D extends Data>(
  formula: string,
  data: D,
  options?: LevelplotOptions<RowOf<D>>,
): Trellis<LevelplotOptions<RowOf<D>>>;
/** The contours of a matrix. */
export function contourplot(matrix: Matrix, options?: LevelplotOptions & MatrixOptions): Trellis<LevelplotOptions>;
export function contourplot(...args: unknown[]): Trellis<LevelplotOptions> {
  return callWithMatrix(contours, args, forMatrix);
}
