// The places on a page, and the choice of a grid for them.

export interface Grid {
  readonly columns: number;
  readonly rows: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Which packet goes where, whatever the size of the page. */
export interface Arrangement {
  /** The panels in drawing order. `place` counts the places on all pages, skipped ones too. */
  readonly panels: readonly { readonly packet: number; readonly place: number }[];
  readonly perPage: number;
  readonly pageCount: number;
  /** `null` when the page's shape decides. */
  readonly grid: Grid | null;
  readonly asTable: boolean;
}

export interface Cell {
  readonly page: number;
  readonly column: number;
  /** Row 0 is the top one. */
  readonly row: number;
}

export const DEFAULT_PAGE: Size = { width: 960, height: 720 };

export function cellOf(place: number, { perPage, asTable }: Arrangement, { columns, rows }: Grid): Cell {
  const onPage = place % perPage;
  const tier = Math.floor(onPage / columns);
  return { page: Math.floor(place / perPage), column: onPage % columns, row: asTable ? tier : rows - 1 - tier };
}

/** About the size of a panel, when each loses `chrome` to its strips and gaps, or less where room is short. */
export function panelSize({ columns, rows }: Grid, room: Size, chrome: Size, aspect: number | null): Size {
  const lessChrome = (cell: number, loss: number): number => Math.max(cell - loss, cell * 0.65);
  const [width, height] = [
    lessChrome(room.width / columns, chrome.width),
    lessChrome(room.height / rows, chrome.height),
  ];
  return aspect === null
    ? { width, height }
    : { width: Math.min(width, height / aspect), height: Math.min(height, width * aspect) };
}

/**
 * The grid with the largest panels. Panels that may take any shape are judged both by their area and by the square that
 * fits in them, since by area alone a row of slivers would win.
 */
export function chooseGrid(count: number, room: Size, chrome: Size, aspect: number | null): Grid {
  let [best, bestScore] = [{ columns: count, rows: 1 }, 0];
  for (let columns = 1; columns <= count; columns++) {
    const grid = { columns, rows: Math.ceil(count / columns) };
    const { width, height } = panelSize(grid, room, chrome, aspect);
    const score = Math.sqrt(width * height) * Math.min(width, height);
    if (score > bestScore * (1 + 1e-9)) [best, bestScore] = [grid, score];
  }
  return best;
}
