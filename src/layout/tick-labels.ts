// Fits the labels of one side's axes to their length. In turn it wraps, rotates, shrinks, shortens, and thins them out.
import { largest } from "../base/lists.ts";
import type { Lettering } from "../scene/lettering.ts";
import { linesOf } from "../scene/record/text.ts";
import type { Text } from "../scene/text.ts";
import type { Size } from "../trellis/grid.ts";
import type { Side } from "../trellis/options/scales.ts";
import { isLevel } from "./bands.ts";
import { type Block, blockOf, cornersOf, directionOf, heightOf, type Point, reachOf } from "./text/block.ts";
import { shortenedAll, shrinking, smallest, wrappedAll } from "./text/fit.ts";

/** The labels of one axis. */
export interface Ruler {
  /** Fractions of the axis's length, from its left or top, in order of value. */
  readonly places: readonly number[];
  readonly texts: readonly Text[];
}

export interface LabelTask {
  readonly side: Side;
  readonly rulers: readonly Ruler[];
  readonly areCategories: boolean;
  readonly lettering: Lettering;
  /** The angles to try, the best first. */
  readonly angles: readonly number[];
}

export interface LabelRoom {
  readonly length: number;
  readonly thickness: number;
  /** How far labels may reach past the ends of the axis. */
  readonly overhang: number;
}

/** How labels at an angle sit on a side. */
export interface Stance {
  readonly angle: number;
  readonly anchor: Point;
  readonly along: Point;
  readonly outward: Point;
  /** The sine of the angle between the text and the axis. */
  readonly slant: number;
}

export interface LabelFit {
  readonly stance: Stance;
  /** For each ruler and tick; `null` where the label is left out. */
  readonly blocks: readonly (readonly (Block | null)[])[];
  readonly thickness: number;
  /** Past the left or top end, and past the other. */
  readonly overhang: readonly [number, number];
  readonly isThinned: boolean;
  readonly isShortened: boolean;
}

const OUTWARD: Readonly<Record<Side, Point>> = { bottom: [0, 1], top: [0, -1], left: [-1, 0], right: [1, 0] };
/** Between labels that run along the axis. */
const SPACE = 6;
const MOST_LINES = 3;

function stanceOf(side: Side, angle: number): Stance {
  const [outward, [ux, uy]] = [OUTWARD[side], directionOf(angle)];
  const heading = ux * outward[0] + uy * outward[1];
  const anchor: Point = [heading === 0 ? 0.5 : heading > 0 ? 0 : 1, 0.5];
  return { angle, anchor, outward, along: isLevel(side) ? [1, 0] : [0, 1], slant: Math.abs(heading) };
}

export function fitLabels(task: LabelTask, room: LabelRoom): LabelFit {
  const stances = task.angles.map((angle) => stanceOf(task.side, angle));
  const {
    stance,
    blocks,
    isShortened = false,
  } = task.areCategories ? fitCategories(task, stances, room) : fitNumbers(task, stances, room);
  const placed = blocks.flatMap((own, r) =>
    own.flatMap((block, i) =>
      block
        ? { at: task.rulers[r].places[i] * room.length, corners: cornersOf(block, stance.anchor, stance.angle) }
        : [],
    ),
  );
  return {
    stance,
    blocks,
    thickness: Math.ceil(largest(blocks.flat(), (block) => (block ? depthOf(block, stance) : 0))),
    overhang: [
      Math.ceil(largest(placed, ({ at, corners }) => -at - reachOf(corners, stance.along)[0])),
      Math.ceil(largest(placed, ({ at, corners }) => at + reachOf(corners, stance.along)[1] - room.length)),
    ],
    isThinned: blocks.some((own) => own.includes(null)),
    isShortened,
  };
}

/** The room that the labels need to show whole and at full size, one line each. */
export function roomWanted({ side, rulers, lettering, angles }: LabelTask): Omit<LabelRoom, "overhang"> {
  const blocks = rulers.flatMap(({ texts }) => texts.map((text) => blockOf(linesOf(text), lettering)));
  const size = { width: largest(blocks, ({ width }) => width), height: largest(blocks, ({ height }) => height) + 1 };
  const pitch = (stance: Stance): number => spacing(size, size, stance);
  const best = angles.map((angle) => stanceOf(side, angle)).reduce((a, b) => (pitch(b) < pitch(a) ? b : a));
  return { length: pitch(best) / stepOf(rulers), thickness: depthOf(size, best) };
}

type Setting = Pick<LabelFit, "stance" | "blocks"> & { readonly isShortened?: boolean };

/** Numbers are never cut, and a few level ones read better than many turned ones. */
function fitNumbers({ rulers, lettering }: LabelTask, stances: readonly Stance[], room: LabelRoom): Setting {
  const tries = stances.flatMap((stance) => shrinking(lettering).map((size) => ({ stance, size })));
  let best = { stance: stances[0], blocks: rulers.map(({ texts }) => texts.map((): Block | null => null)), shown: 0 };
  for (const { stance, size } of tries) {
    const set = rulers.map(({ texts }) => texts.map((text) => blockOf(linesOf(text), size)));
    if (set.some((own) => own.some((block) => depthOf(block, stance) > room.thickness))) continue;
    const blocks = set.map((own, r) => thinned(own, rulers[r], stance, room.length));
    const shown = -largest(blocks, (own) => (own.includes(null) ? -Math.min(2, own.filter(Boolean).length) : -2), -2);
    if (shown > best.shown) best = { stance, blocks, shown };
    if (shown === 2) break;
  }
  return best;
}

function fitCategories({ rulers, lettering }: LabelTask, stances: readonly Stance[], room: LabelRoom): Setting {
  const slot = stepOf(rulers) * room.length;
  const texts = rulers.flatMap((ruler) => ruler.texts);
  const [full, ...smaller] = shrinking(lettering);
  // Level labels one size down still read better than turned ones.
  const tries = [
    ...[full, ...smaller.slice(0, 1)].map((size) => ({ stance: stances[0], size })),
    ...[full, ...smaller].flatMap((size) => stances.map((stance) => ({ stance, size }))),
  ];
  for (const { stance, size } of tries) {
    const blocks = wrappedAll(texts, size, blockRoom(stance, slot, size, room));
    if (blocks) return { stance, blocks: dealt(blocks, rulers) };
  }

  const [stance, size] = [stances[stances.length - 1], smallest(lettering)];
  const least = {
    width: Math.min(
      4 * size.font.size,
      largest(texts.slice(0, 100), (text) => blockOf([text], size).width),
    ),
    height: heightOf(1, size),
  };
  const stride = Math.ceil(spacing(least, least, stance) / slot - 1e-9);
  const kept = rulers.flatMap((ruler) => ruler.texts.filter((_, i) => i % stride === 0));
  const fitted = shortenedAll(kept, size, blockRoom(stance, slot * stride, size, room));
  const isShortened = fitted.some((block, i) => block?.lines[0] !== kept[i]);
  let next = 0;
  return {
    stance,
    isShortened,
    blocks: rulers.map((ruler) => ruler.texts.map((_, i) => (i % stride === 0 ? fitted[next++] : null))),
  };
}

/** The size that a category's label may have. */
function blockRoom({ slant }: Stance, slot: number, lettering: Lettering, { thickness, overhang }: LabelRoom): Size {
  const tallest = heightOf(MOST_LINES, lettering);
  if (slant === 0) return { width: slot - SPACE, height: Math.min(thickness, tallest) };
  if (slant === 1) return { width: thickness, height: Math.min(slot, tallest) };
  const [run, height] = [Math.sqrt(1 - slant ** 2), Math.min(slot * slant, heightOf(1, lettering))];
  return { width: Math.min((thickness - height * run) / slant, (overhang + slot / 2 - height) / run), height };
}

function dealt<T>(items: readonly T[], rulers: readonly Ruler[]): T[][] {
  let next = 0;
  return rulers.map(({ texts }) => items.slice(next, (next += texts.length)));
}

/** The least distance between neighbouring ticks, as a fraction of the axis. */
function stepOf(rulers: readonly Ruler[]): number {
  const steps = rulers.flatMap(({ places }) => places.slice(1).map((place, i) => Math.abs(place - places[i])));
  return Math.max(1e-9, -largest(steps, (step) => -step, -1));
}

function depthOf(block: Size, { anchor, angle, outward }: Stance): number {
  const [near, far] = reachOf(cornersOf(block, anchor, angle), outward);
  return far - near;
}

/** The distance along the axis at which two labels clear each other. */
function spacing(a: Size, b: Size, { slant }: Stance): number {
  if (slant === 0) return (a.width + b.width) / 2 + SPACE;
  return Math.min((a.height + b.height) / 2 / slant, (Math.max(a.width, b.width) + SPACE) / Math.sqrt(1 - slant ** 2));
}

/** Every label, or every second, or third, and so on: the first choice in which all clear each other. */
function thinned(blocks: readonly Block[], { places, texts }: Ruler, stance: Stance, length: number): (Block | null)[] {
  const zero = Math.max(
    0,
    texts.findIndex((text) => typeof text === "string" && /^0(\.0*)?$/.test(text)),
  );
  const clear = (i: number, j: number): boolean =>
    blocks[i].width * blocks[j].width === 0 ||
    Math.abs(places[j] - places[i]) * length >= spacing(blocks[i], blocks[j], stance) + (stance.slant * SPACE) / 2;
  const isEven =
    stepOf([{ places, texts }]) * (places.length - 1) > 0.8 * Math.abs(places[places.length - 1] - places[0]);
  if (!isEven) {
    let last = -1;
    return blocks.map((block, i) => (last < 0 || clear(last, i) ? ((last = i), block) : null));
  }
  for (let stride = 1; ; stride++) {
    const isKept = (i: number): boolean => (i - zero) % stride === 0;
    if (blocks.every((_, i) => !isKept(i) || i + stride >= blocks.length || clear(i, i + stride)))
      return blocks.map((block, i) => (isKept(i) ? block : null));
  }
}
