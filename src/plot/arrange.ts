// Several plots on one page.
import { checkOptions, listOf, positive, type Schema, where, whole, check, orNull } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { largest, times, total } from "../base/lists.ts";
import { count } from "../base/wording.ts";
import { moved } from "../layout/bands.ts";
import type { Book, Page } from "../layout/book.ts";
import { boxMarks } from "../layout/sheet.ts";
import { type Box, type Layer, pixelLayer } from "../scene/scene.ts";
import { chooseGrid, DEFAULT_PAGE, type Grid, type Size } from "../trellis/grid.ts";
import { Figure, type Layout } from "./figure.ts";

export interface ArrangeOptions {
  /** The grid, which is filled row by row from the top left. A side that is not given is as long as needed. */
  readonly columns?: number;
  /** By default as many as the plots need. */
  readonly rows?: number;
  /** The relative width of each column. */
  readonly widths?: readonly number[];
  /** The relative height of each row. */
  readonly heights?: readonly number[];
}

/**
 * Puts plots side by side, with `null` for an empty place. Arrangements can be nested. Page `i` holds page `i` of each
 * plot that has one.
 *
 * @example arrange([scatter, residuals], { heights: [2, 1] }).save("fit.png")
 */
export function arrange(plots: readonly (Figure | null)[], options: ArrangeOptions = {}): Figure {
  check(plots, listOf(orNull(where("a plot", (plot) => plot instanceof Figure)), 1), "The first argument of arrange");
  const schema: Schema<ArrangeOptions> = {
    columns: whole(1, 1000),
    rows: whole(1, 1000),
    widths: listOf(positive, 1),
    heights: listOf(positive, 1),
  };
  checkOptions(options, schema, "arrange");
  const parts = plots.flatMap((plot, place) => (plot ? { layout: Figure.layoutOf(plot), place } : []));
  if (parts.length === 0) throw new TrellisError("bad-option", "arrange takes at least one plot.");
  const grid = gridFor(plots.length, options);
  const shares = {
    widths: [...(options.widths ?? times(grid.columns, () => 1))],
    heights: [...(options.heights ?? times(grid.rows, () => 1))],
  };
  const pageCount = largest(parts, ({ layout }) => layout.pageCount);

  function at({ width = DEFAULT_PAGE.width, height = DEFAULT_PAGE.height }: Partial<Size>): Book {
    const [xs, ys] = [edgesOf(shares.widths, width), edgesOf(shares.heights, height)];
    const placed = parts.map(({ layout, place }): Part => {
      const [column, row] = [place % grid.columns, Math.floor(place / grid.columns)];
      const size = { width: xs[column + 1] - xs[column], height: ys[row + 1] - ys[row] };
      return { book: layout.at(size), box: { x: xs[column], y: ys[row], ...size } };
    });
    const keys = placed.flatMap(({ book }) => book.keys);
    return {
      width,
      height,
      pageCount,
      keys,
      xlab: null,
      ylab: null,
      page: (index) => pageOf(placed, index, { width, height }, grid),
    };
  }

  const layout: Layout = {
    pageCount,
    at,
    backing: parts[0].layout.backing,
    warnings: [...new Set(parts.flatMap((part) => part.layout.warnings))],
  };
  return new Figure(layout);
}

interface Part {
  readonly book: Book;
  readonly box: Box;
}

function gridFor(
  places: number,
  { widths, heights, columns = widths?.length, rows = heights?.length }: ArrangeOptions,
): Grid {
  const natural = chooseGrid(places, DEFAULT_PAGE, { width: 0, height: 0 }, null);
  const across = columns ?? (rows ? Math.ceil(places / rows) : natural.columns);
  const grid = { columns: across, rows: rows ?? Math.ceil(places / across) };
  const shape = `${count(grid.columns, "column")} and ${count(grid.rows, "row")}`;
  if (grid.columns * grid.rows < places)
    throw new TrellisError("bad-option", `arrange has ${places} plots, but only ${shape}. Give more.`);
  if ((widths && widths.length !== grid.columns) || (heights && heights.length !== grid.rows)) {
    throw new TrellisError(
      "bad-option",
      `widths takes a number for each column, and heights one for each row. There are ${shape}.`,
    );
  }
  return grid;
}

function edgesOf(shares: readonly number[], length: number): number[] {
  const sum = total(shares, (share) => share);
  let before = 0;
  return [0, ...shares.map((share) => Math.floor(((before += share) / sum) * length + 1e-9))];
}

function pageOf(parts: readonly Part[], index: number, size: Size, grid: Grid): Page {
  const pages = parts
    .filter(({ book }) => index < book.pageCount)
    .map(({ book, box }) => shifted(book.page(index), box));
  const { background } = pages[0].scene;
  const grounds = pages.flatMap(({ scene, box }) =>
    scene.background === background ? [] : boxMarks([box], scene.background),
  );
  const scenes = pages.map(({ scene }) => scene);
  return {
    scene: {
      ...size,
      background,
      layers: [pixelLayer(grounds), ...scenes.flatMap(({ layers }) => layers)],
      title: scenes.map(({ title }) => title).join("; "),
      description: scenes.map(({ description }) => description).join(" "),
    },
    grid,
    panels: pages.flatMap(({ panels }) => panels),
    entries: pages.flatMap(({ entries }) => entries),
    warnings: pages.flatMap(({ warnings }) => warnings),
  };
}

function shifted({ scene, panels, entries, ...page }: Page, box: Box): Page & { box: Box } {
  const shift = (layer: Layer): Layer => ({ ...layer, box: moved(layer.box, box.x, box.y) });
  const layers = new Map(scene.layers.map((layer) => [layer, shift(layer)]));
  const moveOf = (layer: Layer): Layer => layers.get(layer) ?? shift(layer);
  return {
    ...page,
    box,
    entries: entries.map((entry) => ({ ...entry, box: moved(entry.box, box.x, box.y) })),
    scene: { ...scene, layers: [...layers.values()] },
    panels: panels.map((panel) => ({ ...panel, layer: moveOf(panel.layer), sublayers: panel.sublayers.map(moveOf) })),
  };
}
