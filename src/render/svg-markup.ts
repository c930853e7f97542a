// The attributes and other small pieces that an SVG is written from.
import { alphaOf, toHex, type Color } from "../scene/color.ts";
import type { Box } from "../scene/scene.ts";
import { printable } from "../scene/text.ts";
import { decimal } from "./decimal.ts";
import { faceOf, type Face } from "./faces.ts";
import type { PathBuilder } from "./points.ts";
import { isVisible, type Label, type Pen } from "./surface.ts";

export function pathData(trace: (builder: PathBuilder) => void): string {
  let data = "";
  trace({
    moveTo: (x, y) => (data += `M${decimal(x)} ${decimal(y)}`),
    lineTo: (x, y) => (data += ` ${decimal(x)} ${decimal(y)}`),
    closePath: () => (data += "Z"),
    arc(x, y, radius) {
      const half = (to: number): string => `A${decimal(radius)} ${decimal(radius)} 0 0 1 ${decimal(to)} ${decimal(y)}`;
      data += half(x - radius) + half(x + radius);
    },
  });
  return data;
}

export function boxAttributes({ x, y, width, height }: Box): string {
  return ` x="${decimal(x)}" y="${decimal(y)}" width="${decimal(width)}" height="${decimal(height)}"`;
}

export function paint(property: "fill" | "stroke", color: Color): string {
  if (!isVisible(color)) return ` ${property}="none"`;
  const opacity = alphaOf(color) < 1 ? ` ${property}-opacity="${decimal(alphaOf(color), 3)}"` : "";
  return ` ${property}="${toHex(color)}"${opacity}`;
}

export function penAttributes({ color, width, dash, cap, join }: Pen): string {
  if (!isVisible(color)) return "";
  return [
    paint("stroke", color),
    width === 1 ? "" : ` stroke-width="${decimal(width, 3)}"`,
    dash.length === 0 ? "" : ` stroke-dasharray="${dash.map((length) => decimal(length)).join(" ")}"`,
    cap === "butt" ? "" : ` stroke-linecap="${cap}"`,
    join === "miter" ? "" : ` stroke-linejoin="${join}"`,
  ].join("");
}

/** `size` is the font size that the piece inherits. */
export function pieceAttributes(piece: Label["pieces"][number], { x, y }: Label, size: number): string {
  const { weight, style } = faceOf(piece.font);
  return [
    ` x="${decimal(x + piece.x)}" y="${decimal(y + piece.y)}"`,
    piece.font.size === size ? "" : ` font-size="${decimal(piece.font.size)}"`,
    weight === "400" ? "" : ' font-weight="bold"',
    style === "normal" ? "" : ' font-style="italic"',
    piece.estimated ? ` textLength="${decimal(piece.width)}" lengthAdjust="spacingAndGlyphs"` : "",
  ].join("");
}

/** Embeds a face that the viewer cannot be expected to have. */
export function fontFaceRule({ typeface: { files }, name, weight, style }: Face): string {
  if (!files) return "";
  const data = btoa(Array.from(files.faces[name]!, (byte) => String.fromCharCode(byte)).join(""));
  return `@font-face{font-family:"${files.name}";font-weight:${weight};font-style:${style};src:url(data:font/ttf;base64,${data})}`;
}

export function escaped(text: string): string {
  return printable(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
