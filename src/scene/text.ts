// Text is measured from tables of widths, never on a canvas, so that layout is the same on every host.
import type { Font } from "./font.ts";
import type { TextMark } from "./marks.ts";

/** A stretch of a label in one style. */
export interface Span {
  readonly text: string;
  readonly italic?: boolean;
  readonly bold?: boolean;
  readonly shift?: "super" | "sub";
}

/** One line of text. */
export type Text = string | readonly Span[];

const LINE_HEIGHT = 1.15;
/** Ems from the top of a line's box to its baseline. This centres digits and capitals. */
export const BASELINE = 0.93;
const SCRIPT_SIZE = 0.72;
const RISE = { super: 0.38, sub: -0.16 };

export function plainText(text: Text): string {
  return typeof text === "string" ? text : text.map((span) => span.text).join("");
}

export function textWidth(text: Text, font: Font): number {
  return typeset(text, font).reduce((sum, piece) => sum + piece.width, 0);
}

/** The height of a line's box. */
export function textHeight(font: Font): number {
  return LINE_HEIGHT * font.size;
}

/** The corners of label `i` when its anchor is at the pixel `px`, `py`: clockwise from the text's own top left. */
export function textCorners(mark: TextMark, i: number, px: number, py: number): [number, number][] {
  const [width, height] = [textWidth(mark.labels[i], mark.font), textHeight(mark.font)];
  const [left, top] = [-mark.anchor[0] * width, -mark.anchor[1] * height];
  const radians = (mark.angle * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const corner = (x: number, y: number): [number, number] => [px + x * cos + y * sin, py - x * sin + y * cos];
  return [corner(left, top), corner(left + width, top), corner(left + width, top + height), corner(left, top + height)];
}

/** A span, ready to draw. */
export interface Piece {
  /** Free of control characters. */
  readonly text: string;
  readonly font: Font;
  /** Pixels above the baseline. */
  readonly rise: number;
  readonly width: number;
  /** Whether the width is partly a guess, which the drawing must be fitted to. */
  readonly estimated: boolean;
}

/** The pieces of a label, from left to right. */
export function typeset(text: Text, font: Font): Piece[] {
  if (typeof text === "string") return [measure(text, font, 0)];
  return text.map(({ text, bold = font.bold, italic = font.italic, shift }) => {
    const size = shift ? font.size * SCRIPT_SIZE : font.size;
    return measure(text, { typeface: font.typeface, size, bold, italic }, shift ? RISE[shift] * font.size : 0);
  });
}

function measure(raw: string, font: Font, rise: number): Piece {
  const text = printable(raw);
  let ems = 0;
  let estimated = font.typeface.estimated ?? false;
  for (const character of text) {
    const advance = font.typeface.advance(character.codePointAt(0)!, font.bold, font.italic);
    estimated ||= advance === undefined;
    ems += advance ?? estimatedAdvance(character);
  }
  return { text, font, rise, width: ems * font.size, estimated };
}

/** Tabs and line breaks become spaces. Other controls, and what XML cannot hold, are dropped. */
export function printable(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text
    .replace(/[\t-\r\x85\u2028\u2029]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\xad\ufffe\uffff]/gu, "")
    .normalize();
}

/** Room, in ems, for a character that some other font will have to draw. */
function estimatedAdvance(character: string): number {
  if (/[\p{Mn}\p{Me}\p{Cf}\p{Emoji_Modifier}]/u.test(character)) return 0;
  if (/\p{Extended_Pictographic}/u.test(character)) return 1.25;
  if (/\p{Script=Arabic}/u.test(character)) return 0.6;
  // Alphabets come before U+2000. After it are symbols and the square characters of East Asia.
  return character.codePointAt(0)! < 0x2000 ? 0.75 : 1;
}
