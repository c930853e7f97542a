// Sets a key's rows in side-by-side blocks that fit a room.
import { largest, times, total } from "../base/lists.ts";
import { count } from "../base/wording.ts";
import { type Lettering, letteringOf, resized } from "../scene/lettering.ts";
import { type Mark, numberAt } from "../scene/marks.ts";
import { textOf } from "../scene/math.ts";
import { recycled } from "../scene/style.ts";
import type { Theme } from "../scene/theme.ts";
import type { Size } from "../trellis/grid.ts";
import type { Key, TextColumn } from "../trellis/keys/key.ts";
import { type Block, blockOf, heightOf } from "./text/block.ts";
import { fitAll, FLOOR, isWithin, shortenedAll, shrinking } from "./text/fit.ts";
import { wrap } from "./text/wrap.ts";

/** Positions are in pixels from the table's top left. */
export interface KeyTable extends Size {
  readonly key: Key;
  readonly lettering: Lettering;
  readonly rowHeight: number;
  readonly rowsPerBlock: number;
  /** The rows of the key that show, in order. */
  readonly rows: readonly number[];
  /** For each block, where each of its columns lies. */
  readonly spans: readonly (readonly { readonly x: number; readonly width: number }[])[];
  readonly top: number;
  /** For each text column, its labels by row. */
  readonly labels: readonly (ReadonlyMap<number, Block | null> | null)[];
  /** The title, and a note of the rows left out. */
  readonly notes: readonly { readonly block: Block; readonly x: number; readonly y: number }[];
  /** Whether it needed no shrinking or cutting. */
  readonly isEasy: boolean;
}

/** More rows than this fit no page. */
const MOST_ROWS = 1000;
const CHARACTER = 0.55;

/** The radius, in pixels, of a key's points. */
export const KEY_POINT = 3.4;

function symbolSize(marks: readonly Mark[] = []): number {
  return largest(marks, (mark) => (mark.kind === "points" ? 2.5 * KEY_POINT * numberAt(mark.size, 0) : 0));
}

/** A wide table has as few rows as it can, and any other as few blocks. `null` if not even one row fits. */
export function keyTable(key: Key, theme: Theme, room: Size, isWide: boolean): KeyTable | null {
  const all = times(key.rowCount, (i) => (key.options.reverseRows ? key.rowCount - 1 - i : i));
  const sizes = shrinking(letteringOf(theme, theme.addText));
  for (const [i, lettering] of all.length <= MOST_ROWS ? sizes.entries() : []) {
    const table = arranged(setRows(key, theme, lettering, all, room, false), room, isWide);
    if (table) return { ...table, isEasy: i === 0 };
  }
  const shortened = setRows(key, theme, sizes[sizes.length - 1], all.slice(0, MOST_ROWS), room, true);
  for (let kept = shortened.rows.length; kept > 0; kept = Math.floor(kept * 0.9)) {
    const table = arranged({ ...shortened, rows: all.slice(0, kept) }, room, isWide);
    if (table) return table;
  }
  return null;
}

interface Rows extends Pick<KeyTable, "key" | "lettering" | "rowHeight" | "rows" | "labels"> {
  readonly title: Block | null;
}

function setRows(
  key: Key,
  theme: Theme,
  lettering: Lettering,
  rows: readonly number[],
  room: Size,
  shortens: boolean,
): Rows {
  const { title, cexTitle = 1, paddingText = 1, between = 1, fontfamily } = key.options;
  const em = lettering.font.size;
  const zoom = em / letteringOf(theme, theme.addText).font.size;
  const zoomed = (own: Lettering): Lettering =>
    resized(own, Math.max(own.font.size * zoom, Math.min(own.font.size, FLOOR)));
  const glyphs =
    total(
      key.columns.entries(),
      ([c, column]) => (column.kind === "glyph" ? column.width : 0) + (c > 0 ? recycled(between, c - 1) : 0),
    ) *
    CHARACTER *
    em;
  const texts = key.columns.filter(({ kind }) => kind === "text").length;
  const width = Math.min((room.width - glyphs) / texts - 1, shortens ? 18 * em : Infinity);

  function set({ cells }: TextColumn): Map<number, Block | null> {
    const filled = rows.flatMap((row) =>
      cells[row] ? { row, ...cells[row], own: zoomed(letteringOf(theme, theme.addText, cells[row].style)) } : [],
    );
    const short = shortens
      ? shortenedAll(
          filled.map(({ text }) => text),
          lettering,
          { width, height: heightOf(1, lettering) },
        )
      : null;
    return new Map(
      filled.map(({ row, text, own }, i) => [
        row,
        short
          ? short[i] && blockOf(short[i].lines, { ...lettering, color: own.color })
          : blockOf(wrap(text, own.font, width), own),
      ]),
    );
  }

  const labels = key.columns.map((column) => (column.kind === "text" ? set(column) : null));
  const tallest =
    largest(labels, (blocks) => largest(blocks?.values() ?? [], (block) => block?.height ?? 0)) ||
    heightOf(1, lettering);
  const symbols = largest(key.columns, (column) =>
    column.kind === "glyph" ? largest(rows, (row) => symbolSize(column.cells[row])) : 0,
  );
  const heading = zoomed(letteringOf(theme, theme.addText, { cex: cexTitle, font: 2, fontfamily }));
  return {
    key,
    lettering,
    rows,
    labels,
    rowHeight: Math.ceil(Math.max(tallest, symbols) + (paddingText * em) / 3),
    title:
      title == null
        ? null
        : fitAll([textOf(title)], heading, {
            width: room.width,
            height: Math.min(room.height / 2, heightOf(3, heading)),
          })[0],
  };
}

/** The first way of cutting the rows into blocks that fits. */
function arranged(rows: Rows, room: Size, isWide: boolean): KeyTable | null {
  const n = rows.rows.length;
  const { columns } = rows.key.options;
  const depths = [...new Set(times(n, (i) => Math.ceil(n / (i + 1))))].filter(
    (depth) => depth * rows.rowHeight <= room.height,
  );
  const preferred = columns ? Math.ceil(n / columns) : isWide ? 1 : n;
  for (const depth of depths.sort((a, b) => Math.abs(a - preferred) - Math.abs(b - preferred))) {
    const table = tableOf(rows, depth, isWide && depth === 1 && !columns);
    if (isWithin(table, room)) return table;
  }
  return null;
}

/** The title of a key of one row goes before it, and any other title above. */
function tableOf({ title, ...set }: Rows, rowsPerBlock: number, isOneLine: boolean): KeyTable {
  const { key, lettering, rows, labels, rowHeight } = set;
  const { between = 1, betweenColumns = 0, linesTitle } = key.options;
  const character = CHARACTER * lettering.font.size;
  const isInline = title !== null && isOneLine && linesTitle === undefined && title.height <= rowHeight;
  const blockGap = (2.5 + betweenColumns) * character;

  let x = isInline ? title.width + blockGap : 0;
  const spans = times(Math.ceil(rows.length / rowsPerBlock), (block) => {
    const own = rows.slice(block * rowsPerBlock, (block + 1) * rowsPerBlock);
    return key.columns.map((column, c) => {
      const width =
        column.kind === "glyph"
          ? Math.round(largest(own, (row) => symbolSize(column.cells[row]), column.width * character))
          : largest(own, (row) => labels[c]?.get(row)?.width ?? 0);
      const span = { x: Math.round(x), width };
      x = span.x + width + (c === key.columns.length - 1 ? blockGap : recycled(between, c) * character);
      return span;
    });
  });

  const top =
    title && !isInline ? Math.ceil(linesTitle ? title.height * Math.max(1, linesTitle) : title.height + 4) : 0;
  const bottom = top + rowsPerBlock * rowHeight;
  const rest =
    rows.length < key.rowCount
      ? blockOf([`… and ${count(key.rowCount - rows.length, "more", "more")}`], lettering)
      : null;
  const width = Math.ceil(Math.max(x - blockGap, title?.width ?? 0, rest?.width ?? 0));
  const notes = [
    ...(title ? [{ block: title, x: 0, y: isInline ? rowHeight / 2 : top / 2 }] : []),
    ...(rest ? [{ block: rest, x: 0, y: bottom + rowHeight / 2 }] : []),
  ];
  return { ...set, rowsPerBlock, spans, top, notes, width, height: bottom + (rest ? rowHeight : 0), isEasy: false };
}
