// The ticks, labels and titles of a box's three axes, along edges of its outline.
import { isRecord } from "../../base/check.ts";
import { clamp, largest } from "../../base/lists.ts";
import { layered, pick } from "../../base/records.ts";
import { blockOf, cornersOf, type Point, reachOf } from "../../layout/text/block.ts";
import { type Occupancy, occupancy } from "../../layout/text/collisions.ts";
import { FLOOR } from "../../layout/text/fit.ts";
import type { SizedDrawing } from "../../scene/drawing.ts";
import { letteringOf } from "../../scene/lettering.ts";
import { isMath, type Label, textOf } from "../../scene/math.ts";
import { recycled, type TextStyle } from "../../scene/style.ts";
import { abbreviate } from "../../trellis/abbreviate.ts";
import type { PanelContext } from "../../trellis/context.ts";
import type { Size } from "../../trellis/grid.ts";
import type { AxisOptions } from "../../trellis/options/scales.ts";
import { CORNERS, shareOf, vector, type View } from "./view.ts";

/** Lines of text about the box. */
export const MARGIN = 4.6;
const TICK = 4;
/** An axis that points almost at the eye has no room for labels. */
const SHORTEST = 12;

export interface SpaceAxisOptions extends Omit<AxisOptions, "alternating"> {
  /** An arrow towards greater values, in place of ticks. */
  readonly arrows?: boolean;
}

type StyledTitle = TextStyle & { readonly label?: Label; readonly rot?: number };

export type SpaceTitle = Label | StyledTitle | null;

/** An edge of the box, in pixels from the top left of the panel's limits. */
interface Edge {
  at(share: number): Point;
  readonly length: number;
  /** At right angles to it, away from the box. */
  readonly outward: Point;
  /** Degrees counterclockwise, the right way up. */
  readonly angle: number;
}

/** A label whose middle is at a point. */
interface Placed extends Size {
  readonly label: Label;
  readonly at: Point;
  readonly angle: number;
}

export function drawAxes(drawing: SizedDrawing, view: View, options: PanelContext["options"]): void {
  const { theme, width, height } = drawing;
  const scales = (options.scales ?? {}) as SpaceAxisOptions & Record<string, SpaceAxisOptions>;
  const cex = Math.max(FLOOR / theme.fontsize.text, Math.min(1, 0.62 + Math.min(width, height) / 1000));
  const taken = occupancy();

  function write({ label, at, angle }: Placed, style: TextStyle): void {
    drawing.text(0, 1, [label], { ...style, units: "panel", dx: at[0], dy: at[1], rot: angle });
  }

  for (const axis of [2, 0, 1]) {
    const name = "xyz"[axis];
    const edge = edgeOf(view, axis, drawing);
    if (edge.length < SHORTEST) continue;
    const own = layered<SpaceAxisOptions>(scales, scales[name]);
    const stroke = { lty: 1, alpha: 1, ...theme.axisLine, col: own.col ?? theme.axisText.col, units: "panel" } as const;
    const fractions = (points: readonly Point[]): [number[], number[]] => [
      points.map(([x]) => x / width),
      points.map(([, y]) => 1 - y / height),
    ];
    let depth = 0;
    if (own.draw !== false && own.arrows) {
      depth = 3 * TICK;
      drawing.arrows(...fractions([beside(edge, 0.2, 2 * TICK)]), ...fractions([beside(edge, 0.8, 2 * TICK)]), stroke);
    } else if (own.draw !== false) {
      const size = Math.max(FLOOR / theme.fontsize.text, cex * (theme.axisText.cex ?? 1)) * recycled(own.cex ?? 1, 0);
      const style = {
        ...layered<TextStyle>(theme.axisText, pick(own, ["col", "alpha", "font", "fontface", "fontfamily"])),
        cex: size,
      };
      const tick = TICK * recycled(own.tck ?? 1, 0);
      const { ticks, labels, kind } = view.axes[axis];
      const shares = ticks.map((each) => shareOf(view.axes[axis], each));
      const texts = own.abbreviate && kind === "category" ? abbreviate(labels, own.minlength ?? 4) : labels;
      const all = texts.map((label, i) =>
        outside(
          edge,
          shares[i],
          Math.max(0, tick) + 2,
          label,
          sizeOf(label, style, drawing),
          recycled(own.rot ?? 0, 0),
        ),
      );
      const kept = thinned(all, taken, drawing);
      drawing.segments(
        ...fractions(shares.map(edge.at)),
        ...fractions(shares.map((share) => beside(edge, share, tick))),
        stroke,
      );
      for (const placed of kept) write(placed, style);
      depth = Math.max(0, tick) + 2 + largest(kept, (placed) => 2 * reachAlong(placed, edge.outward));
    }

    const title = options[`${name}lab`];
    const {
      label = (options.variableNames as Label[])[axis],
      rot = edge.angle,
      ...given
    } = (isRecord(title) && !isMath(title) ? title : { label: title }) as StyledTitle;
    if (label === null) continue;
    // A title shrinks, and at last is left out, rather than leave the panel or cover a label.
    const usual = layered<TextStyle>(axis === 1 ? theme.parYlabText : theme.parXlabText, { cex }, given);
    for (
      let style = usual;
      style.cex! * theme.fontsize.text >= FLOOR - 0.5;
      style = { ...style, cex: 0.92 * style.cex! }
    ) {
      const placed = outside(edge, 0.5, depth + 3, label, sizeOf(label, style, drawing), rot);
      if (thinned([placed], taken, drawing).length === 0) continue;
      write(placed, style);
      break;
    }
  }
}

/** Of the edges along an axis that lie on the box's outline, the lowest, or for an upright axis the leftmost. */
function edgeOf({ seen }: View, axis: number, { width, height }: Size): Edge {
  const pixel = (place: Parameters<typeof seen>[0]): Point => {
    const [x, y] = seen(place);
    return [x * width, (1 - y) * height];
  };
  const corners = CORNERS.map(pixel);
  const edges = CORNERS.filter((corner) => corner[axis] === 0).map((corner) => {
    const at = (share: number): Point => pixel(vector((k) => (k === axis ? share : corner[k])));
    const [[x0, y0], [x1, y1]] = [at(0), at(1)];
    const length = Math.hypot(x1 - x0, y1 - y0);
    const normal: Point = [(y1 - y0) / length, (x0 - x1) / length];
    const [behind, ahead] = reachOf(
      corners.map(([x, y]): Point => [x - x0, y - y0]),
      normal,
    );
    const outward: Point = ahead < -behind ? normal : [-normal[0], -normal[1]];
    const slope = (Math.atan((y0 - y1) / (x1 - x0)) * 180) / Math.PI;
    const angle = Math.round(slope < -80 ? slope + 180 : slope);
    const merit = Math.min(ahead, -behind) > 0.5 ? -9 : outward[1] - 0.8 * outward[0] * +(Math.abs(outward[1]) < 0.5);
    return { at, length, outward, angle, merit: merit || 0 };
  });
  return edges.reduce((best, edge) => (edge.merit > best.merit ? edge : best));
}

function beside({ at, outward }: Edge, share: number, distance: number): Point {
  const [x, y] = at(share);
  return [x + outward[0] * distance, y + outward[1] * distance];
}

function sizeOf(label: Label, style: TextStyle, { theme }: SizedDrawing): Size {
  const { width, height } = blockOf([textOf(label)], letteringOf(theme, theme.addText, style));
  return { width, height };
}

/** From a label's middle to its side, in a direction. */
function reachAlong(label: Size & { readonly angle: number }, direction: Point): number {
  return reachOf(cornersOf(label, [0.5, 0.5], label.angle), direction)[1];
}

/** A label that keeps a distance from an edge. A level one beside a slanting edge starts at its tick. */
function outside(edge: Edge, share: number, distance: number, label: Label, size: Size, angle: number): Placed {
  if (angle !== 0)
    return { label, ...size, angle, at: beside(edge, share, distance + reachAlong({ ...size, angle }, edge.outward)) };
  const [x, y] = beside(edge, share, distance);
  const lean = (part: number): number => clamp(2 * part, -1, 1) / 2;
  return {
    label,
    ...size,
    angle,
    at: [x + lean(edge.outward[0]) * size.width, y + lean(edge.outward[1]) * size.height * 0.9],
  };
}

/** Every label, or every second, third and so on, less any that would leave the panel or meet an earlier axis's. */
function thinned(labels: readonly Placed[], taken: Occupancy, drawing: SizedDrawing): Placed[] {
  const { margin, width, height } = drawing;
  const outline = ({ at, angle, ...size }: Placed): Point[] =>
    cornersOf({ width: size.width + 3, height: 0.9 * size.height }, [0.5, 0.5], angle).map(([x, y]) => [
      at[0] + x,
      at[1] + y,
    ]);
  const isWithin = ([x, y]: Point): boolean => Math.min(x, y, width - x, height - y) > 1 - margin;
  for (let step = 1; ; step++) {
    const own = occupancy();
    const some = labels.filter((_, i) => i % step === 0);
    if (!some.map(outline).every((corners) => own.isFree(corners) && (own.occupy(corners), true))) continue;
    const kept = some.filter((label) => outline(label).every(isWithin) && taken.isFree(outline(label)));
    for (const label of kept) taken.occupy(outline(label));
    return kept;
  }
}
