// The view of a box in space: how it is turned, and how its points fall on the panel.
import {
  boolean,
  either,
  fields,
  fraction,
  listOf,
  number,
  oneOrMany,
  positive,
  type Schema,
} from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { toList } from "../../base/records.ts";
import type { Coordinates } from "../../scene/drawing.ts";
import { countItems } from "../../scene/record/place.ts";
import { recycled } from "../../scene/style.ts";
import type { PanelAxis, PanelContext } from "../../trellis/context.ts";
import { zAxisOf } from "../surface/bands.ts";

/** Degrees about the screen's axes, in the order written: x runs to the right, y up, and z towards the eye. */
export type Turns = { readonly x?: number; readonly y?: number; readonly z?: number };

export interface ViewSettings {
  /** How the box is turned from a view straight down z. A list can turn about an axis twice. The default is `{ z: 40, x: -60 }`. */
  readonly screen?: Turns | readonly Turns[];
  /** `false` is the same as a `distance` of 0. */
  readonly perspective?: boolean;
  /** The strength of the perspective, from 0 to 1: the eye is 1 / `distance` sides of the box away. The default is 0.2. */
  readonly distance?: number;
  /** The box's length in y and in z, over its length in x. */
  readonly aspect?: number | readonly number[];
  /** Magnifies the box, which by default just fits its panel. */
  readonly zoom?: number;
}

const turns = fields<Turns>({ x: number, y: number, z: number });

export const viewSchema: Schema<ViewSettings> = {
  screen: either(turns, listOf(turns)),
  perspective: boolean,
  distance: fraction,
  aspect: oneOrMany(positive, 1, 2),
  zoom: positive,
};

export type Vector = readonly [number, number, number];

/** Places in the box are fractions of its sides. Places on the panel are fractions from its left and bottom. */
export interface View {
  readonly axes: readonly [PanelAxis, PanelAxis, PanelAxis];
  /** In the screen's frame, about the box's centre. */
  turned(place: Vector): Vector;
  /** Its place on the panel, and how near it is to the eye. */
  seen(place: Vector): Vector;
  /** The eye's place in the box, which is very far away if there is no perspective. */
  readonly eye: Vector;
}

export const CORNERS: readonly Vector[] = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => [i & 1, (i >> 1) & 1, i >> 2]);

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const vector = (part: (axis: number) => number): Vector => [part(0), part(1), part(2)];

export function viewOf(p: PanelContext, name: string): View {
  const axes = [p.axes.x, p.axes.y, zAxisOf(p, name)] as const;
  const {
    screen = { z: 40, x: -60 },
    perspective = true,
    distance = 0.2,
    aspect = 1,
    zoom = 1,
  } = p.options as ViewSettings;
  const nearness = perspective ? distance : 0;
  const lengths = [1, recycled(aspect, 0), recycled(aspect, 1)];
  const sides = vector((axis) => lengths[axis] / Math.max(...lengths));
  const [right, up, near] = rotationOf(toList<Turns>(screen));

  function turned([u, v, w]: Vector): Vector {
    const point: Vector = [(u - 0.5) * sides[0], (v - 0.5) * sides[1], (w - 0.5) * sides[2]];
    return [dot(right, point), dot(up, point), dot(near, point)];
  }
  function projected(place: Vector): Vector {
    const [x, y, z] = turned(place);
    return [x / (1 - nearness * z), y / (1 - nearness * z), z];
  }

  const outline = CORNERS.map(projected);
  const [[left, width], [bottom, height]] = [0, 1].map((axis) => {
    const values = outline.map((corner) => corner[axis]);
    return [Math.min(...values), Math.max(...values) - Math.min(...values)];
  });
  const shape = (p.options.panelAspect as number | undefined) ?? 1;
  const size = Math.max(width, height / shape) / zoom;
  return {
    axes,
    turned,
    seen(place) {
      const [x, y, z] = projected(place);
      return [0.5 + (x - left - width / 2) / size, 0.5 + (y - bottom - height / 2) / size / shape, z];
    },
    eye: vector((axis) => 0.5 + near[axis] / sides[axis] / Math.max(nearness, 1e-6)),
  };
}

/** The rows of the matrix that makes the turns. */
function rotationOf(screen: readonly Turns[]): Vector[] {
  const rows: Vector[] = [CORNERS[1], CORNERS[2], CORNERS[4]];
  for (const [name, degrees = 0] of screen.flatMap((each) => Object.entries(each))) {
    const [a, b] = [1, 2].map((step) => ("xyz".indexOf(name) + step) % 3);
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const [first, second] = [rows[a], rows[b]];
    rows[a] = vector((k) => cos * first[k] - sin * second[k]);
    rows[b] = vector((k) => sin * first[k] + cos * second[k]);
  }
  return rows;
}

/** A coordinate as a fraction of the way along its axis. */
export function shareOf({ limits: [from, to] }: PanelAxis, value: number): number {
  return (value - from) / (to - from);
}

export function isInBox(place: Vector): boolean {
  return place.every((share) => Math.abs(share - 0.5) <= 0.5 + 1e-9);
}

/** Points in space, as a panel sees them. */
export interface Projection {
  /** For `p.points`, `p.lines` and the rest. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Greater is nearer to the eye, and so should be drawn later. */
  readonly nearness: Float64Array;
}

/**
 * Where points in space fall on a panel of `cloud` or `wireframe`.
 *
 * @example const { x, y } = project(p, p.x, p.y, p.z); p.text(x, y, p.column("name"));
 */
export function project(p: PanelContext, x: Coordinates, y: Coordinates, z: Coordinates): Projection {
  if (p?.options?.panelAspect === undefined)
    throw new TrellisError("bad-option", "project takes the context of a panel of cloud or wireframe first.");
  const { axes, seen } = viewOf(p, "project");
  const n = countItems("project", { x, y, z });
  const given = [x, y, z];
  const result = { x: new Float64Array(n), y: new Float64Array(n), nearness: new Float64Array(n) };
  for (let i = 0; i < n; i++) {
    const [across, up, near] = seen(
      vector((axis) => {
        const value = recycled<number | Date | string | null | undefined>(given[axis], i) ?? NaN;
        return shareOf(axes[axis], typeof value === "number" ? value : axes[axis].position(value));
      }),
    );
    result.x[i] = p.xlim[0] + across * (p.xlim[1] - p.xlim[0]);
    result.y[i] = p.ylim[0] + up * (p.ylim[1] - p.ylim[0]);
    result.nearness[i] = near;
  }
  return result;
}
