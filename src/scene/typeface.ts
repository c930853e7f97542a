import { check, fields, isRecord, where } from "../base/check.ts";
import { arimo } from "./arimo.ts";
import { faceName, type FaceName, type Faces, type Typeface } from "./font.ts";
import { contentHash } from "./hash.ts";
import { readFont } from "./truetype.ts";

/**
 * A typeface from the bytes of TrueType or OpenType files. Text is measured with its widths, and every output draws
 * with it. A style that has no file is drawn in the nearest one that has.
 *
 * @example typeface("Inter", { regular: readFileSync("Inter.ttf"), bold: readFileSync("Inter-Bold.ttf") })
 */
export function typeface(family: string, faces: Faces<Uint8Array | ArrayBuffer>): Typeface {
  checkFamily(family);
  const file = where("the bytes of a .ttf or .otf file", isBytes);
  check(
    faces,
    fields<Faces<unknown>>({ regular: file, bold: file, italic: file, boldItalic: file }, ["regular"]),
    "faces",
  );
  const copies = mapFaces(faces, (bytes) => new Uint8Array(ArrayBuffer.isView(bytes) ? bytes : bytes.slice(0)));
  const fonts = mapFaces(copies, (bytes, face) => readFont(bytes, `The ${face} face of "${family}"`));
  // A name of its own keeps the typeface apart from any other of the same family, installed or not.
  const name = `${bare(family)} ${contentHash(JSON.stringify(mapFaces(copies, contentHash)))}`;
  return {
    family: `"${name}", ${arimo.family}`,
    files: { name, faces: copies },
    advance(codePoint, bold, italic) {
      const font = fonts[faceName(bold, italic, fonts)]!;
      const glyph = font.glyph(codePoint);
      return glyph === 0 ? undefined : font.advance(glyph);
    },
  };
}

const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/;
const MONOSPACE_ADVANCE = 0.602;

/**
 * A family that the host is expected to have, such as "serif", "Georgia" or the list "Menlo, monospace". Its widths
 * are not known, so they are estimated, and text is squeezed where it would be wider.
 */
export function systemTypeface(family: string): Typeface {
  checkFamily(family);
  const names = family.split(",").map(bare).filter(Boolean);
  const isMonospace = /mono|courier|consol|menlo|monaco|\bcode\b/i.test(family);
  const list = names.map((name) => (name === "mono" ? "monospace" : name === "sans" ? "sans-serif" : name));
  const fallback = isMonospace ? `monospace, ${arimo.family}` : arimo.family;
  return {
    family: [...list.map((name) => (GENERIC.test(name) ? name : `"${name}"`)), fallback].join(", "),
    estimated: true,
    advance(codePoint, bold, italic) {
      const advance = arimo.advance(codePoint, bold, italic);
      return advance && isMonospace ? MONOSPACE_ADVANCE : advance;
    },
  };
}

export function isTypeface(value: unknown): value is Typeface {
  return isRecord(value) && typeof value.family === "string" && typeof value.advance === "function";
}

function checkFamily(family: unknown): void {
  const name = where("the name of a font family", (value) => typeof value === "string" && bare(value) !== "");
  check(family, name, "family");
}

/** A name without the characters that would need escaping in CSS. */
function bare(name: string): string {
  return name.replace(/[^\p{L}\p{M}\p{N} _.+-]/gu, "").trim();
}

/** By tag rather than by class, because bytes may come from another realm. */
function isBytes(value: unknown): boolean {
  return /^\[object (Uint8Array|ArrayBuffer)\]$/.test(Object.prototype.toString.call(value));
}

function mapFaces<T, U>(faces: Faces<T>, convert: (value: T, face: FaceName) => U): Faces<U> {
  const optional = (face: FaceName): U | undefined => (faces[face] ? convert(faces[face], face) : undefined);
  const regular = convert(faces.regular, "regular");
  return { regular, bold: optional("bold"), italic: optional("italic"), boldItalic: optional("boldItalic") };
}
