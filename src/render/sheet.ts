import type { Color } from "../scene/color.ts";
import type { Mask } from "./masks.ts";

/** What lies under a pixel this opaque changes it by less than one level in 255. */
const SATURATED = 0.998;

/**
 * A buffer of pixels that is painted from front to back: each stamp goes under those before it. In a dense cloud
 * nearly all points then fall under pixels that are already opaque, and cost almost nothing.
 */
export class Sheet {
  readonly width: number;
  readonly height: number;
  /** Red, green and blue, each multiplied by alpha, then alpha. */
  private readonly pixels: Float32Array;
  /** For each pixel, a number of columns and rows around it that are known to be saturated. */
  private readonly opaqueReach: Uint8Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.pixels = new Float32Array(4 * width * height);
    this.opaqueReach = new Uint8Array(width * height);
  }

  /** Whether a stamp of this reach, centred in this pixel, is known not to show. */
  hides(centre: number, reach: number): boolean {
    return this.opaqueReach[centre] >= reach;
  }

  /** Lays a mask under all that is there, `times` over. */
  underlay({ places, cover }: Mask, centre: number, reach: number, color: Color, fill: Color, times: number): void {
    const { pixels, width } = this;
    const colorAlpha = (color & 255) / 255;
    const fillAlpha = (fill & 255) / 255;
    let showed = false;
    for (let i = 0; i < places.length; i += 2) {
      const at = 4 * (centre + places[i + 1] * width + places[i]);
      const alpha = pixels[at + 3];
      if (alpha > SATURATED) continue;
      let ofColor = cover[i] * colorAlpha;
      let ofFill = cover[i + 1] * fillAlpha * (1 - ofColor);
      const once = ofColor + ofFill;
      if (once === 0) continue;
      const weight = times === 1 ? 1 - alpha : ((1 - alpha) * (1 - (1 - once) ** times)) / once;
      ofColor *= weight;
      ofFill *= weight;
      pixels[at] += ofColor * (color >>> 24) + ofFill * (fill >>> 24);
      pixels[at + 1] += ofColor * ((color >>> 16) & 255) + ofFill * ((fill >>> 16) & 255);
      pixels[at + 2] += ofColor * ((color >>> 8) & 255) + ofFill * ((fill >>> 8) & 255);
      pixels[at + 3] = alpha + ofColor + ofFill;
      showed = true;
    }
    if (!showed && this.isOpaqueAround(centre, reach)) this.opaqueReach[centre] = reach;
  }

  private isOpaqueAround(centre: number, reach: number): boolean {
    for (let row = -reach; row <= reach; row++) {
      const middle = centre + row * this.width;
      for (let at = middle - reach; at <= middle + reach; at++) if (this.pixels[4 * at + 3] <= SATURATED) return false;
    }
    return true;
  }

  /** Writes all but a margin into the empty data of an image. */
  copyTo(rgba: Uint8ClampedArray, margin: number): void {
    const { pixels, width, height } = this;
    for (let row = margin, to = 0; row < height - margin; row++) {
      const end = 4 * (row * width + width - margin);
      for (let at = 4 * (row * width + margin); at < end; at += 4, to += 4) {
        const alpha = pixels[at + 3];
        if (alpha === 0) continue;
        rgba[to] = pixels[at] / alpha;
        rgba[to + 1] = pixels[at + 1] / alpha;
        rgba[to + 2] = pixels[at + 2] / alpha;
        rgba[to + 3] = alpha > SATURATED ? 255 : alpha * 255;
      }
    }
  }
}
