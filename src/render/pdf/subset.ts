// Cuts a TrueType font down to the glyphs in use, following the OpenType specification's glyf and loca tables.
import type { FontFile } from "../../scene/truetype.ts";

/** The tables that ISO 32000-1 (section 9.9) asks for in an embedded font, in the order of their tags. */
const TABLES = ["cvt ", "fpgm", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "prep"];

/** Glyphs keep their numbers: those not in use are left empty. */
export function subsetFont({ tables }: FontFile, glyphs: Iterable<number>): Uint8Array {
  const bytesOf = (view: DataView): Buffer => Buffer.from(view.buffer, view.byteOffset, view.byteLength);
  const [glyf, loca, head] = ["glyf", "loca", "head"].map((tag) => bytesOf(tables.get(tag)!));
  const isLong = head.readInt16BE(50) === 1;
  const count = Math.floor(loca.length / (isLong ? 4 : 2)) - 1;
  const startOf = (glyph: number): number => (isLong ? loca.readUInt32BE(4 * glyph) : 2 * loca.readUInt16BE(2 * glyph));
  const outlineOf = (glyph: number): Buffer =>
    glyph < count ? glyf.subarray(startOf(glyph), startOf(glyph + 1)) : Buffer.of();

  const kept = new Set([0, ...glyphs]);
  for (const glyph of kept) for (const part of componentsOf(outlineOf(glyph))) kept.add(part);

  const outlines: Buffer[] = [];
  const starts = Buffer.alloc(4 * (count + 1));
  for (let glyph = 0, end = 0; glyph < count; glyph++) {
    if (kept.has(glyph)) end += outlines[outlines.push(padded(outlineOf(glyph))) - 1].length;
    starts.writeUInt32BE(end, 4 * (glyph + 1));
  }
  const longHead = Buffer.from(head);
  longHead.writeInt16BE(1, 50);
  const changed: Record<string, Buffer> = { glyf: Buffer.concat(outlines), loca: starts, head: longHead };
  return assemble(
    TABLES.filter((tag) => tables.has(tag)).map((tag) => [tag, changed[tag] ?? bytesOf(tables.get(tag)!)]),
  );
}

const WORD_OFFSETS = 0x01;
const ONE_SCALE = 0x08;
const MORE_COMPONENTS = 0x20;
const TWO_SCALES = 0x40;
const MATRIX = 0x80;

/** The glyphs that a composite one, such as an accented letter, is put together from. */
function componentsOf(outline: Buffer): number[] {
  const components: number[] = [];
  let more = outline.length > 10 && outline.readInt16BE(0) < 0;
  for (let at = 10; more && at + 4 <= outline.length;) {
    const flags = outline.readUInt16BE(at);
    components.push(outline.readUInt16BE(at + 2));
    at += (flags & WORD_OFFSETS ? 8 : 6) + (flags & ONE_SCALE ? 2 : flags & TWO_SCALES ? 4 : flags & MATRIX ? 8 : 0);
    more = (flags & MORE_COMPONENTS) !== 0;
  }
  return components;
}

function assemble(tables: readonly [string, Buffer][]): Buffer {
  const directory = Buffer.alloc(12 + 16 * tables.length);
  const levels = Math.floor(Math.log2(tables.length));
  const header = [1, 0, tables.length, 16 << levels, levels, 16 * tables.length - (16 << levels)];
  header.forEach((value, i) => directory.writeUInt16BE(value, 2 * i));
  let offset = directory.length;
  const bodies = tables.map(([tag, table], i) => {
    const body = padded(table);
    directory.write(tag, 12 + 16 * i);
    [checksum(body), offset, table.length].forEach((value, j) => directory.writeUInt32BE(value, 16 + 16 * i + 4 * j));
    offset += body.length;
    return body;
  });
  return Buffer.concat([directory, ...bodies]);
}

function padded(bytes: Buffer): Buffer {
  return Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
}

function checksum(table: Buffer): number {
  let sum = 0;
  for (let at = 0; at < table.length; at += 4) sum = (sum + table.readUInt32BE(at)) >>> 0;
  return sum;
}
