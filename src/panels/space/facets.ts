// The facets of surfaces over a grid, and an order in which to paint them so that nearer ones hide farther ones.
import { clamp, groupBy, total } from "../../base/lists.ts";
import type { Surface } from "../../stats/grid.ts";
import { isInBox, shareOf, vector, type Vector, type View } from "./view.ts";

export interface Facet {
  /** Places in the box. */
  readonly corners: readonly Vector[];
  /** The mean of z. */
  readonly height: number;
}

/** One for each square whose corners are all in the box. */
export function facetsOf({ x, y, z }: Surface, { axes }: View): Facet[] {
  const facets: Facet[] = [];
  const width = x.length;
  const placeOf = (node: number): Vector => [
    shareOf(axes[0], x[node % width]),
    shareOf(axes[1], y[Math.floor(node / width)]),
    shareOf(axes[2], z[node]),
  ];
  for (let first = 0; first + width < z.length; first++) {
    if (first % width === width - 1) continue;
    const nodes = [first, first + 1, first + 1 + width, first + width];
    const corners = nodes.map(placeOf);
    if (corners.every(isInBox)) facets.push({ corners, height: total(nodes, (node) => z[node]) / 4 });
  }
  return facets;
}

const middleOf = (corners: readonly Vector[], axis: number): number =>
  total(corners, (corner) => corner[axis]) / corners.length;

/** A facet can be hidden only by one that is nearer, across the floor, to the point below the eye, or is over the same square. */
export function backToFront<F extends Facet>(facets: readonly F[], { eye }: View): F[] {
  const away = ({ corners }: Facet, axis: number): number => Math.abs(middleOf(corners, axis) - clamp(eye[axis], 0, 1));
  const stacks = groupBy(facets, ({ corners }) => `${middleOf(corners, 0)} ${middleOf(corners, 1)}`);
  return Array.from(stacks.values(), (stack) => ({ stack, distance: away(stack[0], 0) + away(stack[0], 1) }))
    .sort((a, b) => b.distance - a.distance)
    .flatMap(({ stack }) => (stack.length === 1 ? stack : layered(stack, eye[2])));
}

/** The facets over one square, cut where they cross, from the one that most others hide. */
function layered<F extends Facet>(stack: readonly F[], eye: number): F[] {
  const pieces = stack.flatMap((facet) => {
    const towardsEye = eye >= middleOf(facet.corners, 2) ? 1 : -1;
    let parts = [{ corners: facet.corners, hidden: 0 }];
    for (const other of stack.filter((each) => each !== facet)) {
      const lead = (place: Vector): number => towardsEye * (place[2] - heightOver(other, place));
      parts = parts.flatMap(({ corners, hidden }) =>
        corners.every((corner) => lead(corner) > -1e-12)
          ? { corners, hidden }
          : [
              { corners: partWhere(corners, lead), hidden },
              { corners: partWhere(corners, (place) => -lead(place)), hidden: hidden + 1 },
            ].filter((part) => part.corners.length > 2),
      );
    }
    return parts.map(({ corners, hidden }) => ({ facet: { ...facet, corners }, hidden }));
  });
  return pieces.sort((a, b) => b.hidden - a.hidden).map(({ facet }) => facet);
}

/** A whole facet's height over a place, by bilinear interpolation. */
function heightOver({ corners: [a, b, c, d] }: Facet, [x, y]: Vector): number {
  const [u, v] = [(x - a[0]) / (c[0] - a[0]), (y - a[1]) / (c[1] - a[1])];
  return (1 - v) * ((1 - u) * a[2] + u * b[2]) + v * ((1 - u) * d[2] + u * c[2]);
}

/** The part of a polygon where a function is positive, as Sutherland and Hodgman clip one. */
function partWhere(corners: readonly Vector[], measure: (place: Vector) => number): Vector[] {
  const values = corners.map(measure);
  return corners.flatMap((corner, i) => {
    const next = (i + 1) % corners.length;
    const share = values[i] / (values[i] - values[next]);
    const cut =
      values[i] > 0 !== values[next] > 0 ? [vector((k) => corner[k] + share * (corners[next][k] - corner[k]))] : [];
    return values[i] > 0 ? [corner, ...cut] : cut;
  });
}
