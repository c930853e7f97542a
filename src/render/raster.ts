// In a vector file, huge batches of points become images, so that the file still opens.
import type { PointsMark } from "../scene/marks.ts";
import type { Box, Scene } from "../scene/scene.ts";
import { StampShelf } from "./masks.ts";
import { planStamping, stampBand } from "./stamp.ts";
import type { View } from "./surface.ts";

/** A page of more points than this has its dense batches drawn as images, unless the caller sets another limit. */
export const MOST_VECTOR_POINTS = 50_000;

/** Pixels of an image to the CSS pixel: about 300 to the inch. */
const DENSITY = 3;
/** The density is lowered on a page that would have more pixels than this. */
const MOST_PIXELS = 16_000_000;

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8ClampedArray;
}

/** Makes a batch into an image and says where it goes, or gives `undefined` for one that is to stay as shapes. */
export type Rasterizer = (marks: readonly PointsMark[], view: View) => (Bitmap & { readonly box: Box }) | undefined;

export function rasterizerFor(scene: Scene, mostPoints: number): Rasterizer {
  const marks = scene.layers.flatMap((layer) => layer.marks);
  const count = marks.reduce((sum, mark) => sum + (mark.kind === "points" ? mark.x.length : 0), 0);
  const scale = Math.min(DENSITY, Math.sqrt(MOST_PIXELS / (scene.width * scene.height)));
  const shelf = new StampShelf();
  return (batch, view) => {
    const stamping = count > mostPoints && planStamping(batch, { ...view, grid: { scale, left: 0, top: 0 } });
    if (!stamping) return undefined;
    const { x, y, width, height } = stamping.region;
    const rgba = new Uint8ClampedArray(4 * width * height);
    stampBand(stamping, stamping.region, shelf, rgba);
    return { width, height, rgba, box: { x: x / scale, y: y / scale, width: width / scale, height: height / scale } };
  };
}
