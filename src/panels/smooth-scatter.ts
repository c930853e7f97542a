import { oneOrMany, positive, type Schema, whole } from "../base/check.ts";
import { gather, largest, sequence, times } from "../base/lists.ts";
import { layered, pick } from "../base/records.ts";
import { toCss } from "../scene/color.ts";
import { colorOf } from "../scene/paints.ts";
import { recycled, symbolSchema, type SymbolStyle } from "../scene/style.ts";
import { quantile } from "../stats/quantile.ts";
import { smoothCounts } from "../stats/smooth-counts.ts";
import { order } from "../stats/sort.ts";
import { finitePairs } from "../stats/values.ts";
import type { PanelContext } from "../trellis/context.ts";
import { eachGroup } from "./support/groups.ts";
import type { Pairs } from "./support/rows.ts";
import { read } from "./support/settings.ts";

export interface SmoothScatterSettings {
  /** How many cells the grid has on each side. The default is 200. */
  readonly nbin?: number;
  /** The kernel's standard deviation, in x and in y. The default is 1/25 of the range of the middle 90% of the values. */
  readonly bandwidth?: number | readonly number[];
  /** How many points, from where the density is least, are drawn as well. The default is 100. */
  readonly nrpoints?: number;
}

const schema: Schema<SmoothScatterSettings> = {
  nbin: whole(2, 1000),
  bandwidth: oneOrMany(positive, 1, 2),
  nrpoints: whole(0),
};

const SHADES = 128;

/** The density of the points as a shading, on a fourth-root scale, with the most isolated points drawn over it. */
export function smoothScatter(p: PanelContext, overrides?: SmoothScatterSettings & SymbolStyle): void {
  const { settings, style } = read(
    p,
    { name: "panel.smoothScatter", schema, styles: symbolSchema, isAddition: true },
    overrides,
  );
  const { nbin = 200, bandwidth, nrpoints = 100 } = settings;
  eachGroup(p, style, (group, own) => {
    const [x, y] = finitePairs(group.x, group.y);
    if (x.length === 0) return;
    const cells = cellsOf({ x, y }, p, nbin);
    const counts = new Float64Array(nbin * nbin);
    for (let i = 0; i < cells.length; i++) if (cells[i] >= 0) counts[cells[i]]++;
    const deviations = [x, y].map((values, k) => {
      const [from, to] = k === 0 ? p.xlim : p.ylim;
      const [low, high] = bandwidth ? [0, 0] : quantile(values, [0.05, 0.95]);
      return Math.max(0.5, ((recycled(bandwidth, k) ?? (high - low) / 25) * nbin) / Math.abs(to - from));
    });
    const density = smoothCounts(counts, nbin, deviations);

    const { col, alpha = 1 } = layered<SymbolStyle>(p.theme.plotSymbol, pick(group.style, ["col", "alpha"]), own);
    const shades = times(SHADES, (i) =>
      i === 0 ? null : toCss(colorOf(recycled(col, 0), (recycled(alpha, 0) * i) / (SHADES - 1))),
    );
    const peak = largest(density, (each) => each) || 1;
    group.cells(
      sequence(p.xlim[0], p.xlim[1], nbin + 1),
      sequence(p.ylim[0], p.ylim[1], nbin + 1),
      times(density.length, (i) => shades[Math.floor((density[i] / peak) ** 0.25 * (SHADES - 1))]),
    );

    const lonely = order(gather(density, cells))
      .filter((i) => cells[i] >= 0)
      .slice(0, nrpoints);
    group.points(gather(x, lonely), gather(y, lonely), {
      pch: "filled-circle",
      cex: 0.5,
      ...own,
      col: recycled(col, 0),
    });
  });
}

/** The cell that each point falls in, or -1. */
function cellsOf({ x, y }: Pairs, { xlim, ylim }: PanelContext, side: number): Int32Array {
  const cells = new Int32Array(x.length);
  for (let i = 0; i < x.length; i++) {
    const u = (x[i] - xlim[0]) / (xlim[1] - xlim[0]);
    const v = (y[i] - ylim[0]) / (ylim[1] - ylim[0]);
    cells[i] =
      u >= 0 && u <= 1 && v >= 0 && v <= 1
        ? Math.min(side - 1, Math.floor(v * side)) * side + Math.min(side - 1, Math.floor(u * side))
        : -1;
  }
  return cells;
}
