import { pick } from "../../base/records.ts";
import type { TextMarkStyle } from "../drawing.ts";
import { letteringOf, linePitch } from "../lettering.ts";
import { numberAt, type Placed, type TextMark } from "../marks.ts";
import { isMath, textOf } from "../math.ts";
import { colorsOf } from "../paints.ts";
import { recycled } from "../style.ts";
import type { Text } from "../text.ts";
import type { Theme } from "../theme.ts";
import { alikeIn, selected } from "./place.ts";

/** The text for any value, or `null` for a missing one. */
export function labelText(value: unknown): Text | null {
  if (value == null || Number.isNaN(value instanceof Date ? +value : value)) return null;
  if (isMath(value)) return textOf(value);
  if (value instanceof Date)
    return value
      .toISOString()
      .replace(/(T00:00)?:00\.000Z|(\.000)?Z/, "")
      .replace("T", " ");
  return typeof value === "number" ? String(+value.toPrecision(15)) : String(value);
}

export function linesOf(text: Text): readonly Text[] {
  return typeof text === "string" ? text.split(/\r\n?|\n/) : [text];
}

/** How far line `i` of `count` lies below the anchor of its block, were the block upright. */
export function lineOffset(i: number, count: number, anchorY: number, pitch: number): number {
  return (i - (count - 1) * anchorY) * pitch;
}

const SIDES = { below: [0, 1], left: [-1, 0], above: [0, -1], right: [1, 0] } as const;

/** One mark for each size, side and angle that the labels have. */
export function textMarks(
  placed: Placed,
  labels: readonly (Text | null)[],
  style: TextMarkStyle,
  theme: Theme,
): TextMark[] {
  const { cex = 1, pos, rot = 0, adj = 0.5, offset = 0.5 } = style;
  const face = pick(style, ["font", "fontface", "fontfamily", "lineheight"]);
  return alikeIn([cex, pos, rot], labels.length, (i) => i).flatMap((alike): TextMark[] => {
    const lettering = letteringOf(theme, theme.addText, { ...face, cex: recycled(cex, alike[0]) });
    if (!(lettering.font.size > 0)) return [];
    const side = recycled(pos, alike[0]);
    const [right, down] = typeof side === "number" ? Object.values(SIDES)[side - 1] : side ? SIDES[side] : [0, 0];
    const [across, up] = typeof adj === "number" ? [adj, 0.5] : adj;
    const anchor: [number, number] = side ? [(1 - right) / 2, (1 - down) / 2] : [across, 1 - up];
    const angle = recycled(rot, alike[0]);
    const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    const gap = offset * lettering.font.size;

    const lines = alike.flatMap((item) => {
      const parts = labels[item] === null ? [] : linesOf(labels[item]);
      return parts.map((text, i) => ({
        item,
        text,
        drop: lineOffset(i, parts.length, anchor[1], linePitch(lettering)),
      }));
    });
    const part = selected(
      placed,
      lines.map(({ item }) => item),
    );
    return [
      {
        kind: "text",
        ...part,
        dx: Float64Array.from(lines, ({ drop }, i) => numberAt(part.dx, i) + right * gap + drop * sin),
        dy: Float64Array.from(lines, ({ drop }, i) => numberAt(part.dy, i) + down * gap + drop * cos),
        labels: lines.map(({ text }) => text),
        font: lettering.font,
        color: colorsOf(style.col, style.alpha, lines.length, (i) => lines[i].item),
        anchor,
        angle,
      },
    ];
  });
}
