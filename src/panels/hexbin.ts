// Hexagonal binning: Carr, Littlefield, Nicholson and Littlefield (1987).
import { positive, type Schema, whole } from "../base/check.ts";
import { largest } from "../base/lists.ts";
import { layered, pick } from "../base/records.ts";
import { count } from "../base/wording.ts";
import type { SizedDrawing } from "../scene/drawing.ts";
import { polygonSchema, type PolygonStyle, recycled } from "../scene/style.ts";
import type { PanelContext } from "../trellis/context.ts";
import { eachGroup } from "./support/groups.ts";
import type { Pairs } from "./support/rows.ts";
import { read } from "./support/settings.ts";

export interface HexbinSettings {
  /** How many hexagons span the panel. By default they are about 10 pixels wide. */
  readonly xbins?: number;
  /** The count that gets the full colour. By default it is the panel's greatest; set it to compare panels. */
  readonly maxCount?: number;
}

const schema: Schema<HexbinSettings> = { xbins: whole(1, 1000), maxCount: positive };

/** The opacity of a hexagon with one point, so that no outlier is lost. */
const FAINTEST = 0.14;
const ROW_PITCH = Math.sqrt(3) / 2;
const CORNERS = [
  [0, 2],
  [1, 1],
  [1, -1],
  [0, -2],
  [-1, -1],
  [-1, 1],
  [NaN, NaN],
];

/** Counts the points in regular hexagons, whose opacity grows with the logarithm of the count. */
export function hexbin(p: PanelContext, overrides?: HexbinSettings & PolygonStyle): void {
  const { settings, style } = read(
    p,
    { name: "panel.hexbin", schema, styles: polygonSchema, isAddition: true },
    overrides,
  );
  eachGroup(p, style, (group, own) => {
    const {
      col,
      fill = col,
      alpha = 1,
    } = layered<PolygonStyle>(pick(p.theme.plotSymbol, ["col"]), pick(group.style, ["col", "alpha"]), own);
    const points = { x: group.x.slice(), y: group.y.slice() };
    group.atSize((drawing) => {
      const across = settings.xbins ?? Math.max(5, Math.round(drawing.width / 10));
      // In units of one hexagon's width, the panel is `across` by `up`.
      const up = (across * drawing.height) / drawing.width;
      const bins = [...countsOf(points, drawing, across, up).values()];
      const most = settings.maxCount ?? largest(bins, ({ count }) => count);
      const shares = bins.map(({ count }) => (most > 1 ? Math.min(1, Math.log(count) / Math.log(most)) : 1));
      const x = bins.flatMap((bin) => CORNERS.map(([dx]) => (bin.x + dx / 2) / across));
      const y = bins.flatMap((bin) => CORNERS.map(([, dy]) => (bin.y + (dy * ROW_PITCH) / 3) / up));
      const opacities = shares.map((share) => recycled(alpha, 0) * (FAINTEST + (1 - FAINTEST) * share));
      drawing.polygon(x, y, {
        border: null,
        ...own,
        col: undefined,
        fill: recycled(fill, 0),
        alpha: opacities,
        units: "panel",
        tip: (i) => count(bins[i].count, "row"),
      });
    });
  });
}

interface Bin {
  readonly x: number;
  readonly y: number;
  count: number;
}

/** The centres form two rectangular lattices, and a point goes to the nearer of its two nearest centres. */
function countsOf({ x, y }: Pairs, { xlim, ylim }: SizedDrawing, across: number, up: number): Map<number, Bin> {
  const bins = new Map<number, Bin>();
  for (let i = 0; i < x.length; i++) {
    const u = ((x[i] - xlim[0]) / (xlim[1] - xlim[0])) * across;
    const v = (((y[i] - ylim[0]) / (ylim[1] - ylim[0])) * up) / (2 * ROW_PITCH);
    if (!(u > -1 && u < across + 1 && v > -1 && v < up + 1)) continue;
    const isEven =
      (u - Math.round(u)) ** 2 + 3 * (v - Math.round(v)) ** 2 <=
      (u - Math.floor(u) - 0.5) ** 2 + 3 * (v - Math.floor(v) - 0.5) ** 2;
    const column = isEven ? 2 * Math.round(u) : 2 * Math.floor(u) + 1;
    const row = isEven ? 2 * Math.round(v) : 2 * Math.floor(v) + 1;
    const bin = bins.get(row * 4096 + column);
    if (bin) bin.count++;
    else bins.set(row * 4096 + column, { x: column / 2, y: row * ROW_PITCH, count: 1 });
  }
  return bins;
}
