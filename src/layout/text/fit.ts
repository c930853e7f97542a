// Fits text to its room: it wraps, then shrinks to a readable floor, and only then is shortened.
import { type Lettering, resized } from "../../scene/lettering.ts";
import { plainText, type Text } from "../../scene/text.ts";
import type { Size } from "../../trellis/grid.ts";
import { type Block, blockOf } from "./block.ts";
import { shorten } from "./shorten.ts";
import { wrap } from "./wrap.ts";

/** The smallest readable size, in pixels. */
export const FLOOR = 8;

/** A lettering, and then ever smaller ones down to the floor. */
export function shrinking(lettering: Lettering): Lettering[] {
  const { size } = lettering.font;
  return size <= FLOOR
    ? [lettering]
    : [lettering, ...shrinking(resized(lettering, Math.max(FLOOR, Math.min(size - 1, Math.round(size * 0.9)))))];
}

export function smallest(lettering: Lettering): Lettering {
  return resized(lettering, Math.min(FLOOR, lettering.font.size));
}

export function isWithin(block: Size, room: Size): boolean {
  return block.width <= room.width + 1e-6 && block.height <= room.height + 1e-6;
}

/** Every text wrapped to the room, or `null` if any does not fit. */
export function wrappedAll(texts: readonly Text[], lettering: Lettering, room: Size): Block[] | null {
  const blocks: Block[] = [];
  for (const text of texts) {
    const block = blockOf(wrap(text, lettering.font, room.width), lettering);
    if (!isWithin(block, room)) return null;
    blocks.push(block);
  }
  return blocks;
}

/** Every text made to fit in one lettering, by whatever it takes. `null` for one that nothing can be left of. */
export function shortenedAll(texts: readonly Text[], lettering: Lettering, room: Size): (Block | null)[] {
  const set = (text: Text): Block =>
    blockOf(wrap(text, lettering.font, room.width, room.width > 5 * lettering.font.size), lettering);
  const plain = texts.map((text) => plainText(text).replace(/\s+/g, " "));
  const short = shorten(plain, (text) => isWithin(set(text), room));
  return texts.map((text, i) => {
    const whole = set(text);
    return isWithin(whole, room) ? whole : short[i] === null ? null : set(short[i]);
  });
}

/** Texts that share a size, each fitted to the same room. */
export function fitAll(texts: readonly Text[], lettering: Lettering, room: Size): (Block | null)[] {
  for (const smaller of shrinking(lettering)) {
    const blocks = wrappedAll(texts, smaller, room);
    if (blocks) return blocks;
  }
  return shortenedAll(texts, smallest(lettering), room);
}

/** Whether the blocks of different texts all show, and can be told apart. */
export function areDistinct(blocks: readonly (Block | null)[]): boolean {
  return (
    !blocks.includes(null) &&
    new Set(blocks.map((block) => block?.lines.map(plainText).join("\n"))).size === blocks.length
  );
}
