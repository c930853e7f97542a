import { alphaOf, mix, WHITE } from "../scene/color.ts";
import type { Scene } from "../scene/scene.ts";

export const JPEG_QUALITY = 0.92;

/** JPEG has no transparency, so white goes under the background. */
export function onWhite(scene: Scene): Scene {
  return { ...scene, background: mix(WHITE, scene.background | 255, alphaOf(scene.background)) };
}
