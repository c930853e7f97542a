import type { Color } from "../scene/color.ts";
import { contentHash } from "../scene/hash.ts";
import type { CellsMark, PointsMark } from "../scene/marks.ts";
import type { Box, Scene } from "../scene/scene.ts";
import { cellImage, vectorGrid } from "./cells.ts";
import { decimal } from "./decimal.ts";
import { facesIn } from "./faces.ts";
import { pngDataUrl } from "./host.ts";
import { paintScene } from "./paint.ts";
import { eachPoint, tracePath, traceSymbol, type Point } from "./points.ts";
import { MOST_VECTOR_POINTS, rasterizerFor, type Rasterizer } from "./raster.ts";
import type { Grid, Label, Path, Pen, Surface, View } from "./surface.ts";
import { boxAttributes, escaped, fontFaceRule, paint, pathData, penAttributes, pieceAttributes } from "./svg-markup.ts";

const TEXT_ANCHOR = { left: "start", center: "middle", right: "end" };

/**
 * `scale` enlarges the size at which the picture is shown, and sets the pixels that its lines are aligned with. A page
 * of more than `mostPoints` points has its dense batches embedded as images.
 */
export function sceneToSVG(scene: Scene, scale: number, mostPoints: number = MOST_VECTOR_POINTS): string {
  const surface = new SvgSurface({ scale, left: 0, top: 0 }, rasterizerFor(scene, mostPoints));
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
  private readonly rasterize: Rasterizer;
  private readonly lines: string[] = [];
  /** The id of each definition. It is made from the definition, so two plots on a page share it only if they agree. */
  private readonly ids = new Map<string, string>();
  private readonly definitions: string[] = [];
  /** The attributes of the group that is open. Neighbours of one style share a group. */
  private style = "";

  constructor(grid: Grid, rasterize: Rasterizer) {
    this.rasterize = rasterize;
    this.grid = grid;
  }

  markup(): string {
    this.setStyle("");
    const definitions = this.definitions.length > 0 ? [`<defs>${this.definitions.join("")}</defs>`] : [];
    return definitions.concat(this.lines).join("\n");
  }

  clipped(box: Box, draw: () => void): void {
    const rect = `<rect${boxAttributes(box)}/>`;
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
    if (!this.image(this.rasterize(marks, view))) for (const mark of marks) this.symbols(mark, view);
  }

  cells(mark: CellsMark, view: View): boolean {
    const image = cellImage(mark, view, vectorGrid(view));
    return image.rgba.length === 0 || this.image(image);
  }

  private image(image: ReturnType<Rasterizer>): boolean {
    const url = image && pngDataUrl(image);
    if (url) this.lines.push(`<image${boxAttributes(image.box)} preserveAspectRatio="none" href="${url}"/>`);
    return Boolean(url);
  }

  private symbols(mark: PointsMark, view: View): void {
    const varies = typeof mark.color !== "number" || typeof mark.fill !== "number";
    const shared = ` stroke-width="${decimal(mark.lineWidth)}" stroke-linecap="round" stroke-linejoin="round"`;
    eachPoint(mark, view, (point) => {
      const colors = paint("fill", point.fill) + paint("stroke", point.stroke);
      this.setStyle(varies ? shared : shared + colors);
      const place = `x="${decimal(point.x)}" y="${decimal(point.y)}"`;
      this.lines.push(`<use href="#${this.symbolId(point)}" ${place}${varies ? colors : ""}/>`);
    });
  }

  label(label: Label): void {
    const { x, y, angle, color, align, pieces } = label;
    const family = escaped(pieces[0].font.typeface.family.replaceAll('"', "'"));
    const size = pieces.reduce((most, piece) => Math.max(most, piece.font.size), 0);
    this.setStyle(
      ` font-family="${family}" font-size="${decimal(size)}" text-anchor="${TEXT_ANCHOR[align]}"${paint("fill", color)}`,
    );
    const turn = angle === 0 ? "" : ` transform="rotate(${decimal(-angle)} ${decimal(x)} ${decimal(y)})"`;
    const spaces = pieces.some(({ text }) => /^ | $| {2}/.test(text)) ? ' xml:space="preserve"' : "";
    const parts = pieces.map((piece) => `${pieceAttributes(piece, label, size)}>${escaped(piece.text)}`);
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
