// From the colours of a style to the packed colours of a mark.
import { alphaOf, type Color, mix, NO_COLOR, parseColor, toCss, withAlpha } from "./color.ts";
import type { EachColor } from "./marks.ts";
import { isMany, type OneOrMany, type Paint, recycled } from "./style.ts";

const TINT = 0.22;

export function colorOf(paint: Paint | undefined, alpha: number = 1): Color {
  const color = paint == null ? NO_COLOR : (parseColor(paint) ?? NO_COLOR);
  return alpha === 1 ? color : withAlpha(color, alpha);
}

/** The colours of `count` items. `itemAt` says which value of a list each takes. */
export function colorsOf(
  paints: OneOrMany<Paint> | undefined,
  alpha: OneOrMany<number> = 1,
  count: number,
  itemAt: (i: number) => number = (i) => i,
): EachColor {
  if (!isMany(paints) && !isMany(alpha)) return colorOf(paints, alpha);
  const colors = new Uint32Array(count);
  for (let i = 0; i < count; i++) colors[i] = colorOf(recycled(paints, itemAt(i)), recycled(alpha, itemAt(i)));
  return colors;
}

/** The inside of an open symbol or a box: see-through, so that overlaps show. */
export function tint(colors: EachColor): EachColor {
  return mapColors(colors, (color) => withAlpha(color, TINT));
}

/** The outline that suits a filled shape. */
export function shade(colors: EachColor): EachColor {
  return mapColors(colors, (color) => (alphaOf(color) === 0 ? color : mix(color, color & 0xff, 0.35)));
}

function mapColors(colors: EachColor, change: (color: Color) => Color): EachColor {
  return typeof colors === "number" ? change(colors) : colors.map(change);
}

/** {@link tint} for the colours of a style. */
export function tinted(paints: OneOrMany<Paint> = null): OneOrMany<Paint> {
  const one = (paint: Paint): Paint => toCss(withAlpha(colorOf(paint), TINT));
  return isMany(paints) ? Array.from(paints, one) : one(paints);
}
