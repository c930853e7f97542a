import { times } from "../../base/lists.ts";
import type { Mark, Placed, PointsMark } from "../marks.ts";
import { colorsOf, tint } from "../paints.ts";
import { isMany, mapLists, recycled, type Style } from "../style.ts";
import { type SymbolName, symbolOf } from "../symbols.ts";
import type { Theme } from "../theme.ts";
import { alikeIn, numbersOf, selected } from "./place.ts";
import { textMarks } from "./text.ts";

/** One mark, unless line widths differ or some symbols are letters. */
export function pointMarks(placed: Placed, style: Style, theme: Theme): Mark[] {
  const { pch = "circle", lwd = 1 } = style;
  const count = placed.x.length;
  const isLetter = (symbol: string | number): boolean => symbolOf(symbol) === undefined;
  const letters = isMany<string | number>(pch) ? Array.from(pch, isLetter) : [isLetter(pch)];
  if (!isMany(lwd) && !letters.includes(true)) return [symbolMark(placed, style)];

  return alikeIn([lwd, letters], count, (i) => i).flatMap((items): Mark[] => {
    const own = mapLists(style, (list) => items.map((i) => recycled(list, i)));
    const part = selected(placed, items);
    if (!recycled(letters, items[0])) return [symbolMark(part, own)];
    const labels = items.map((i) => String(recycled(pch, i)));
    return textMarks(part, labels, own, theme);
  });
}

function symbolMark(placed: Placed, { col, fill, alpha, pch = "circle", cex = 1, lwd = 1 }: Style): PointsMark {
  const count = placed.x.length;
  const symbolAt = (i: number): SymbolName => symbolOf(recycled<string | number>(pch, i)) ?? "circle";
  const color = colorsOf(col, alpha, count);
  const size = numbersOf(cex, count);
  return {
    kind: "points",
    ...placed,
    x: typeof size === "number" ? placed.x : placed.x.map((x, i) => (Number.isNaN(size[i]) ? NaN : x)),
    symbol: isMany(pch) ? times(count, symbolAt) : symbolAt(0),
    size: typeof size === "number" ? size : size.map((each) => each || 0),
    color,
    fill: fill === undefined ? tint(color) : colorsOf(fill, alpha, count),
    lineWidth: recycled(lwd, 0),
  };
}
