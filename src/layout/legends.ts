// Places keys and drawn legends: in bands beside the panels, or over them.
import { clamp } from "../base/lists.ts";
import { toList } from "../base/records.ts";
import { count } from "../base/wording.ts";
import { NO_COLOR } from "../scene/color.ts";
import { colorOf } from "../scene/paints.ts";
import type { Box } from "../scene/scene.ts";
import { plainText } from "../scene/text.ts";
import type { Theme } from "../scene/theme.ts";
import type { Size } from "../trellis/grid.ts";
import type { Key } from "../trellis/keys/key.ts";
import type { Drawn, PlannedLegend } from "../trellis/keys/legends.ts";
import type { KeyPlacement } from "../trellis/options/keys.ts";
import type { Side } from "../trellis/options/scales.ts";
import { type Band, type BandMaker, isLevel, justOf } from "./bands.ts";
import { KEY_POINT, keyTable, type KeyTable } from "./key-table.ts";
import { boxMarks, NO_STROKE, type Sheet, strokeOf } from "./sheet.ts";

type Warn = (message: string) => void;

/** A legend, measured. */
interface Plate extends Size {
  draw(sheet: Sheet, box: Box): void;
}

export function isInside({ space, x, y, corner }: KeyPlacement): boolean {
  return space === "inside" || (space === undefined && (x ?? y ?? corner) !== undefined);
}

/** The most that a legend may take of a room. */
function shareOf({ width, height }: Size, side: Side): Size {
  return isLevel(side) ? { width, height: Math.floor(height * 0.3) } : { width: Math.floor(width * 0.33), height };
}

export function legendBand(legend: PlannedLegend, theme: Theme, warn: Warn): BandMaker {
  return (room) => {
    const given = legend.options.space as Side | undefined;
    if (legend.kind === "drawn") return drawnBand(legend, given ?? "top", room, theme);
    const side = given ?? bestSide(legend, theme, room);
    const plate = keyPlate(legend, theme, shareOf(room, side), isLevel(side), warn);
    return plate && bandOf(plate, side, legend.options, theme);
  };
}

export function drawnBand(drawn: Drawn, side: Side, room: Size, theme: Theme): Band {
  return bandOf(drawnPlate(drawn, shareOf(room, side)), side, drawn.options, theme);
}

/** Its `corner` goes at a point of the panels' region, as far as the page allows. */
export function drawInside(
  sheet: Sheet,
  legend: PlannedLegend,
  theme: Theme,
  region: Box,
  page: Size,
  warn: Warn,
): void {
  const room = { width: page.width - 4, height: Math.min(page.height - 4, Math.max(region.height, page.height / 2)) };
  const plate = legend.kind === "drawn" ? drawnPlate(legend, room) : keyPlate(legend, theme, room, false, warn);
  if (!plate) return;
  const { corner = [0, 1], x = corner[0], y = corner[1] } = legend.options;
  const { width, height } = plate;
  // A key sent to the very edge stands just inside the frame.
  const inset = (share: number, of: number): number =>
    share === of && (share === 0 || share === 1) ? 4 - 8 * share : 0;
  const left = region.x + x * region.width - corner[0] * width + inset(x, corner[0]);
  const top = region.y + (1 - y) * region.height - (1 - corner[1]) * height - inset(y, corner[1]);
  const box = {
    x: clamp(Math.round(left), 2, page.width - 2 - width),
    y: clamp(Math.round(top), 2, page.height - 2 - height),
    width,
    height,
  };
  sheet.cover(box);
  plate.draw(sheet, box);
}

function bandOf({ width, height, draw }: Plate, side: Side, { just }: KeyPlacement, theme: Theme): Band {
  const [thickness, length] = isLevel(side) ? [height, width] : [width, height];
  const along = isLevel(side) ? toList(just)[0] : toList(just).at(-1);
  return {
    side,
    thickness,
    length,
    gap: Math.round(theme.fontsize.text * (isLevel(side) ? 0.6 : 1.2)),
    just: justOf(along, side),
    draw,
  };
}

/** The top, if the key makes one row there. Else the right, unless it fits better at the top. */
function bestSide(key: Key, theme: Theme, room: Size): Side {
  const atTop = keyTable(key, theme, shareOf(room, "top"), true);
  if (key.options.columns || (atTop?.isEasy && atTop.rowsPerBlock === 1)) return "top";
  const atRight = keyTable(key, theme, shareOf(room, "right"), false);
  const merit = (table: KeyTable | null): number => (table ? table.rows.length + (table.isEasy ? 0.5 : 0) : 0);
  return merit(atTop) > merit(atRight) ? "top" : "right";
}

function drawnPlate({ width, height, marks }: Drawn, room: Size): Plate {
  return {
    width: Math.min(width, room.width),
    height: Math.min(height, room.height),
    draw: (sheet, box) => sheet.inset(box, marks),
  };
}

function keyPlate(key: Key, theme: Theme, room: Size, isWide: boolean, warn: Warn): Plate | null {
  if (key.rowCount === 0) return null;
  const {
    border = false,
    transparent,
    alphaBackground = isInside(key.options) && !key.options.background ? 0.85 : 1,
  } = key.options;
  const { background = isInside(key.options) ? theme.background.col : null } = key.options;
  const fill = transparent ? NO_COLOR : colorOf(background, alphaBackground);
  const stroke = border ? strokeOf({ ...theme.axisLine, ...(border !== true && { col: border }) }) : NO_STROKE;
  const padding = background || border ? 6 : 0;

  const table = keyTable(key, theme, { width: room.width - 2 * padding, height: room.height - 2 * padding }, isWide);
  const hidden = key.rowCount - (table?.rows.length ?? 0);
  if (hidden > 0)
    warn(
      `The key has no room for ${count(hidden, "entry", "entries")}. Make the page larger, or set autoKey to false.`,
    );
  return (
    table && {
      width: table.width + 2 * padding,
      height: table.height + 2 * padding,
      draw(sheet, box) {
        sheet.draw(boxMarks([box], fill, stroke));
        drawTable(sheet, table, box.x + padding, box.y + padding, (KEY_POINT * theme.fontsize.points) / 8);
      },
    }
  );
}

function drawTable(sheet: Sheet, table: KeyTable, left: number, top: number, pointRadius: number): void {
  const { key, rows, rowsPerBlock, rowHeight, spans, labels, lettering } = table;
  const height = Math.round(lettering.font.size * 0.9);
  for (const { block, x, y } of table.notes)
    sheet.write({ role: "key", block, at: [left + x, top + y], anchor: [0, 0.5], angle: 0 });
  rows.forEach((row, i) => {
    const middle = top + table.top + ((i % rowsPerBlock) + 0.5) * rowHeight;
    const own = spans[Math.floor(i / rowsPerBlock)];
    if (key.grouping) {
      const [{ x }, last] = [own[0], own[own.length - 1]];
      const box = { x: left + x, y: middle - rowHeight / 2, width: last.x + last.width - x, height: rowHeight };
      const level = key.grouping.used[row];
      const text = key.columns.find((column) => column.kind === "text")?.cells[row]?.text;
      sheet.entries.push({
        box,
        level,
        grouping: key.grouping,
        label: plainText(text ?? key.grouping.factor.levels[level]),
      });
    }
    key.columns.forEach((column, c) => {
      const { x, width } = own[c];
      if (column.kind === "glyph")
        return sheet.inset(
          { x: left + x, y: Math.round(middle - height / 2), width, height },
          column.cells[row] ?? [],
          pointRadius,
        );
      const block = labels[c]?.get(row);
      if (block)
        sheet.write({
          role: "key",
          block,
          at: [left + x + column.adj * width, middle],
          anchor: [column.adj, 0.5],
          angle: 0,
        });
    });
  });
}
