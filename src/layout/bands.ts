// Titles and keys are bands about the panels. Room is cut for them from the outside in, and they are then stacked from
// the inside out, so that they hug the panels even when those do not fill the page.
import { clamp } from "../base/lists.ts";
import type { Box } from "../scene/scene.ts";
import type { Size } from "../trellis/grid.ts";
import type { Side } from "../trellis/options/scales.ts";
import type { Sheet } from "./sheet.ts";

export interface Band {
  readonly side: Side;
  readonly thickness: number;
  /** `null` for a band as long as the panels. */
  readonly length: number | null;
  /** Between it and what it encloses. */
  readonly gap: number;
  /** Where it sits along the panels, as a fraction from the left or top. */
  readonly just: number;
  draw(sheet: Sheet, box: Box): void;
}

/** Makes a band that fits in a room, or none. */
export type BandMaker = (room: Size) => Band | null;

/** A band, with the length of the room that it was cut from. */
export interface Cut {
  readonly band: Band;
  readonly span: number;
}

export function isLevel(side: Side): boolean {
  return side === "top" || side === "bottom";
}

/** Gives each band its room in turn, and returns what is left for the panels. */
export function cutBands(page: Size, makers: readonly BandMaker[]): { cuts: Cut[]; room: Size } {
  let room = page;
  const cuts = makers.flatMap((make) => {
    const band = make(room);
    if (!band) return [];
    const { width, height } = room;
    const taken = band.thickness + band.gap;
    room = isLevel(band.side) ? { width, height: height - taken } : { width: width - taken, height };
    return { band, span: isLevel(band.side) ? width : height };
  });
  return { cuts, room };
}

/** The box of each band about `inner`, which holds the `panels`, and the box of the whole. */
export function stackBands(cuts: readonly Cut[], inner: Box, panels: Box): { boxes: Box[]; whole: Box } {
  let whole = inner;
  const boxes = cuts.toReversed().map(({ band, span }) => {
    const { side, thickness, gap, just } = band;
    // A band at the left or right is worked out as one at the top or bottom, with x and y changing places.
    const turn = isLevel(side) ? (box: Box): Box => box : transposed;
    const [around, along] = [turn(whole), turn(panels)];
    const length = band.length ?? along.width;
    const x = clamp(
      Math.round(along.x + (along.width - length) * just),
      around.x + around.width - span,
      around.x + span - length,
    );
    const y = side === "top" || side === "left" ? around.y - gap - thickness : around.y + around.height + gap;
    const box = turn({ x, y, width: length, height: thickness });
    whole = unionOf([whole, box]);
    return box;
  });
  return { boxes: boxes.toReversed(), whole };
}

function transposed({ x, y, width, height }: Box): Box {
  return { x: y, y: x, width: height, height: width };
}

export function unionOf(boxes: readonly Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const [right, bottom] = [
    Math.max(...boxes.map((box) => box.x + box.width)),
    Math.max(...boxes.map((box) => box.y + box.height)),
  ];
  return { x, y, width: right - x, height: bottom - y };
}

export function moved(box: Box, dx: number, dy: number): Box {
  return { ...box, x: box.x + dx, y: box.y + dy };
}

const PLACES: Readonly<Record<string, number>> = { left: 0, bottom: 0, center: 0.5, centre: 0.5, right: 1, top: 1 };

/** A justification, which counts from the left or bottom, as a band's `just`. */
export function justOf(given: string | number | undefined, side: Side): number {
  const share = typeof given === "number" ? given : PLACES[given ?? "center"];
  return isLevel(side) ? share : 1 - share;
}
