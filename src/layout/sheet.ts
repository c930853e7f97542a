// A page being drawn. Its labels go on last, the most important first, and none is let overlap another or the edge.
import { groupBy } from "../base/lists.ts";
import { type Color, NO_COLOR } from "../scene/color.ts";
import { linePitch } from "../scene/lettering.ts";
import type { LinesMark, Mark, PolygonMark, TextMark } from "../scene/marks.ts";
import { colorOf } from "../scene/paints.ts";
import { lineOffset } from "../scene/record/text.ts";
import { type Box, type Layer, pixelLayer } from "../scene/scene.ts";
import { dashOf, type LineStyle, recycled } from "../scene/style.ts";
import type { Size } from "../trellis/grid.ts";
import type { KeyEntry } from "./book.ts";
import { type Block, cornersOf, directionOf, type Point } from "./text/block.ts";
import { occupancy } from "./text/collisions.ts";

const ROLES = ["key", "title", "strip", "category", "tick"] as const;

export type Role = (typeof ROLES)[number];

export interface Label {
  readonly role: Role;
  readonly block: Block;
  readonly at: Point;
  /** The point of the block that sits at `at`, as fractions from its left and top. It also aligns the lines. */
  readonly anchor: Point;
  readonly angle: number;
}

/** Between the ends of two tick labels, so that they do not read as one. */
const TICK_CLEARANCE = 4;

export class Sheet {
  readonly entries: KeyEntry[] = [];
  readonly #size: Size;
  readonly #layers: Layer[] = [];
  readonly #labels: Label[] = [];
  readonly #covers: Box[] = [];

  constructor(size: Size) {
    this.#size = size;
  }

  add(layer: Layer): void {
    if (layer.marks.length > 0) this.#layers.push(layer);
  }

  /** Marks in the page's pixels. */
  draw(marks: readonly Mark[]): void {
    this.add(pixelLayer(marks));
  }

  /** Marks in the unit square of a box. */
  inset(box: Box, marks: readonly Mark[], pointRadius: number = 3): void {
    if (box.width > 0 && box.height > 0) this.add({ box, xlim: [0, 1], ylim: [0, 1], clip: false, pointRadius, marks });
  }

  write(label: Label): void {
    if (label.block.width > 0) this.#labels.push(label);
  }

  /** Keeps all labels but those of keys out of a box. */
  cover(box: Box): void {
    this.#covers.push(box);
  }

  /** The layers, and the roles of the labels that found no room. */
  finish(): { layers: Layer[]; lost: Set<Role> } {
    const { width, height } = this.#size;
    const taken = occupancy();
    const [kept, lost] = [[] as Label[], new Set<Role>()];
    const byRole = groupBy(this.#labels, ({ role }) => role);
    for (const role of ROLES) {
      for (const label of byRole.get(role) ?? []) {
        const corners = outlineOf(label, 0);
        const isOnPage = corners.every(([x, y]) => x > -0.1 && y > -0.1 && x < width + 0.1 && y < height + 0.1);
        if (isOnPage && taken.isFree(role === "tick" ? outlineOf(label, TICK_CLEARANCE) : corners)) {
          taken.occupy(corners);
          kept.push(label);
        } else lost.add(role);
      }
      if (role === "key") for (const box of this.#covers) taken.occupy(boxCorners(box));
    }
    return { layers: [...this.#layers, pixelLayer(textMarksOf(kept))], lost };
  }
}

function outlineOf({ block, at, anchor, angle }: Label, clearance: number): Point[] {
  const size = { width: block.width + (anchor[0] === 0.5 ? 2 * clearance : 0), height: block.height };
  return cornersOf(size, anchor, angle).map(([x, y]) => [at[0] + x, at[1] + y]);
}

function boxCorners(box: Box): Point[] {
  return cornersOf(box, [0, 0], 0).map(([x, y]) => [box.x + x, box.y + y]);
}

/** One mark for each run of labels that are set alike. */
function textMarksOf(labels: readonly Label[]): TextMark[] {
  let run = 0;
  const runs = labels.map((label, i) => (i > 0 && isSetAlike(label, labels[i - 1]) ? run : ++run));
  return Array.from(groupBy(labels.keys(), (i) => runs[i]).values(), (members): TextMark => {
    const { block, anchor, angle } = labels[members[0]];
    const [ux, uy] = directionOf(angle);
    const lines = members
      .flatMap((member) => {
        const { at, block: own } = labels[member];
        return own.lines.map((text, i) => {
          const drop = lineOffset(i, own.lines.length, anchor[1], linePitch(own.lettering));
          return { text, x: at[0] - drop * uy, y: at[1] + drop * ux };
        });
      })
      .filter(({ text }) => text.length > 0);
    const [x, y] = [Float64Array.from(lines, (line) => line.x), Float64Array.from(lines, (line) => line.y)];
    const { font, color } = block.lettering;
    return { kind: "text", x, y, dx: 0, dy: 0, labels: lines.map(({ text }) => text), font, color, anchor, angle };
  });
}

function isSetAlike(a: Label, b: Label): boolean {
  return (
    a.block.lettering === b.block.lettering &&
    a.angle === b.angle &&
    a.anchor[0] === b.anchor[0] &&
    a.anchor[1] === b.anchor[1]
  );
}

export type Stroke = Pick<LinesMark, "lineWidth" | "dash"> & { readonly color: Color };

export const NO_STROKE: Stroke = { color: NO_COLOR, lineWidth: 0, dash: [] };

export function strokeOf({ col, alpha = 1, lwd = 1, lty = 1 }: LineStyle, i: number = 0): Stroke {
  const dash = dashOf(recycled(lty, i));
  return dash ? { color: colorOf(recycled(col, i), recycled(alpha, i)), lineWidth: recycled(lwd, i), dash } : NO_STROKE;
}

export function boxMarks(boxes: readonly Box[], fill: Color, { color, ...stroke }: Stroke = NO_STROKE): PolygonMark[] {
  if (boxes.length === 0 || (fill === NO_COLOR && color === NO_COLOR)) return [];
  return [{ kind: "polygon", ...pathOf(boxes.map(boxCorners)), fill, stroke: color, ...stroke }];
}

export function ruleMarks(rules: readonly (readonly Point[])[], stroke: Stroke): LinesMark[] {
  return rules.length === 0 || stroke.color === NO_COLOR ? [] : [{ kind: "lines", ...pathOf(rules), ...stroke }];
}

function pathOf(runs: readonly (readonly Point[])[]): Pick<Mark, "x" | "y" | "dx" | "dy"> {
  const points = runs.flatMap((run, i): readonly Point[] => (i > 0 ? [[NaN, NaN], ...run] : run));
  return { x: Float64Array.from(points, ([x]) => x), y: Float64Array.from(points, ([, y]) => y), dx: 0, dy: 0 };
}
