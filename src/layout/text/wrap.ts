import type { Font } from "../../scene/font.ts";
import { linesOf } from "../../scene/record/text.ts";
import { type Span, type Text, textWidth } from "../../scene/text.ts";

// A line may end after a space, after a hyphen, slash or underscore within a word, or between ideographs.
const BREAKS = /(?<=\s)(?=\S)|(?<=\p{L}[-/_])(?=\p{L})|(?<=\p{Ideographic})(?=\p{Ideographic})/u;
const ANYWHERE = /(?=[^\p{M}\s])/u;

/** Lines of about equal length, no wider than `width` unless a word is. With `anywhere`, words break too. */
export function wrap(text: Text, font: Font, width: number, anywhere: boolean = false): Text[] {
  return linesOf(text).flatMap((line) => {
    if (textWidth(line, font) <= width) return [line];
    const spans = typeof line === "string" ? [{ text: line }] : line;
    const words = wordsOf(spans, BREAKS, font).flatMap((word) =>
      anywhere && word.bare > width ? wordsOf(word.spans, ANYWHERE, font) : [word],
    );
    let lines = filled(words, width);
    for (let narrower = width * 0.92; narrower > width / 2; narrower *= 0.92) {
      const tighter = filled(words, narrower);
      if (tighter.length > lines.length) break;
      lines = tighter;
    }
    return lines.map((own) => joined(own, typeof line === "string"));
  });
}

interface Word {
  readonly spans: readonly Span[];
  /** Its width with the space after it, and without. */
  readonly width: number;
  readonly bare: number;
}

function wordsOf(spans: readonly Span[], breaks: RegExp, font: Font): Word[] {
  const words: Span[][] = [[]];
  for (const span of spans) {
    span.text.split(breaks).forEach((text, i) => {
      const last = words[words.length - 1];
      if (i > 0 || /\s$/.test(last.at(-1)?.text ?? "")) words.push([{ ...span, text }]);
      else last.push({ ...span, text });
    });
  }
  return words.map((word) => ({ spans: word, width: textWidth(word, font), bare: textWidth(trimmed(word), font) }));
}

function filled(words: readonly Word[], width: number): Word[][] {
  const lines: Word[][] = [];
  let used = Infinity;
  for (const word of words) {
    if (used + word.bare > width) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(word);
    used += word.width;
  }
  return lines;
}

function trimmed(spans: readonly Span[]): Span[] {
  return spans.map((span, i) => (i === spans.length - 1 ? { ...span, text: span.text.trimEnd() } : span));
}

function joined(words: readonly Word[], isPlain: boolean): Text {
  const spans = trimmed(words.flatMap((word) => word.spans));
  return isPlain ? spans.map(({ text }) => text).join("") : spans;
}
