import { toCss, type Color } from "../scene/color.ts";
import type { CellsMark, PointsMark } from "../scene/marks.ts";
import type { Box, Scene } from "../scene/scene.ts";
import { cellImage } from "./cells.ts";
import type { ContextLike } from "./context.ts";
import { cssFont } from "./faces.ts";
import { StampShelf } from "./masks.ts";
import { Overlay } from "./overlay.ts";
import { paintScene } from "./paint.ts";
import { eachPoint, tracePath, traceSymbol } from "./points.ts";
import { snapBox } from "./snap.ts";
import { planStamping, stampBand } from "./stamp.ts";
import { isVisible, type Grid, type Label, type Path, type Pen, type Surface, type View } from "./surface.ts";
import { strokeTangle, tangleBox } from "./tangle.ts";

/** node-canvas cannot hold much more in one call, and no page is wide enough to show it. */
const LONGEST_TEXT = 30_000;
/** Radians. Too little to see, but it stops node-canvas hinting text, which is slow and spaces letters unevenly. */
const UNHINTING_TILT = 5e-5;

/** Draws a scene at the context's origin, `scale` units to the CSS pixel, and leaves the context's state as it was. */
export function drawScene(context: ContextLike, scene: Scene, scale: number): void {
  const overlay = new Overlay(context);
  const surface = new CanvasSurface(context, overlay, gridOf(context, scale));
  context.save();
  try {
    context.scale(scale, scale);
    context.shadowColor = "transparent";
    context.lineDashOffset = 0;
    context.textBaseline = "alphabetic";
    const page = snapBox({ x: 0, y: 0, width: scene.width, height: scene.height }, surface.grid);
    surface.clipped(page, () => paintScene(scene, surface));
  } finally {
    context.restore();
    context.beginPath();
    overlay.release();
  }
}

/** A context that is turned or stretched has no pixels to align with, and nor has node-canvas's PDF or SVG. */
function gridOf(context: ContextLike, scale: number): Grid | undefined {
  const { a, b, c, d, e, f } = context.getTransform?.() ?? { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };
  const { type } = (context.canvas ?? {}) as { type?: string };
  if (type === "pdf" || type === "svg" || b !== 0 || c !== 0 || a !== d || !(a > 0)) return undefined;
  return { scale: a * scale, left: e, top: f };
}

class CanvasSurface implements Surface {
  readonly grid: Grid | undefined;
  private readonly context: ContextLike;
  private readonly shelf = new StampShelf();
  private readonly overlay: Overlay;
  /** What the context is known to be set to. Setting it is slow enough to matter for many small shapes. */
  private current: { fill?: Color; pen?: Pen; font?: string } = {};

  constructor(context: ContextLike, overlay: Overlay, grid: Grid | undefined) {
    this.overlay = overlay;
    this.context = context;
    this.grid = grid;
  }

  clipped({ x, y, width, height }: Box, draw: () => void): void {
    const { context } = this;
    context.save();
    try {
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      draw();
    } finally {
      context.restore();
      this.current = {};
    }
  }

  line(path: Path, pen: Pen): void {
    const { grid } = this;
    const tangle = grid && tangleBox(path, pen, grid);
    if (tangle && this.overlay.draw(tangle, (band, rgba) => strokeTangle(path, pen, grid, band, rgba))) return;
    this.context.beginPath();
    tracePath(this.context, path, false);
    this.stroke(pen);
  }

  ring(path: Path, fill: Color, pen: Pen): void {
    this.context.beginPath();
    tracePath(this.context, path, true);
    this.fill(fill);
    this.stroke(pen);
  }

  points(marks: readonly PointsMark[], view: View): void {
    const stamping = planStamping(marks, view);
    if (stamping && this.overlay.draw(stamping.region, (band, rgba) => stampBand(stamping, band, this.shelf, rgba)))
      return;
    for (const mark of marks) {
      eachPoint(mark, view, ({ x, y, symbol, radius, fill, stroke }) => {
        this.context.beginPath();
        traceSymbol(this.context, symbol, radius, x, y);
        this.fill(fill);
        this.stroke({ color: stroke, width: mark.lineWidth, dash: [], cap: "round", join: "round" });
      });
    }
  }

  cells(mark: CellsMark, view: View): boolean {
    if (!this.grid) return false;
    const { region, rgba } = cellImage(mark, view, this.grid);
    const copy = (band: Box, pixels: Uint8ClampedArray): void =>
      pixels.set(rgba.subarray(4 * region.width * (band.y - region.y)).subarray(0, pixels.length));
    return rgba.length === 0 || this.overlay.draw(region, copy);
  }

  label({ x, y, angle, color, align, pieces }: Label): void {
    const { context } = this;
    this.setFill(color);
    context.textAlign = align;
    for (const piece of pieces) {
      const font = cssFont(piece.font);
      if (font !== this.current.font) context.font = this.current.font = font;
      context.save();
      context.translate(x, y);
      context.rotate((-angle * Math.PI) / 180 + ("textDrawingMode" in context ? UNHINTING_TILT : 0));
      // node-canvas squeezes text towards the origin, so that is where the text has to be.
      context.translate(piece.x, piece.y);
      context.fillText(piece.text.slice(0, LONGEST_TEXT), 0, 0, piece.width);
      context.restore();
    }
  }

  private setFill(color: Color): void {
    if (color !== this.current.fill) this.context.fillStyle = toCss((this.current.fill = color));
  }

  private fill(color: Color): void {
    if (!isVisible(color)) return;
    this.setFill(color);
    this.context.fill();
  }

  private stroke(pen: Pen): void {
    if (!isVisible(pen.color)) return;
    const { context } = this;
    const last = this.current.pen;
    if (pen.color !== last?.color) context.strokeStyle = toCss(pen.color);
    if (pen.width !== last?.width) context.lineWidth = pen.width;
    if (pen.cap !== last?.cap) context.lineCap = pen.cap;
    if (pen.join !== last?.join) context.lineJoin = pen.join;
    if (pen.dash.length > 0 || last?.dash.length !== 0) context.setLineDash([...pen.dash]);
    this.current.pen = pen;
    context.stroke();
  }
}
