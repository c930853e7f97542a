// A TrueType font embedded as a composite font (ISO 32000-1, section 9.7), with a map back to Unicode for selection.
import { contentHash } from "../../scene/hash.ts";
import { readFont, type FontFile } from "../../scene/truetype.ts";
import { decimal } from "../decimal.ts";
import { utf16Hex, type PdfObjects } from "./objects.ts";
import { subsetFont } from "./subset.ts";

/** Scripts whose letters are set one after another from left to right, with no shaping. */
const UNSHAPED = /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}]*$/u;

export class PdfFont {
  /** Its name in a page's content. */
  readonly key: string;
  private readonly name: string;
  private readonly file: FontFile;
  /** The code of each character in use, from 1. */
  private readonly codes = new Map<string, number>();

  constructor(key: string, name: string, bytes: Uint8Array) {
    this.key = key;
    this.name = name.replace(/[^\w-]/g, "");
    this.file = readFont(bytes);
  }

  get isUsed(): boolean {
    return this.codes.size > 0;
  }

  get isEmbeddable(): boolean {
    return this.file.tables.has("glyf") && this.file.tables.has("loca");
  }

  canSet(text: string): boolean {
    return UNSHAPED.test(text) && [...text].every((character) => this.glyphOf(character) !== 0);
  }

  /** The text as a PDF string in this font, and its width in ems. */
  encode(text: string): { string: string; width: number } {
    let [hex, width] = ["", 0];
    for (const character of text) {
      if (!this.codes.has(character)) this.codes.set(character, this.codes.size + 1);
      hex += codeHex(this.codes.get(character)!);
      width += this.file.advance(this.glyphOf(character));
    }
    return { string: `<${hex}>`, width };
  }

  /** Adds the font, with the characters encoded so far, and returns its reference. */
  embed(objects: PdfObjects): string {
    const characters = [...this.codes.keys()];
    const glyphs = [0, ...characters.map((character) => this.glyphOf(character))];
    const tag = contentHash(characters.join(""))
      .slice(-6)
      .replace(/\d/g, (digit) => "ABCDEFGHIJ"[+digit])
      .toUpperCase();
    const name = `/${tag}+${this.name}`;
    const widths = glyphs.map((glyph) => decimal(1000 * this.file.advance(glyph))).join(" ");
    const glyphMap = objects.addStream(Buffer.from(glyphs.map(codeHex).join(""), "hex"));
    const font = objects.add(
      `<</Type/Font/Subtype/CIDFontType2/BaseFont${name}/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>` +
        `/FontDescriptor ${this.describe(objects, name, glyphs)}/W[0[${widths}]]/CIDToGIDMap ${glyphMap}>>`,
    );
    const toUnicode = objects.addStream(unicodeMap(characters));
    return objects.add(
      `<</Type/Font/Subtype/Type0/BaseFont${name}/Encoding/Identity-H/DescendantFonts[${font}]/ToUnicode ${toUnicode}>>`,
    );
  }

  private describe(objects: PdfObjects, name: string, glyphs: readonly number[]): string {
    const { tables, unitsPerEm } = this.file;
    const metric = (tag: string, at: number): number => Math.round((1000 * tables.get(tag)!.getInt16(at)) / unitsPerEm);
    const bounds = [36, 38, 40, 42].map((at) => metric("head", at)).join(" ");
    const subset = subsetFont(this.file, glyphs);
    return objects.add(
      `<</Type/FontDescriptor/FontName${name}/Flags 4/FontBBox[${bounds}]/ItalicAngle 0/StemV 80/CapHeight 700` +
        `/Ascent ${metric("hhea", 4)}/Descent ${metric("hhea", 6)}/FontFile2 ${objects.addStream(subset, `/Length1 ${subset.length}`)}>>`,
    );
  }

  private glyphOf(character: string): number {
    return this.file.glyph(character.codePointAt(0)!);
  }
}

function codeHex(code: number): string {
  return code.toString(16).padStart(4, "0");
}

function unicodeMap(characters: readonly string[]): string {
  const pairs = characters.map((character, i) => `<${codeHex(i + 1)}> <${utf16Hex(character)}>`);
  const lines = [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
  ];
  // A section may hold 100 pairs.
  for (let i = 0; i < pairs.length; i += 100) {
    const section = pairs.slice(i, i + 100);
    lines.push(`${section.length} beginbfchar`, ...section, "endbfchar");
  }
  return [...lines, "endcmap CMapName currentdict /CMap defineresource pop end end"].join("\n");
}
