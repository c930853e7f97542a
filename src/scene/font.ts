/** A family of fonts, with the widths that text is laid out from. */
export interface Typeface {
  /** The CSS `font-family` list that draws it. */
  readonly family: string;
  /** The advance of a character in ems, or `undefined` if the typeface lacks it. @internal */
  advance(codePoint: number, bold: boolean, italic: boolean): number | undefined;
  /** Whether the advances are guesses, so that text has to be fitted to them. @internal */
  readonly estimated?: boolean;
  /** The font files of a typeface that brings its own, and the family name that they are installed under. @internal */
  readonly files?: { readonly name: string; readonly faces: Faces<Uint8Array> };
}

export interface Font {
  readonly typeface: Typeface;
  /** In CSS pixels. */
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Something for each face of a family. */
export interface Faces<T> {
  readonly regular: T;
  /** A face that is not given is drawn as the nearest that is. */
  readonly bold?: T;
  /** For `font: 3`. */
  readonly italic?: T;
  /** For `font: 4`. */
  readonly boldItalic?: T;
}

export type FaceName = keyof Faces<unknown>;

/** The face for a style, or the nearest to it among `faces`. */
export function faceName(bold: boolean, italic: boolean, faces?: Faces<unknown>): FaceName {
  if (bold && italic && (!faces || faces.boldItalic)) return "boldItalic";
  if (bold && (!faces || faces.bold)) return "bold";
  return italic && (!faces || faces.italic) ? "italic" : "regular";
}
