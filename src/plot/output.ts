import { checkOptions, either, isRecord, numberWhere, oneOf, positive, type Schema, whole } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { count } from "../base/wording.ts";

/** The size and page to show. */
export interface Output {
  /** In CSS pixels. The default is 960 × 720, and a side that is not given grows if category labels need the room. */
  readonly width?: number;
  /** In CSS pixels. The default is 720, or more if category labels need the room. */
  readonly height?: number;
  /** Pixels of the image for each CSS pixel. The default is 1, and on a canvas element the screen's density. */
  readonly scale?: number;
  /** From 0. */
  readonly page?: number;
  /** In SVG and PDF, a page with more points than this has its dense batches embedded as images. The default is 50,000. */
  readonly rasterizeAbove?: number;
}

const MOST_SIDE = 32_767;
const MOST_PIXELS = 250_000_000;

export function checkOutput(output: Output, method: string): void {
  const side = numberWhere("a number of pixels, 1 or more", (pixels) => pixels >= 1);
  const schema: Schema<Output> = {
    width: side,
    height: side,
    scale: positive,
    page: whole(0),
    rasterizeAbove: either(whole(0), oneOf(Infinity)),
  };
  if (isRecord(output) && "dpi" in output)
    throw new TrellisError(
      "unknown-option",
      `${method} has no option "dpi". There are 96 pixels to the inch, so give scale as dpi / 96.`,
    );
  checkOptions(output, schema, method);
  checkPixels(output.width ?? 1, output.height ?? 1, output.scale);
}

export function checkPixels(width: number, height: number, scale: number = 1): void {
  const [across, down] = [width, height].map((side) => Math.round(side * Math.max(1, scale)));
  if (Math.max(across, down) <= MOST_SIDE && across * down <= MOST_PIXELS) return;
  throw new TrellisError(
    "limit",
    `The image would be too large: the limit is 32,767 pixels a side and 250 million in all. Lower its width, height or scale.`,
  );
}

export function checkPage(page: number, pageCount: number): number {
  if (page < pageCount) return page;
  throw new TrellisError(
    "bad-option",
    `page takes a number from 0 to ${pageCount - 1}, since the plot has ${count(pageCount, "page")}, not ${page}.`,
  );
}
