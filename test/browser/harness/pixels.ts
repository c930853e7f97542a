import { createCanvas, loadImage } from "canvas";

/** Rows of RGBA pixels. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

/** The pixels of a PNG, laid over white. */
export async function decodePNG(bytes: Uint8Array): Promise<Picture> {
  const image = await loadImage(Buffer.from(bytes));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, image.width, image.height);
  context.drawImage(image, 0, 0);
  // The properties of node-canvas's ImageData are native getters, and too slow for a loop over pixels.
  const { width, height, data } = context.getImageData(0, 0, image.width, image.height);
  return { width, height, data };
}

/** The share of pixels that are not white. */
export function inkedShare({ width, height, data }: Picture): number {
  let inked = 0;
  for (let at = 0; at < data.length; at += 4) if (Math.min(data[at], data[at + 1], data[at + 2]) < 255) inked++;
  return inked / (width * height);
}

/**
 * The largest difference, from 0 to 255, between two PNGs' mean red, green or blue over any square of `side` pixels.
 *
 * Rasterizers share out the ink along an edge differently, which averaging forgives. Taking the worst square, instead
 * of a mean over the page, keeps one wrong point or letter from being lost among the rest.
 */
export async function difference(onePNG: Uint8Array, otherPNG: Uint8Array, side = 6): Promise<number> {
  const [one, other] = await Promise.all([decodePNG(onePNG), decodePNG(otherPNG)]);
  if (one.width !== other.width || one.height !== other.height) {
    throw new Error(`One picture is ${one.width} × ${one.height}, and the other ${other.width} × ${other.height}.`);
  }
  return Math.max(...[0, 1, 2].map((channel) => worstSquare(one, other, channel, side)));
}

/** Sums over squares come from a summed-area table of the differences. */
function worstSquare(one: Picture, other: Picture, channel: number, side: number): number {
  const stride = one.width + 1;
  const sums = new Float64Array(stride * (one.height + 1));
  let worst = 0;
  for (let y = 1; y <= one.height; y++) {
    for (let x = 1; x <= one.width; x++) {
      const byte = ((y - 1) * one.width + x - 1) * 4 + channel;
      const at = y * stride + x;
      sums[at] = one.data[byte] - other.data[byte] + sums[at - 1] + sums[at - stride] - sums[at - stride - 1];
      if (x < side || y < side) continue;
      const above = at - side * stride;
      worst = Math.max(worst, Math.abs(sums[at] - sums[at - side] - sums[above] + sums[above - side]));
    }
  }
  return worst / side ** 2;
}
