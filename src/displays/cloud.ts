import { toList } from "../base/records.ts";
import type { Data } from "../data/table.ts";
import { cloud as panelCloud, cloudSchema, type CloudSettings } from "../panels/cloud.ts";
import { wireframe } from "../panels/wireframe.ts";
import type { Trellis } from "../plot/trellis.ts";
import type { Row } from "../trellis/options/common.ts";
import { define, type RowOf } from "./support/define.ts";
import { boxOfMatrix, inSpace, type SpaceOptions } from "./support/space.ts";
import { callWithMatrix, type Matrix, type MatrixOptions } from "./support/surfaces.ts";

export interface CloudOptions<R = Row> extends SpaceOptions<R, "cloud" | "wireframe">, CloudSettings {}

const box = inSpace<CloudOptions>("r", cloudSchema);

const display = define<CloudOptions>({
  name: "cloud",
  ...box,
  settle(split, options) {
    // The points of all groups are drawn together, in order of depth, so the key cannot learn them from what each drew.
    const points = toList(options.type ?? "p").some((type) => type === "p" || type === "b");
    return { ...box.settle!(split, options), autoKey: { points } };
  },
  panel: panelCloud,
  panels: { cloud: panelCloud, wireframe },
});

/**
 * Points in a box, from `z ~ x * y | conditions`.
 *
 * @example cloud("Sepal.Length ~ Petal.Length * Petal.Width", iris, { groups: "Species" })
 */
export function cloud<D extends Data>(
  formula: string,
  data: D,
  options?: CloudOptions<RowOf<D>>,
): Trellis<CloudOptions<RowOf<D>>>;
/** The values of a matrix, as spikes. */
export function cloud(matrix: Matrix, options?: CloudOptions & MatrixOptions): Trellis<CloudOptions>;
export function cloud(...args: unknown[]): Trellis<CloudOptions> {
  return callWithMatrix<CloudOptions>(display, args, (rows, columns) => ({ ...boxOfMatrix(rows, columns), type: "h" }));
}
