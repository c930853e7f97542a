import type { Box } from "../scene/scene.ts";
import { contains, type Path } from "./surface.ts";

/**
 * Keeps a path within a box by the method of Sutherland and Hodgman (1974), because drawing libraries go wrong on far
 * coordinates. What was outside runs along the box's edge, so the box must be larger than what shows.
 */
export function clipPath(path: Path, box: Box, closed: boolean): Path {
  let inside = true;
  for (let i = 0; inside && i < path.length; i += 2) inside = contains(box, path[i], path[i + 1]);
  if (inside) return path;
  path = clipSide(path, 0, box.x, 1, closed);
  path = clipSide(path, 0, box.x + box.width, -1, closed);
  path = clipSide(path, 1, box.y, 1, closed);
  return clipSide(path, 1, box.y + box.height, -1, closed);
}

/** Keeps the part whose x (`axis` 0) or y (1) is on the side of `edge` that has the given sign. */
function clipSide(path: Path, axis: number, edge: number, sign: number, closed: boolean): Path {
  const kept: Path = [];
  for (let i = 0, last = closed ? path.length - 2 : 0; i < path.length; last = i, i += 2) {
    const depth = (path[i + axis] - edge) * sign;
    const lastDepth = (path[last + axis] - edge) * sign;
    if (depth >= 0 !== lastDepth >= 0) {
      // Measuring from the nearer end keeps the crossing precise when the other is very far.
      const [near, far] = Math.abs(depth) < Math.abs(lastDepth) ? [i, last] : [last, i];
      const share = (edge - path[near + axis]) / (path[far + axis] - path[near + axis]);
      const across = path[near + 1 - axis] + share * (path[far + 1 - axis] - path[near + 1 - axis]);
      kept.push(axis === 0 ? edge : across, axis === 0 ? across : edge);
    }
    if (depth >= 0) kept.push(path[i], path[i + 1]);
  }
  return kept;
}
