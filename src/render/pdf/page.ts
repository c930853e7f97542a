// The content of one page (ISO 32000-1, sections 8 and 9), in CSS pixels with y downwards.
import { NO_COLOR, type Color } from "../../scene/color.ts";
import type { CellsMark, PointsMark } from "../../scene/marks.ts";
import type { Box } from "../../scene/scene.ts";
import type { Piece } from "../../scene/text.ts";
import { cellImage, vectorGrid } from "../cells.ts";
import { decimal } from "../decimal.ts";
import { ALIGNMENT } from "../labels.ts";
import { eachPoint, tracePath, traceSymbol, type PathBuilder } from "../points.ts";
import type { Rasterizer } from "../raster.ts";
import { isVisible, type Label, type Path, type Pen, type Surface, type View } from "../surface.ts";
import type { PdfResources } from "./resources.ts";

/** How far along the tangent, in radii, the control points of a quarter circle lie. */
const KAPPA = 0.5523;

export type Tracer = (piece: Piece) => { path: string; width: number };

export class PdfPage implements Surface {
  readonly grid = undefined;
  readonly operations: string[] = [];
  private readonly resources: PdfResources;
  private readonly trace: Tracer;
  private readonly rasterize: Rasterizer;
  /** The operation that last set each part of the graphics state. */
  private current: Record<string, string> = {};

  constructor(resources: PdfResources, trace: Tracer, rasterize: Rasterizer) {
    this.rasterize = rasterize;
    this.resources = resources;
    this.trace = trace;
  }

  clipped({ x, y, width, height }: Box, draw: () => void): void {
    const outer = { ...this.current };
    this.operations.push(`q ${numbers(x, y, width, height)} re W n`);
    draw();
    this.operations.push("Q");
    this.current = outer;
  }

  line(path: Path, pen: Pen): void {
    this.paint(
      pathData((builder) => tracePath(builder, path, false)),
      NO_COLOR,
      pen,
    );
  }

  ring(path: Path, fill: Color, pen: Pen): void {
    this.paint(
      pathData((builder) => tracePath(builder, path, true)),
      fill,
      pen,
    );
  }

  cells(mark: CellsMark, view: View): boolean {
    const image = cellImage(mark, view, vectorGrid(view));
    if (image.rgba.length > 0) this.image(image);
    return true;
  }

  private image(image: NonNullable<ReturnType<Rasterizer>>): void {
    const { x, y, width, height } = image.box;
    this.setFill(0xff); // Images take the alpha of fills.
    this.operations.push(`q ${numbers(width, 0, 0, -height, x, y + height)} cm ${this.resources.image(image)} Do Q`);
  }

  points(marks: readonly PointsMark[], view: View): void {
    const image = this.rasterize(marks, view);
    if (image) return this.image(image);
    const shapes = new Map<string, string>();
    for (const mark of marks) {
      eachPoint(mark, view, ({ x, y, symbol, radius, fill, stroke }) => {
        // Moving the origin makes every point's path the same, which compresses to almost nothing.
        const key = `${symbol} ${decimal(radius)}`;
        if (!shapes.has(key))
          shapes.set(
            key,
            pathData((builder) => traceSymbol(builder, symbol, radius, 0, 0)),
          );
        const pen: Pen = { color: stroke, width: mark.lineWidth, dash: [], cap: "round", join: "round" };
        const painting = this.painting(shapes.get(key)!, fill, pen);
        this.operations.push(`q 1 0 0 1 ${numbers(x, y)} cm ${painting} Q`);
      });
    }
  }

  label({ x, y, angle, color, align, pieces }: Label): void {
    const radians = (angle * Math.PI) / 180;
    const turn = [Math.cos(radians), -Math.sin(radians), Math.sin(radians), Math.cos(radians)];
    this.setFill(color);
    this.operations.push(`q ${turn.map((value) => decimal(value, 5)).join(" ")} ${numbers(x, y)} cm`);
    for (const piece of pieces) {
      const { font, standsIn } = this.resources.font(piece.font);
      // Text that the font cannot set is drawn as outlines, over invisible text that can still be selected.
      const traced = standsIn || !font.canSet(piece.text) ? this.trace(piece) : undefined;
      const { string, width: ems } = font.encode(piece.text);
      const natural = ems * piece.font.size;
      const width = Math.min(piece.width, traced?.width ?? natural);
      const place = (from: number): string =>
        `${decimal(width / from || 1, 4)} 0 0 1 ${numbers(piece.x - ALIGNMENT[align] * width, piece.y)} cm`;
      const text = `BT ${font.key} ${decimal(piece.font.size)} Tf ${traced ? 3 : 0} Tr 1 0 0 -1 0 0 Tm ${string} Tj ET`;
      if (natural > 0) this.operations.push(`q ${place(natural)} ${text} Q`);
      if (traced?.path) this.operations.push(`q ${place(traced.width)} ${traced.path} f Q`);
    }
    this.operations.push("Q");
  }

  private paint(path: string, fill: Color, pen: Pen): void {
    this.operations.push(this.painting(path, fill, pen));
  }

  /** Sets the state, and returns the operations that fill and stroke a path with it. */
  private painting(path: string, fill: Color, pen: Pen): string {
    if (isVisible(fill)) this.setFill(fill);
    if (isVisible(pen.color)) this.setPen(pen);
    // In one operation the stroke would knock out the fill beneath it, which a canvas does not do.
    return (isVisible(fill) ? `${path}f ` : "") + (isVisible(pen.color) ? `${path}S` : "");
  }

  private setFill(color: Color): void {
    this.set("fill", `${rgb(color)} rg ${this.resources.opacity("ca", color & 255)} gs`);
  }

  private setPen({ color, width, dash, cap, join }: Pen): void {
    this.set("stroke", `${rgb(color)} RG ${this.resources.opacity("CA", color & 255)} gs`);
    const pattern = dash.map((length) => decimal(length)).join(" ");
    this.set(
      "pen",
      `${decimal(width, 3)} w ${cap === "round" ? 1 : 0} J ${join === "round" ? 1 : 0} j [${pattern}] 0 d`,
    );
  }

  private set(part: string, operation: string): void {
    if (this.current[part] !== operation) this.operations.push((this.current[part] = operation));
  }
}

function numbers(...values: number[]): string {
  return values.map((value) => decimal(value)).join(" ");
}

function rgb(color: Color): string {
  return [24, 16, 8].map((shift) => decimal(((color >>> shift) & 255) / 255, 3)).join(" ");
}

function pathData(trace: (builder: PathBuilder) => void): string {
  let data = "";
  trace({
    moveTo: (x, y) => (data += `${numbers(x, y)} m `),
    lineTo: (x, y) => (data += `${numbers(x, y)} l `),
    closePath: () => (data += "h "),
    arc(x, y, radius) {
      for (let quarter = 0, [u, v] = [radius, 0]; quarter < 4; quarter++, [u, v] = [-v, u]) {
        data += `${numbers(x + u - KAPPA * v, y + v + KAPPA * u, x - v + KAPPA * u, y + u + KAPPA * v, x - v, y + u)} c `;
      }
    },
  });
  return data;
}
