// From bytes in any encoding to text whose lines end in "\n".
import { TrellisError } from "../../base/error.ts";
import { joined, total } from "../../base/lists.ts";
import { peek } from "../bytes.ts";
import type { Chunks } from "../input.ts";
import type { Reading } from "../reading.ts";

/** The encoding that a byte-order mark declares, or UTF-16 if every other byte is zero. */
export function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return "utf-8";
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const start = head.subarray(0, 200);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, i) => i % 2 === side && byte === 0).length);
  if (Math.max(even, odd) <= start.length / 5 || Math.min(even, odd) > start.length / 50) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

export function lineBreaksIn(text: string): number {
  let breaks = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) breaks++;
  return breaks;
}

/**
 * Text without a mark is UTF-8 for as long as it can be. If its first bytes beyond ASCII are not, however far in they
 * come, they decide its code page.
 */
export async function* decode(bytes: Chunks, reading: Reading): AsyncGenerator<string> {
  const [head, chunks] = await peek(bytes, (parts) => total(parts, ({ length }) => length) >= 200);
  const known = markedEncoding(joined(Uint8Array, head)) ?? reading.encoding;
  let decoder = new TextDecoder(known, { fatal: true });
  let [isSettled, afterReturn, line] = [known !== undefined, false, 1];

  const attempt = (chunk?: Uint8Array): string | undefined => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      return undefined;
    }
  };
  const undecodable = (chunk?: Uint8Array): TrellisError => {
    const [before] = new TextDecoder(decoder.encoding).decode(chunk).split("\ufffd");
    return new TrellisError(
      "bad-data",
      `Line ${line + lineBreaksIn(before.replace(/\r\n?/g, "\n"))} has bytes that are not ${decoder.encoding}. Save the file as UTF-8, or name its encoding, as with ${reading.spell("encoding", "windows-1252")}.`,
    );
  };

  for await (const chunk of known ? chunks : wholeCharacters(chunks)) {
    let text = attempt(chunk);
    if (text === undefined && !isSettled) {
      const { guessCodePage } = await import("./code-page.ts");
      decoder = new TextDecoder(guessCodePage(chunk, reading), { fatal: true });
      isSettled = true;
      text = attempt(chunk);
    }
    if (text === undefined) throw undecodable(chunk);
    isSettled ||= text.length !== chunk.length;
    if (text === "") continue;
    const rest = afterReturn && text[0] === "\n" ? text.slice(1) : text;
    afterReturn = text.endsWith("\r");
    const lines = rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
    line += lineBreaksIn(lines);
    yield lines;
  }
  if (attempt() === undefined) throw undecodable();
}

/** No code page uses a byte below this inside a character. */
const ALWAYS_ASCII = 0x30;
const LEAST_CHUNK = 16_384;
const MOST_HELD = 1e6;

/** Cuts only between characters, and holds small chunks back so that a guess has enough to go on. */
async function* wholeCharacters(chunks: Chunks): Chunks {
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    held = held.length > 0 ? joined(Uint8Array, [held, chunk]) : chunk;
    if (held.length < LEAST_CHUNK) continue;
    const end = held.length > MOST_HELD ? held.length : held.findLastIndex((byte) => byte < ALWAYS_ASCII) + 1;
    yield held.subarray(0, end);
    held = held.subarray(end);
  }
  yield held;
}
