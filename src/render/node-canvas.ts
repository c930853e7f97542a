// Loads node-canvas, and gives it the fonts that a scene needs.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as NodeCanvas from "canvas";
import { TrellisError } from "../base/error.ts";
import type { FaceName } from "../scene/font.ts";
import type { Face } from "./faces.ts";

export type CanvasLibrary = typeof NodeCanvas;

/** By `require`, because `import` would first start a scanner to find the names that the package exports. */
export function loadCanvas(): CanvasLibrary {
  try {
    return createRequire(import.meta.url)("canvas");
  } catch (cause) {
    const remedy = "Install it again with its optional dependencies, or use SVG, which does not need it";
    throw new TrellisError("io", `The canvas package could not be loaded on this platform. ${remedy}.`, { cause });
  }
}

/** node-canvas, if the program has loaded it already. */
export function loadedCanvas(): CanvasLibrary | undefined {
  try {
    const require = createRequire(import.meta.url);
    return require.cache[require.resolve("canvas")]?.exports;
  } catch {
    return undefined;
  }
}

export function readArimo(face: FaceName): Uint8Array {
  const url = new URL(`../../fonts/Arimo-${face}.ttf`, import.meta.url);
  try {
    return readFileSync(url);
  } catch (cause) {
    const message = `The font ${url.pathname} could not be read. If the program is bundled, keep trellis-graphics external.`;
    throw new TrellisError("io", message, { cause });
  }
}

/** Adds those faces that node-canvas does not have yet. Arimo is behind every typeface, for the characters it lacks. */
export function addFaces({ fonts, FontFace }: CanvasLibrary, faces: readonly Face[]): void {
  for (const { typeface, name, weight, style } of faces) {
    const add = (family: string, read: () => Uint8Array): void => {
      const known = [...fonts].some((face) => face.family === family && face.weight === weight && face.style === style);
      if (!known) fonts.add(new FontFace(family, read(), { weight, style }));
    };
    const { files } = typeface;
    if (files) add(files.name, () => files.faces[name]!);
    add("Arimo", () => readArimo(name));
  }
}
