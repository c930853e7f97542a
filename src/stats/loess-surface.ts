// Where loess makes its local fits, and how it fills in between them.
import type { LocalFit } from "./local-fit.ts";

/** Local fits at ascending knots. */
export interface Surface {
  knots: readonly number[];
  fits: readonly LocalFit[];
  /** What joins the fits. Cubics take their slopes as well as their values. */
  join: "lines" | "cubics";
}

/**
 * The vertices of the k-d tree of Cleveland and Grosse (1991), "Computational methods for local regression":
 * cells are cut at their median until none holds more than `capacity` points.
 */
export function treeVertices(sorted: Float64Array, capacity: number): number[] {
  const margin = 0.005 * (sorted[sorted.length - 1] - sorted[0]);
  const vertices = [sorted[0] - margin];
  function divide(first: number, last: number): void {
    if (last - first < capacity) return;
    const cut = cutNearMiddle(sorted, first, last);
    if (cut === undefined) {
      // Ties cannot be parted. They already lie on their cell's upper edge, except in the last cell.
      if (last === sorted.length - 1) vertices.push(sorted[last]);
      return;
    }
    divide(first, cut);
    vertices.push(sorted[cut]);
    divide(cut + 1, last);
  }
  divide(0, sorted.length - 1);
  vertices.push(sorted[sorted.length - 1] + margin);
  return vertices;
}

/** The last index of the lower half, moved as little as will keep ties together. */
function cutNearMiddle(sorted: Float64Array, first: number, last: number): number | undefined {
  const middle = (first + last) >>> 1;
  for (let offset = 0; middle + offset < last; offset++) {
    if (sorted[middle + offset] < sorted[middle + offset + 1]) return middle + offset;
    if (middle - offset >= first && sorted[middle - offset] < sorted[middle - offset + 1]) return middle - offset;
  }
  return undefined;
}

/** The surface's height at ascending points, which lie within its knots. */
export function heightsAt({ knots, fits, join }: Surface, points: Float64Array): Float64Array {
  const heights = new Float64Array(points.length);
  for (let i = 0, k = 0; i < points.length; i++) {
    while (k < knots.length - 2 && points[i] >= knots[k + 1]) k++;
    const width = knots[k + 1] - knots[k];
    const t = (points[i] - knots[k]) / width || 0;
    const rise = fits[k + 1].value - fits[k].value;
    const bulge =
      join === "cubics" ? (1 - t) * (fits[k].slope * width - rise) - t * (fits[k + 1].slope * width - rise) : 0;
    heights[i] = fits[k].value + t * (rise + (1 - t) * bulge);
  }
  return heights;
}
