// What needs Node. The browser build has host.browser.ts in its place.
import type { Canvas } from "canvas";
import type { Scene } from "../scene/scene.ts";
import { drawScene } from "./canvas.ts";
import { facesIn } from "./faces.ts";
import { JPEG_QUALITY, onWhite } from "./jpeg.ts";
import { addFaces, loadCanvas, loadedCanvas } from "./node-canvas.ts";
import { MOST_VECTOR_POINTS } from "./raster.ts";
import { devicePixels } from "./surface.ts";

export { writeFiles } from "./files.ts";
export { pngDataUrl } from "./png.ts";

export function encodePNG(scene: Scene, scale: number): Promise<Uint8Array> {
  // Plots are mostly flat colour, which filters do not help; with a low level this halves the time.
  const config = { compressionLevel: 3, filters: 0x08, resolution: Math.round(96 * scale) } as const;
  return encode(scene, scale, (canvas) => canvas.toBuffer("image/png", config));
}

export function encodeJPEG(scene: Scene, scale: number): Promise<Uint8Array> {
  const config = { quality: JPEG_QUALITY, chromaSubsampling: false };
  return encode(onWhite(scene), scale, (canvas) => canvas.toBuffer("image/jpeg", config));
}

async function encode(scene: Scene, scale: number, toBytes: (canvas: Canvas) => Uint8Array): Promise<Uint8Array> {
  const library = loadCanvas();
  // Node frees native objects only between turns of the event loop, which a loop of awaits never reaches by itself.
  await new Promise(setImmediate);
  addFaces(library, facesIn(scene));
  const canvas = library.createCanvas(devicePixels(scene.width, scale), devicePixels(scene.height, scale));
  try {
    drawScene(canvas.getContext("2d"), scene, scale);
    return toBytes(canvas);
  } finally {
    canvas.width = canvas.height = 1;
  }
}

/** A page of more than `mostPoints` points has its dense batches embedded as images. */
export async function encodePDF(
  scenes: readonly Scene[],
  mostPoints: number = MOST_VECTOR_POINTS,
): Promise<Uint8Array> {
  const { scenesToPDF } = await import("./pdf/document.ts");
  return scenesToPDF(scenes, mostPoints);
}

/** Makes a scene's fonts available to a canvas of the caller's. Other libraries than node-canvas use their own. */
export function installFonts(scene: Scene): void {
  const library = loadedCanvas();
  if (library?.fonts) addFaces(library, facesIn(scene));
}
