// The geometry that all of a plot's pages share: its bands and its grid of panels, centred on the page.
import { clamp } from "../base/lists.ts";
import { toList } from "../base/records.ts";
import type { Box } from "../scene/scene.ts";
import type { Theme } from "../scene/theme.ts";
import type { Cell, Grid, Size } from "../trellis/grid.ts";
import type { Plan } from "../trellis/plan.ts";
import type { TitleName } from "../trellis/titles.ts";
import { type Band, type BandMaker, cutBands, moved, stackBands, unionOf } from "./bands.ts";
import { colorKeyBand } from "./color-key.ts";
import { titleBand } from "./headings.ts";
import { isInside, legendBand } from "./legends.ts";
import { fitPanelGrid, gridOf, type PanelGrid } from "./panel-grid.ts";
import { FLOOR } from "./text/fit.ts";

export interface Geometry {
  readonly size: Size;
  /** The plot's theme, with smaller text on a small page. */
  readonly theme: Theme;
  readonly bands: readonly { readonly band: Band; readonly box: Box }[];
  readonly panels: PanelGrid;
  boxOf(cell: Pick<Cell, "column" | "row">): Box;
  /** The box about all the data areas. */
  readonly region: Box;
  /** The part of the page that is used, margins included. */
  readonly used: Size;
  readonly warnings: readonly string[];
}

export function geometryOf(plan: Plan, size: Size, grid?: Grid): Geometry {
  const theme = themeFor(plan.theme, size);
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const margin = clamp(Math.round(Math.min(size.width, size.height) / 45), 2, 16);
  const titles = (...names: TitleName[]): BandMaker[] => names.map((name) => titleBand(plan.titles, name, theme, warn));
  const keys = plan.legends
    .filter(({ options }) => !isInside(options))
    .map((legend) => legendBand(legend, theme, warn));
  const inside = { width: Math.floor(size.width) - 2 * margin, height: Math.floor(size.height) - 2 * margin };
  const { cuts, room } = cutBands(inside, [
    ...titles("main", "sub"),
    ...keys,
    ...toList(plan.colorKey).map((key) => colorKeyBand(key, theme, warn)),
    ...titles("xlabTop", "xlab", "ylab", "ylabRight"),
  ]);

  const panels = fitPanelGrid(plan, grid ?? gridOf(plan, room, theme), room, theme);
  const { columns, rows } = panels.grid;
  const area = unionOf([panels.boxOf({ column: 0, row: 0 }), panels.boxOf({ column: columns - 1, row: rows - 1 })]);
  const { boxes, whole } = stackBands(cuts, { x: 0, y: 0, width: panels.width, height: panels.height }, area);
  const [dx, dy] = [
    Math.floor((size.width - whole.width) / 2 - whole.x),
    Math.floor((size.height - whole.height) / 2 - whole.y),
  ];
  return {
    size,
    theme,
    bands: cuts.map(({ band }, i) => ({ band, box: moved(boxes[i], dx, dy) })),
    panels,
    boxOf: (cell) => moved(panels.boxOf(cell), dx, dy),
    region: moved(area, dx, dy),
    used: { width: whole.width + 2 * margin, height: whole.height + 2 * margin },
    warnings: [...warnings, ...lossesOf(panels)],
  };
}

function themeFor(theme: Theme, { width, height }: Size): Theme {
  const { text } = theme.fontsize;
  const smaller = Math.round(text * clamp(Math.min(width / 440, height / 300), 0.8, 1));
  return smaller < text
    ? { ...theme, fontsize: { ...theme.fontsize, text: Math.max(smaller, Math.min(text, FLOOR + 1)) } }
    : theme;
}

export const LOST_STRIPS =
  "Some strips have no room for their labels. Make the page larger, or set a layout with fewer panels on each page.";
export const LOST_CATEGORIES =
  "Some categories have no room for their labels. Make the page larger, or plot fewer of them.";

function lossesOf({ axes, strips }: PanelGrid): string[] {
  const ofAxes = Object.values(axes).flatMap(({ labels, task, scale }) => {
    if (!labels?.isThinned) return [];
    if (task().areCategories) return LOST_CATEGORIES;
    return labels.thickness === 0 ? `The ${scale.name} axis has no room for its labels. Make the page larger.` : [];
  });
  return strips.top.lacksLabels || strips.left.lacksLabels ? [...ofAxes, LOST_STRIPS] : ofAxes;
}
