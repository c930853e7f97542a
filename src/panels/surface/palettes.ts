// Palettes in which equal steps look equal.
import { clamp, total } from "../../base/lists.ts";
import { alphaOf, type Color, mix, toCss } from "../../scene/color.ts";
import { colorOf } from "../../scene/paints.ts";
import type { Paint } from "../../scene/style.ts";
import type { PaletteName } from "../../scene/theme.ts";

/**
 * Evenly spaced samples. Viridis and magma are by Smith, van der Walt and Firing, and cividis by Nuñez, Anderton and
 * Renslow. The rest step evenly in CIELAB's lightness, and the arms of a diverging one are equally light at each step.
 */
const STOPS: Readonly<Record<PaletteName, string>> = {
  viridis: "440154 481f70 443983 3b528b 31688e 287c8e 21918c 20a486 35b779 5ec962 90d743 c8e020 fde725",
  magma: "000004 100b2d 2c115f 51127c 721f81 932b80 b73779 d8456c f1605d fc8961 feb078 fed799 fcfdbf",
  cividis: "002051 062f68 1f3e6e 3c4d6e 575c6e 6d6c70 7f7c75 918c78 a49d78 bbaf71 d5c164 eed553 fdea45",
  blues: "f0f8fd d3e7f8 b7d6f3 9cc5ed 82b4e7 6aa3df 5292d5 3d81c9 2870bb 1e5fa8 1b4e92 163e7c 102f66",
  greys: "f3f3f3 e0e0e0 cdcdcd bbbbbb a8a8a8 969696 858585 747474 636363 535353 434343 343434 262626",
  "blue-red": "324676 3a62a2 4b80c6 6d9eda 96bce8 c5daf0 f6f6f6 faccbd f5a28b e77963 d15144 ac3632 7f2627",
  "purple-orange": "563a76 7451a3 916cc7 ac8cdd c5aeeb ded2f3 f6f6f6 ebd2b5 ddae7c cb8b4b b46a25 944d14 6e3712",
  "brown-green": "5f4016 80591d 9e7530 b79356 ceb485 e3d5bb f6f6f6 c0ddd8 8cc3ba 59a89d 268c80 026e64 075049",
};

export function isDiverging(palette: unknown): boolean {
  return typeof palette === "string" && palette.includes("-");
}

/** Gives the colour at a fraction from 0 to 1. */
export function rampOf(palette: PaletteName | readonly Paint[]): (share: number) => string {
  const paints = typeof palette === "string" ? STOPS[palette].split(" ").map((hex) => `#${hex}`) : palette;
  const colors = paints.map((paint) => colorOf(paint));
  return (share) => {
    const place = clamp(share, 0, 1) * (colors.length - 1);
    return toCss(mix(colors[Math.floor(place)], colors[Math.ceil(place)], place % 1));
  };
}

/** Whether light ink shows better than dark on these colours. */
export function isDark(...paints: readonly Paint[]): boolean {
  return total(paints, (paint) => lumaOf(colorOf(paint))) / paints.length < 130;
}

/** From 0 to 255, over white. */
function lumaOf(color: Color): number {
  const luma = 0.2126 * (color >>> 24) + 0.7152 * ((color >>> 16) & 255) + 0.0722 * ((color >>> 8) & 255);
  return 255 - (255 - luma) * alphaOf(color);
}
