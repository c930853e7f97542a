// What host.ts does in Node, as far as a browser can.
import { TrellisError } from "../base/error.ts";
import type { Scene } from "../scene/scene.ts";
import { drawScene } from "./canvas.ts";
import { facesIn } from "./faces.ts";
import type * as host from "./host.ts";
import { JPEG_QUALITY, onWhite } from "./jpeg.ts";
import { devicePixels } from "./surface.ts";

export const encodePNG: typeof host.encodePNG = (scene, scale) => encode(scene, scale, "image/png");

export const encodeJPEG: typeof host.encodeJPEG = (scene, scale) => encode(onWhite(scene), scale, "image/jpeg");

export const encodePDF: typeof host.encodePDF = async () => {
  throw new TrellisError("io", "PDF is made only in Node. In a browser, use toSVG for a vector picture.");
};

export const writeFiles: typeof host.writeFiles = async () => {
  throw new TrellisError(
    "io",
    "A browser cannot save to a path. Use toPNG or toSVG, and offer the result for download.",
  );
};

/** A worker has no way to do this at once. */
export const pngDataUrl: typeof host.pngDataUrl = ({ width, height, rgba }) => {
  if (typeof document === "undefined") return undefined;
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(new ImageData(rgba as ImageDataArray, width, height), 0, 0);
  return canvas.toDataURL();
};

/** Adds the faces of typefaces that bring their own files. Those made from bytes are ready at once. */
export const installFonts: typeof host.installFonts = (scene) => {
  const fonts = (globalThis.document ?? globalThis).fonts as unknown as Set<FontFace> | undefined;
  for (const { typeface, name, weight, style } of facesIn(scene)) {
    const { files } = typeface;
    if (!files || !fonts) continue;
    let known = false;
    fonts.forEach(
      (face) => (known ||= face.family.includes(files.name) && face.weight === weight && face.style === style),
    );
    if (!known) fonts.add(new FontFace(files.name, files.faces[name] as BufferSource, { weight, style }));
  }
};

async function encode(scene: Scene, scale: number, type: string): Promise<Uint8Array> {
  const canvas = newCanvas(devicePixels(scene.width, scale), devicePixels(scene.height, scale));
  try {
    installFonts(scene);
    drawScene(canvas.getContext("2d") as CanvasRenderingContext2D, scene, scale);
    const blob = await ("convertToBlob" in canvas
      ? canvas.convertToBlob({ type, quality: JPEG_QUALITY })
      : new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type, JPEG_QUALITY)));
    return new Uint8Array(await blob!.arrayBuffer());
  } catch (cause) {
    const size = `${canvas.width} × ${canvas.height}`;
    throw new TrellisError(
      "io",
      `This browser could not make an image of ${size} pixels. Try a smaller one, or toSVG.`,
      { cause },
    );
  }
}

function newCanvas(width: number, height: number): OffscreenCanvas | HTMLCanvasElement {
  if (typeof OffscreenCanvas !== "undefined") return new OffscreenCanvas(width, height);
  if (typeof document !== "undefined") return Object.assign(document.createElement("canvas"), { width, height });
  throw new TrellisError("io", "This host has no canvas to make an image with. Use toSVG instead.");
}
