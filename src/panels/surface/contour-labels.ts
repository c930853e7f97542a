// Finds a place for a label on each contour: where the line is straight, and clear of other lines and labels.
import { clamp } from "../../base/lists.ts";
import { cornersOf, type Point } from "../../layout/text/block.ts";
import { occupancy } from "../../layout/text/collisions.ts";
import { firstAtLeast } from "../../stats/search.ts";
import type { Size } from "../../trellis/grid.ts";

/** A line in pixels from the panel's top left, with the size of its label. */
export interface Track {
  readonly points: readonly Point[];
  readonly label: Size;
}

export interface Spot {
  readonly at: Point;
  /** Degrees counterclockwise. */
  readonly angle: number;
  /** What is left of the line, on either side of the label. */
  readonly rest: readonly (readonly Point[])[];
}

export type LabelStyle = "mixed" | "flat" | "align";

/** Pixels between a label and the ends of its line. */
const CLEARANCE = 3;
/** A line gets a label only if it is so many times as long. */
const LEAST_LENGTH = 2.2;
const MOST_TRIALS = 60;
const MOST_LABELS = 500;
const CELL = 3;

/** The longest lines choose first. One that finds no room goes without. */
export function spotsFor(tracks: readonly Track[], panel: Size, style: LabelStyle): (Spot | undefined)[] {
  const walks = tracks.map(({ points }) => walkOf(points));
  const inked = inkOf(walks, panel);
  const taken = occupancy();
  const spots = new Array<Spot | undefined>(tracks.length);
  const longestFirst = [...tracks.keys()].sort((a, b) => walks[b].length - walks[a].length).slice(0, MOST_LABELS);
  for (const i of longestFirst) {
    const { label } = tracks[i];
    if (label.width === 0 || walks[i].length < LEAST_LENGTH * (label.width + 2 * CLEARANCE)) continue;
    const best = trialsOn(walks[i], label, style)
      .filter(({ corners }) => corners.every(([x, y]) => x > 1 && y > 1 && x < panel.width - 1 && y < panel.height - 1))
      .map((trial) => ({ ...trial, cost: trial.cost + 3 * inked(trial.corners, i) }))
      .sort((a, b) => a.cost - b.cost)
      .find(({ corners, cost }) => cost < MOST_COST && taken.isFree(corners));
    if (!best) continue;
    taken.occupy(best.corners);
    spots[i] = {
      at: best.at,
      angle: best.angle,
      rest: [walks[i].between(0, best.from), walks[i].between(best.to, walks[i].length)],
    };
  }
  return spots;
}

/** A label that costs more than this would lie across other lines. */
const MOST_COST = 1.2;

interface Walk {
  readonly length: number;
  at(distance: number): Point;
  between(from: number, to: number): Point[];
}

function walkOf(points: readonly Point[]): Walk {
  let length = 0;
  const distances = points.map(
    ([x, y], i) => (length += i === 0 ? 0 : Math.hypot(x - points[i - 1][0], y - points[i - 1][1])),
  );
  function at(distance: number): Point {
    const next = clamp(firstAtLeast(distances, distance), 1, points.length - 1);
    const share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]) || 0;
    const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
    return [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
  }
  const between = (from: number, to: number): Point[] => [
    at(from),
    ...points.filter((_, i) => distances[i] > from && distances[i] < to),
    at(to),
  ];
  return { length, at, between };
}

interface Trial extends Pick<Spot, "at" | "angle"> {
  readonly from: number;
  readonly to: number;
  readonly corners: readonly Point[];
  readonly cost: number;
}

function trialsOn(walk: Walk, label: Size, style: LabelStyle): Trial[] {
  const gap = label.width + 2 * CLEARANCE;
  const count = Math.min(MOST_TRIALS, Math.ceil(walk.length / 8));
  return Array.from({ length: count }, (_, k) => {
    const from = ((k + 0.5) / count) * (walk.length - gap);
    const [[x0, y0], [x1, y1]] = [walk.at(from), walk.at(from + gap)];
    const slope = Math.atan((y0 - y1) / (x1 - x0)) || 0;
    const angle = style === "flat" ? 0 : Math.round((slope * 180) / Math.PI);
    const at: Point = [(x0 + x1) / 2, (y0 + y1) / 2];
    const bend = 1 - Math.hypot(x1 - x0, y1 - y0) / gap;
    const steepness = Math.abs(slope) * { flat: 0.6, mixed: 0.15, align: 0 }[style];
    const offCentre = Math.abs((k + 0.5) / count - 0.5);
    const corners = cornersOf({ width: label.width + 2, height: label.height }, [0.5, 0.5], angle).map(
      ([x, y]): Point => [at[0] + x, at[1] + y],
    );
    return { at, angle, from, to: from + gap, corners, cost: 4 * bend + steepness + 0.1 * offCentre };
  });
}

/** Gives the share of a box that lines other than one pass through. */
function inkOf(walks: readonly Walk[], { width, height }: Size): (corners: readonly Point[], own: number) => number {
  const columns = Math.ceil(width / CELL);
  const owners = new Int32Array(columns * Math.ceil(height / CELL)).fill(-1);
  const cellAt = (x: number, y: number): number =>
    x >= 0 && x < width ? Math.floor(y / CELL) * columns + Math.floor(x / CELL) : -1;
  walks.forEach((walk, i) => {
    const step = Math.max(CELL / 2, walk.length / 1e4);
    for (let distance = 0; distance < walk.length; distance += step) owners[cellAt(...walk.at(distance))] = i;
  });
  return ([[x, y], [x1, y1], , [x3, y3]], own) => {
    let hits = 0;
    for (let u = 0.05; u < 1; u += 0.1) {
      for (const v of [0.15, 0.38, 0.62, 0.85]) {
        const owner = owners[cellAt(x + u * (x1 - x) + v * (x3 - x), y + u * (y1 - y) + v * (y3 - y))];
        if (owner >= 0 && owner !== own) hits++;
      }
    }
    return hits / 20;
  };
}
