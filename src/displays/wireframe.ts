import { layered } from "../base/records.ts";
import type { Data } from "../data/table.ts";
import { cloud } from "../panels/cloud.ts";
import { colorKeyOf } from "../panels/surface/color-key.ts";
import { rangeOfCells } from "../panels/surface/grid.ts";
import {
  DRAPE_DEFAULTS,
  wireframe as panelWireframe,
  wireframeSchema,
  type WireframeSettings,
} from "../panels/wireframe.ts";
import type { Trellis } from "../plot/trellis.ts";
import { extent } from "../stats/summary.ts";
import type { Row } from "../trellis/options/common.ts";
import { define, type RowOf } from "./support/define.ts";
import { boxOfMatrix, inSpace, type SpaceOptions } from "./support/space.ts";
import {
  callWithMatrix,
  type HeightOptions,
  heightSchema,
  type Matrix,
  type MatrixOptions,
} from "./support/surfaces.ts";

export interface WireframeOptions<R = Row>
  extends SpaceOptions<R, "wireframe" | "cloud">, WireframeSettings, HeightOptions {}

const box = inSpace<WireframeOptions>("i", { ...wireframeSchema, ...heightSchema });

const display = define<WireframeOptions>({
  name: "wireframe",
  ...box,
  settle(split, options) {
    const { drape, fill } = options;
    // Draped surfaces look alike, so a key could not tell them apart.
    const autoKey = drape ? false : { rectangles: true, ...(fill !== undefined && { col: fill }) };
    return { ...box.settle!(split, options), autoKey };
  },
  // A cloud of the rows, drawn with the surface, needs room for them all.
  heights: (p) => (p.options.panel ? extent(p.z) : rangeOfCells(p, false)),
  colorKey(z, limits, options, theme) {
    const settings = layered<WireframeOptions>(DRAPE_DEFAULTS, options, options.panelOptions);
    const { colorkey = settings.drape } = settings;
    return colorkey ? colorKeyOf(z, limits, settings, colorkey === true ? {} : colorkey, theme) : null;
  },
  panel: panelWireframe,
  panels: { wireframe: panelWireframe, cloud },
});

/**
 * A surface over a grid, from `z ~ x * y | conditions`.
 *
 * @example wireframe("height ~ row * column", volcano, { shade: true, aspect: [0.7, 0.4] })
 */
export function wireframe<D extends Data>(
  formula: string,
  data: D,
  options?: WireframeOptions<RowOf<D>>,
): Trellis<WireframeOptions<RowOf<D>>>;
/** The surface of a matrix. */
export function wireframe(matrix: Matrix, options?: WireframeOptions & MatrixOptions): Trellis<WireframeOptions>;
export function wireframe(...args: unknown[]): Trellis<WireframeOptions> {
  return callWithMatrix<WireframeOptions>(display, args, boxOfMatrix);
}
