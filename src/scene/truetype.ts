// Reads widths from a TrueType or OpenType file, following the OpenType specification's head, hhea, hmtx and cmap.
import { TrellisError } from "../base/error.ts";

export interface FontFile {
  /** Each table, by its tag. */
  readonly tables: ReadonlyMap<string, DataView>;
  readonly unitsPerEm: number;
  /** The number of a character's glyph, or 0 if it has none. */
  glyph(codePoint: number): number;
  /** The advance of a glyph in ems. */
  advance(glyph: number): number;
}

/** `what` names the file in errors. */
export function readFont(bytes: Uint8Array, what: string = "The font"): FontFile {
  try {
    const tables = readTables(bytes);
    const table = (tag: string): DataView => tables.get(tag) ?? fail(`it has no ${tag} table`);
    if (!tables.has("glyf") && !tables.has("CFF ") && !tables.has("CFF2")) fail("it has no outlines");
    const unitsPerEm = table("head").getUint16(18);
    const metrics = table("hmtx");
    const advances = Array.from({ length: table("hhea").getUint16(34) }, (_, i) => metrics.getUint16(4 * i));
    if (unitsPerEm === 0 || advances.length === 0) fail("it has no widths");
    const glyphs = readCharacterMap(table("cmap"));
    return {
      tables,
      unitsPerEm,
      glyph: (codePoint) => glyphs.get(codePoint) ?? 0,
      advance: (glyph) => advances[Math.min(glyph, advances.length - 1)] / unitsPerEm,
    };
  } catch (cause) {
    const reason = cause instanceof RangeError ? "it is cut short or damaged" : (cause as Error).message;
    const message = `${what} cannot be read: ${reason}. Give the bytes of a .ttf or .otf file.`;
    throw new TrellisError("bad-option", message, { cause });
  }
}

function fail(reason: string): never {
  throw new Error(reason);
}

function readTables(bytes: Uint8Array): Map<string, DataView> {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const tagAt = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
  const kind = tagAt(0);
  if (kind === "wOFF" || kind === "wOF2") fail("it is a compressed web font (WOFF)");
  if (kind === "ttcf") fail("it is a collection of fonts");
  if (!["\0\x01\0\0", "true", "OTTO"].includes(kind)) fail("it is not a font");
  const tables = new Map<string, DataView>();
  for (let i = 0, at = 12; i < file.getUint16(4); i++, at += 16) {
    const [offset, length] = [file.getUint32(at + 8), file.getUint32(at + 12)];
    if (offset + length > bytes.length) throw new RangeError("A table ends after the file.");
    tables.set(tagAt(at), new DataView(bytes.buffer, bytes.byteOffset + offset, length));
  }
  return tables;
}

function readCharacterMap(cmap: DataView): Map<number, number> {
  const byFormat = new Map<number, number>();
  for (let i = 0, at = 4; i < cmap.getUint16(2); i++, at += 8) {
    const [platform, encoding, offset] = [cmap.getUint16(at), cmap.getUint16(at + 2), cmap.getUint32(at + 4)];
    const isUnicode = platform === 0 || (platform === 3 && (encoding === 1 || encoding === 10));
    if (isUnicode) byFormat.set(cmap.getUint16(offset), offset);
  }
  const groups = byFormat.get(12);
  if (groups !== undefined) return readGroups(cmap, groups);
  return readSegments(cmap, byFormat.get(4) ?? fail("it has no Unicode characters"));
}

/** Format 4, for the Basic Multilingual Plane. Segments come in order, so no character is read twice. */
function readSegments(cmap: DataView, start: number): Map<number, number> {
  const glyphs = new Map<number, number>();
  const size = cmap.getUint16(start + 6);
  for (let at = start + 14, code = 0; at < start + 14 + size; at += 2) {
    const last = Math.min(cmap.getUint16(at), 0xfffe);
    const [first, delta, offset] = [1, 2, 3].map((array) => cmap.getUint16(at + 2 + array * size));
    for (code = Math.max(code, first); code <= last; code++) {
      const base = offset === 0 ? code : cmap.getUint16(at + 2 + 3 * size + offset + 2 * (code - first));
      if (offset === 0 || base !== 0) glyphs.set(code, (base + delta) & 0xffff);
    }
  }
  return glyphs;
}

/** Format 12, for all of Unicode. */
function readGroups(cmap: DataView, start: number): Map<number, number> {
  const glyphs = new Map<number, number>();
  for (let i = 0, at = start + 16, code = 0; i < cmap.getUint32(start + 12); i++, at += 12) {
    const [first, last, glyph] = [cmap.getUint32(at), cmap.getUint32(at + 4), cmap.getUint32(at + 8)];
    for (code = Math.max(code, first); code <= Math.min(last, 0x10ffff); code++) glyphs.set(code, glyph + code - first);
  }
  return glyphs;
}
