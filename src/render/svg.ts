import { alphaOf, toHex, type Color } from "../scene/color.ts";
import { contentHash } from "../scene/hash.ts";
import type { PointsMark } from "../scene/marks.ts";
import type { Box, Scene } from "../scene/scene.ts";
import { printable } from "../scene/text.ts";
import { decimal } from "./decimal.ts";
import { faceOf, facesIn, type Face } from "./faces.ts";
import { ALIGNMENT } from "./labels.ts";
import { paintScene } from "./paint.ts";
import { eachPoint, tracePath, traceSymbol, type PathBuilder, type Point } from "./points.ts";
import { isVisible, type Grid, type Label, type Path, type Pen, type Surface, type View } from "./surface.ts";

const TEXT_ANCHOR = { left: "start", center: "middle", right: "end" };

/** `scale` enlarges the size at which the picture is shown, and sets the pixels that its lines are aligned with. */
export function sceneToSVG(scene: Scene, scale: number): string {
  const surface = new SvgSurface({ scale, left: 0, top: 0 });
  paintScene(scene, surface);
  const { width, height, title, description } = scene;
  const fonts = facesIn(scene).map(fontFaceRule).join("");
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${decimal(width * scale)}" height="${decimal(height * scale)}"` +
      ` viewBox="0 0 ${decimal(width)} ${decimal(height)}" role="img" style="font-kerning:none">`,
    title && `<title>${escaped(title)}</title>`,
    description && `<desc>${escaped(description)}</desc>`,
    fonts && `<style>${fonts}</style>`,
    surface.markup(),
    "</svg>\n",
  ]
    .filter(Boolean)
    .join("\n");
}

class SvgSurface implements Surface {
  readonly grid: Grid;
  private readonly lines: string[] = [];
  /** The id of each definition. It is made from the definition, so two plots on a page share it only if they agree. */
  private readonly ids = new Map<string, string>();
  private readonly definitions: string[] = [];
  /** The attributes of the group that is open. Neighbours of one style share a group. */
  private style = "";

  constructor(grid: Grid) {
    this.grid = grid;
  }

  markup(): string {
    this.setStyle("");
    const definitions = this.definitions.length > 0 ? [`<defs>${this.definitions.join("")}</defs>`] : [];
    return definitions.concat(this.lines).join("\n");
  }

  clipped({ x, y, width, height }: Box, draw: () => void): void {
    const rect = `<rect x="${decimal(x)}" y="${decimal(y)}" width="${decimal(width)}" height="${decimal(height)}"/>`;
    this.setStyle("");
    this.lines.push(`<g clip-path="url(#${this.define(rect, (id) => `<clipPath id="${id}">${rect}</clipPath>`)})">`);
    draw();
    this.setStyle("");
    this.lines.push("</g>");
  }

  line(path: Path, pen: Pen): void {
    this.setStyle(` fill="none"${penAttributes(pen)}`);
    this.lines.push(`<path d="${pathData((builder) => tracePath(builder, path, false))}"/>`);
  }

  ring(path: Path, fill: Color, pen: Pen): void {
    this.setStyle(penAttributes(pen));
    this.lines.push(`<path d="${pathData((builder) => tracePath(builder, path, true))}"${paint("fill", fill)}/>`);
  }

  points(marks: readonly PointsMark[], view: View): void {
    for (const mark of marks) {
      const varies = typeof mark.color !== "number" || typeof mark.fill !== "number";
      const shared = ` stroke-width="${decimal(mark.lineWidth)}" stroke-linecap="round" stroke-linejoin="round"`;
      eachPoint(mark, view, (point) => {
        const colors = paint("fill", point.fill) + paint("stroke", point.stroke);
        this.setStyle(varies ? shared : shared + colors);
        const place = `x="${decimal(point.x)}" y="${decimal(point.y)}"`;
        this.lines.push(`<use href="#${this.symbolId(point)}" ${place}${varies ? colors : ""}/>`);
      });
    }
  }

  label({ x, y, angle, color, align, pieces }: Label): void {
    const { font } = pieces[0];
    const family = font.typeface.family.replaceAll('"', "'");
    const size = Math.max(...pieces.map((piece) => piece.font.size));
    const anchor = pieces.length > 1 ? "start" : TEXT_ANCHOR[align];
    this.setStyle(
      ` font-family="${escaped(family)}" font-size="${decimal(size)}" text-anchor="${anchor}"${paint("fill", color)}`,
    );
    const turn = angle === 0 ? "" : ` transform="rotate(${decimal(-angle)} ${decimal(x)} ${decimal(y)})"`;
    const spaces = pieces.some(({ text }) => /^ | $| {2}/.test(text)) ? ' xml:space="preserve"' : "";
    const parts = pieces.map((piece) => {
      const { weight, style } = faceOf(piece.font);
      const left = pieces.length > 1 ? piece.x - ALIGNMENT[align] * piece.width : piece.x;
      const attributes = [
        ` x="${decimal(x + left)}" y="${decimal(y + piece.y)}"`,
        piece.font.size === size ? "" : ` font-size="${decimal(piece.font.size)}"`,
        weight === "400" ? "" : ' font-weight="bold"',
        style === "normal" ? "" : ' font-style="italic"',
        piece.estimated ? ` textLength="${decimal(piece.width)}" lengthAdjust="spacingAndGlyphs"` : "",
      ];
      return `${attributes.join("")}>${escaped(piece.text)}`;
    });
    const content = parts.length === 1 ? parts[0] : `>${parts.map((part) => `<tspan${part}</tspan>`).join("")}`;
    this.lines.push(`<text${turn}${spaces}${content}</text>`);
  }

  private symbolId({ symbol, radius }: Point): string {
    const rounded = decimal(radius);
    const data = (): string => pathData((builder) => traceSymbol(builder, symbol, +rounded, 0, 0));
    return this.define(`${symbol} ${rounded}`, (id) => `<path id="${id}" d="${data()}"/>`);
  }

  private define(content: string, element: (id: string) => string): string {
    let id = this.ids.get(content);
    if (id === undefined) {
      this.ids.set(content, (id = `t${contentHash(content)}`));
      this.definitions.push(element(id));
    }
    return id;
  }

  private setStyle(style: string): void {
    if (style === this.style) return;
    if (this.style) this.lines.push("</g>");
    if (style) this.lines.push(`<g${style}>`);
    this.style = style;
  }
}

function pathData(trace: (builder: PathBuilder) => void): string {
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

function paint(property: "fill" | "stroke", color: Color): string {
  if (!isVisible(color)) return ` ${property}="none"`;
  const opacity = alphaOf(color) < 1 ? ` ${property}-opacity="${decimal(alphaOf(color), 3)}"` : "";
  return ` ${property}="${toHex(color)}"${opacity}`;
}

function penAttributes({ color, width, dash, cap, join }: Pen): string {
  if (!isVisible(color)) return "";
  return [
    paint("stroke", color),
    width === 1 ? "" : ` stroke-width="${decimal(width, 3)}"`,
    dash.length === 0 ? "" : ` stroke-dasharray="${dash.map((length) => decimal(length)).join(" ")}"`,
    cap === "butt" ? "" : ` stroke-linecap="${cap}"`,
    join === "miter" ? "" : ` stroke-linejoin="${join}"`,
  ].join("");
}

/** Embeds a face that the viewer cannot be expected to have. */
function fontFaceRule({ typeface: { files }, name, weight, style }: Face): string {
  if (!files) return "";
  const data = btoa(Array.from(files.faces[name]!, (byte) => String.fromCharCode(byte)).join(""));
  return `@font-face{font-family:"${files.name}";font-weight:${weight};font-style:${style};src:url(data:font/ttf;base64,${data})}`;
}

function escaped(text: string): string {
  return printable(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
