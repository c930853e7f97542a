import type { Box } from "../scene/scene.ts";
import type { CanvasLike, ContextLike } from "./context.ts";

/** A large region is worked on in bands of about this many pixels, to bound the memory. */
const BAND_PIXELS = 4_000_000;

/** Each library has its own types for images, which only pass between its own methods. */
interface ImageContext extends ContextLike {
  createImageData(width: number, height: number): { data: Uint8ClampedArray };
  putImageData(image: unknown, x: number, y: number): void;
  drawImage(image: unknown, x: number, y: number): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
}

/** Lays pixels over a context through a second canvas. Pixels that were put directly would ignore its clip and alpha. */
export class Overlay {
  private readonly context: ImageContext;
  private scratch: CanvasLike | undefined;

  constructor(context: ContextLike) {
    this.context = context as ImageContext;
  }

  /** Has `paint` fill a region of device pixels, band by band. False if this kind of context cannot take pixels. */
  draw({ x, y, width, height }: Box, paint: (band: Box, rgba: Uint8ClampedArray) => void): boolean {
    const scratch = (this.scratch ??= scratchCanvas(this.context));
    if (!scratch) return false;
    const rows = Math.ceil(BAND_PIXELS / width);
    for (let top = 0; top < height; top += rows) {
      const band = { x, y: y + top, width, height: Math.min(rows, height - top) };
      if (scratch.width !== band.width) scratch.width = band.width;
      if (scratch.height !== band.height) scratch.height = band.height;
      const source = scratch.getContext("2d") as ImageContext;
      const image = source.createImageData(band.width, band.height);
      paint(band, image.data);
      source.putImageData(image, 0, 0);
      this.context.save();
      this.context.setTransform(1, 0, 0, 1, 0, 0);
      this.context.drawImage(scratch, band.x, band.y);
      this.context.restore();
    }
    return true;
  }

  /** Gives back the second canvas's memory now, rather than when it is collected. */
  release(): void {
    if (this.scratch) this.scratch.width = this.scratch.height = 1;
  }
}

/** A new canvas that the context can draw from, or `undefined` if none can be made. */
function scratchCanvas({ canvas }: ContextLike): CanvasLike | undefined {
  if (!canvas) return undefined;
  try {
    const scratch =
      "ownerDocument" in canvas
        ? (canvas.ownerDocument as Document).createElement("canvas")
        : new (canvas.constructor as new (width: number, height: number) => CanvasLike)(1, 1);
    return "putImageData" in scratch.getContext("2d")! ? scratch : undefined;
  } catch {
    return undefined;
  }
}
