/** A family of fonts, with the widths that text is laid out from. */
export interface Typeface {
  /** The CSS `font-family` list that draws it. */
  readonly family: string;
  /** The advance of a character in ems, or `undefined` if the typeface lacks it. */
  advance(codePoint: number, bold: boolean, italic: boolean): number | undefined;
}

export interface Font {
  readonly typeface: Typeface;
  /** In CSS pixels. */
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
}
