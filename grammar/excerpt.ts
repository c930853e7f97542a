import { TrellisError, type ErrorCode } from "../src/base/error.ts";
import type { Span } from "./tree.ts";

/** How many characters of a long formula are shown on each side of the place. */
const CONTEXT = 60;

/** An error whose message ends with the source, and carets under the span. */
export function errorIn(
  source: string,
  span: Span,
  code: ErrorCode,
  message: string,
  options?: { cause?: unknown },
): TrellisError {
  return new TrellisError(code, `${message}\n\n${excerpt(source, span)}`, options);
}

function excerpt(source: string, { start, end }: Span): string {
  const from = Math.max(0, start - CONTEXT);
  const to = Math.min(source.length, start + CONTEXT);
  const part = (a: number, b: number): string => source.slice(a, b).replace(/\p{Cc}|\p{Cs}|\s/gu, " ");
  const before = (from > 0 ? "…" : "") + part(from, start);
  const after = part(start, to) + (to < source.length ? "…" : "");
  const carets = "^".repeat(Math.max(1, cellsOf(part(start, Math.min(end, to)))));
  return `  ${before}${after}\n  ${" ".repeat(cellsOf(before))}${carets}`;
}

/** The width of text in a terminal, where accents take no cell and East Asian letters take two. */
function cellsOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{M}/gu, "").replace(wide, "..")].length;
}
