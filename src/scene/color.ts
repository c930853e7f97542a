import { color as cssColor } from "d3-color";
import { x11Color } from "./x11-colors.ts";

/** Red, green, blue and alpha in one unsigned number: 0xRRGGBBAA. */
export type Color = number;

/** Draws nothing. */
export const NO_COLOR: Color = 0;
export const WHITE: Color = 0xffffffff;

const MOST_CACHED = 4096;
const parsed = /* @__PURE__ */ new Map<string, Color | undefined>();

/** Reads a CSS colour, "none", or one of R's names such as "gray80" and "steelblue3". Where both have a name, CSS wins. */
export function parseColor(text: string): Color | undefined {
  let color = parsed.get(text);
  if (color === undefined) {
    if (parsed.size >= MOST_CACHED) parsed.clear();
    parsed.set(text, (color = readColor(text)));
  }
  return color;
}

function readColor(text: string): Color | undefined {
  const name = text.toLowerCase().replace(/\s/g, "");
  if (name === "none" || name === "transparent") return NO_COLOR;
  const css = (cssColor(text) ?? cssColor(name) ?? cssColor(withCommas(text)))?.rgb();
  if (css) return rgba(css.r, css.g, css.b, css.opacity * 255);
  const x11 = x11Color(name);
  return x11 && rgba(x11[0], x11[1], x11[2], 255);
}

/** Rewrites "rgb(0 0 0 / 50%)" as "rgba(0,0,0,0.5)", which is the only syntax that d3-color reads. */
function withCommas(text: string): string {
  const [, space, inside] = /^\s*(rgb|hsl)a?\(([^()]*)\)\s*$/i.exec(text) ?? [];
  if (!inside) return "";
  const [a, b, c, alpha = "1", ...rest] = inside.trim().split(/[\s,/]+/);
  const opacity = alpha.endsWith("%") ? Number(alpha.slice(0, -1)) / 100 : alpha;
  const round = (part: string): string => (/^[\d.]+$/.test(part) ? String(Math.round(Number(part))) : part);
  return `${space}a(${[round(a.replace(/deg$/, "")), round(b), round(c), opacity, ...rest].join()})`;
}

function rgba(red: number, green: number, blue: number, alpha: number): Color {
  return ((toByte(red) << 24) | (toByte(green) << 16) | (toByte(blue) << 8) | toByte(alpha)) >>> 0;
}

function toByte(value: number): number {
  return Math.max(0, Math.min(255, Math.round(value) || 0));
}

/** The colour with its alpha multiplied by `factor`. A faint colour never rounds away to nothing. */
export function withAlpha(color: Color, factor: number): Color {
  const alpha = (color & 255) * factor;
  return ((color & ~255) | toByte(alpha > 0 ? Math.max(alpha, 1) : 0)) >>> 0;
}

/** From 0, which is invisible, to 1. */
export function alphaOf(color: Color): number {
  return (color & 255) / 255;
}

/** The colour a fraction `t` of the way from `a` to `b`, channel by channel. */
export function mix(a: Color, b: Color, t: number): Color {
  const channel = (shift: number): number => ((a >>> shift) & 255) * (1 - t) + ((b >>> shift) & 255) * t;
  return rgba(channel(24), channel(16), channel(8), channel(0));
}

/** "#rrggbb", without the alpha. */
export function toHex(color: Color): string {
  return `#${(color >>> 8).toString(16).padStart(6, "0")}`;
}

export function toCss(color: Color): string {
  if ((color & 255) === 255) return toHex(color);
  return `rgba(${color >>> 24},${(color >>> 16) & 255},${(color >>> 8) & 255},${+alphaOf(color).toFixed(4)})`;
}
