// Fits the axes, and the panels' shape, to all packets before any page is cut.
import { clamp } from "../../base/lists.ts";
import { mapValues } from "../../base/records.ts";
import type { Limits } from "../../scene/scene.ts";
import { median } from "../../stats/summary.ts";
import type { PacketData } from "../context.ts";
import type { Dimension } from "../display.ts";
import { type Arrangement, cellOf, chooseGrid, DEFAULT_PAGE, type Grid, panelSize, type Size } from "../grid.ts";
import type { Options } from "../options/common.ts";
import type { Axes } from "../panel-marks.ts";
import type { Needs } from "../prepanel.ts";
import type { Packet, Split } from "../split/split.ts";
import { axisOf } from "./axis.ts";
import { limitsOf, union } from "./limits.ts";
import { axisScale, type Scale } from "./scale.ts";
import { type Share, sharesOf, type View } from "./shares.ts";

export interface Unfitted {
  readonly split: Split;
  readonly options: Options;
  readonly scales: Readonly<Record<Dimension, Scale<Dimension>>>;
  readonly arrangement: Arrangement;
  readonly warn: (message: string) => void;
}

export interface Fitted {
  /** With its grid fixed, if rows or columns share their axes. */
  readonly arrangement: Arrangement;
  readonly aspect: number | null;
  /** For each panel of the arrangement. */
  readonly axes: readonly Axes[];
}

// The number of ticks, and which panels share a row, are settled for a page of the default size.
const NOMINAL_ROOM: Size = { width: DEFAULT_PAGE.width - 80, height: DEFAULT_PAGE.height - 70 };
const NOMINAL_CHROME: Size = { width: 6, height: 24 };

export function fitAxes(plot: Unfitted, ask: (packet: Packet, axes: PacketData["axes"]) => Needs): Fitted {
  const { split, options, scales, arrangement } = plot;
  const gridFor = (aspect: number | null): Grid =>
    arrangement.grid ?? chooseGrid(arrangement.perPage, NOMINAL_ROOM, NOMINAL_CHROME, aspect);
  const grid = gridFor(typeof options.aspect === "number" ? options.aspect : null);
  const isPinned = Object.values(scales).some(({ relation }) => relation === "row" || relation === "column");

  const views = viewsOf(split, arrangement, grid);
  const shares = mapValues(scales, (scale) => sharesOf(scale, views));
  const shareOf = mapValues(
    shares,
    (all) => new Map(all.flatMap((share, i) => share.views.map((view) => [view, i] as const))),
  );
  const each = <T>(view: View, of: Readonly<Record<Dimension, readonly T[]>>): Record<Dimension, T> =>
    mapValues(of, (all, name) => all[shareOf[name].get(view)!]);

  const needs = new Map(
    views.map((view) => [
      view,
      ask(
        view.packet,
        mapValues(each(view, shares), ({ axis }) => axis),
      ),
    ]),
  );
  const wants = mapValues(shares, (all, name) =>
    all.map((share) => union(share.views.map((view) => needs.get(view)![name]))),
  );
  const labelled = mapValues(shares, (all, name) =>
    all.map((share, i) => withLabels(share, wants[name][i].categories, scales[name])),
  );
  const limits = mapValues(scales, (scale, name) => limitsOf(scale, labelled[name], wants[name]));

  const aspect = aspectOf(
    plot,
    views.map((view) => ({ ...each(view, limits), run: needs.get(view)!.run })),
  );
  const size = panelSize(isPinned ? grid : gridFor(aspect), NOMINAL_ROOM, NOMINAL_CHROME, aspect);
  const intervals = { x: clamp(Math.round(size.width / 70), 3, 7), y: clamp(Math.round(size.height / 55), 3, 6) };
  const axes = mapValues(labelled, (all, name) =>
    all.map((share, i) => axisOf(scales[name], share, limits[name][i], intervals[name], options)),
  );
  return {
    arrangement: isPinned ? { ...arrangement, grid } : arrangement,
    aspect,
    axes: arrangement.panels.map((_, i) => each(views[i], axes)),
  };
}

/** The panels, and then the packets that have none. */
function viewsOf({ packets }: Split, arrangement: Arrangement, grid: Grid): View[] {
  const shown = new Set(arrangement.panels.map(({ packet }) => packet));
  return [
    ...arrangement.panels.map(({ packet, place }) => ({
      packet: packets[packet],
      cell: cellOf(place, arrangement, grid),
    })),
    ...packets.filter(({ index }) => !shown.has(index)).map((packet) => ({ packet, cell: null })),
  ];
}

function withLabels(share: Share, categories: readonly string[] | undefined, { timeZone }: Scale): Share {
  return categories ? { ...share, axis: axisScale("category", categories, null, timeZone) } : share;
}

/** Beyond this, a panel is a sliver on any page. */
const MOST_SLENDER = 200;

function aspectOf(
  { options, warn }: Unfitted,
  panels: readonly { x: Limits; y: Limits; run: number }[],
): number | null {
  const { aspect = "fill" } = options;
  if (aspect === "fill" || typeof aspect === "number") return aspect === "fill" ? null : aspect;
  const ratios = panels.map(({ x, y }) => Math.abs((y[1] - y[0]) / (x[1] - x[0])));
  const wanted = median(aspect === "iso" ? ratios : ratios.map((ratio, i) => ratio * panels[i].run));
  if (Number.isNaN(wanted)) {
    warn('aspect "xy" found no slopes to bank, so the panels fill the page.');
    return null;
  }
  if (aspect === "iso" && ratios.some((ratio) => Math.abs(ratio / wanted - 1) > 0.01)) {
    warn(
      'aspect "iso" is only approximate, since the panels have different ranges. Make the scales "same" or "sliced".',
    );
  }
  const drawable = clamp(wanted, 1 / MOST_SLENDER, MOST_SLENDER);
  if (drawable !== wanted)
    warn(`aspect "${aspect}" asks for panels too slender to draw, so they are limited to ${MOST_SLENDER} to 1.`);
  return drawable;
}
