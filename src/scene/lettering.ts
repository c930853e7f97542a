// From text styles to the font and colour that they ask for.
import { layered } from "../base/records.ts";
import { arimo } from "./arimo.ts";
import type { Color } from "./color.ts";
import type { Font, Typeface } from "./font.ts";
import { colorOf } from "./paints.ts";
import type { TextStyle } from "./style.ts";
import { textHeight } from "./text.ts";
import type { Theme } from "./theme.ts";
import { systemTypeface } from "./typeface.ts";

export interface Lettering {
  readonly font: Font;
  readonly color: Color;
  /** The distance between lines, as a multiple of their height. */
  readonly leading: number;
}

const FACES = { plain: 1, bold: 2, italic: 3, oblique: 3, "bold.italic": 4 };

/** The lettering of some styles, each laid over those before it. Their `cex`es multiply. */
export function letteringOf(theme: Theme, ...styles: readonly (TextStyle | undefined)[]): Lettering {
  const all: readonly (TextStyle | undefined)[] = [theme.text, ...styles];
  const { col, alpha, fontfamily, lineheight = 1 } = layered(...all);
  const face = all.map((style) => style?.fontface ?? style?.font).findLast((given) => given !== undefined) ?? 1;
  const bits = (typeof face === "number" ? face : FACES[face]) - 1;
  const size = all.reduce((product, style) => product * (style?.cex ?? 1), theme.fontsize.text);
  return {
    font: { typeface: typefaceOf(fontfamily), size, bold: (bits & 1) > 0, italic: (bits & 2) > 0 },
    color: colorOf(col, alpha),
    leading: lineheight,
  };
}

export function resized(lettering: Lettering, size: number): Lettering {
  return { ...lettering, font: { ...lettering.font, size } };
}

/** From one line to the next, in pixels. */
export function linePitch({ font, leading }: Lettering): number {
  return textHeight(font) * leading;
}

function typefaceOf(family: string | Typeface = "sans"): Typeface {
  if (typeof family !== "string") return family;
  if (/^(|sans|sans-serif|arimo|arial|helvetica)$/i.test(family)) return arimo;
  return systemTypeface(family === "mono" ? "monospace" : family);
}
