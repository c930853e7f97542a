import {
  callback,
  type Check,
  either,
  fields,
  fraction,
  isRecord,
  number,
  oneOf,
  oneOrMany,
  orNull,
  positive,
  type Schema,
} from "../../base/check.ts";
import type { Drawing } from "../../scene/drawing.ts";
import { label, type Label } from "../../scene/math.ts";
import { textSchema, type TextStyle } from "../../scene/style.ts";

export interface TitleOptions extends TextStyle {
  /** Without it, the style applies to the default title. */
  readonly label?: Label | readonly Label[];
  /** Where the title sits along the panels: a name, or a fraction from the left or bottom. */
  readonly just?: "left" | "center" | "centre" | "right" | "bottom" | "top" | number;
  /** Degrees counterclockwise. Titles at the sides default to 90. */
  readonly rot?: number;
}

/** A title or legend of one's own: a box of this many pixels, drawn with coordinates from 0 to 1. */
export interface Inset {
  readonly width: number;
  readonly height: number;
  readonly draw: (drawing: Drawing) => void;
}

/** A list of labels is spread along the panels, to name columns or rows. `null` is no title. */
export type Title = Label | readonly Label[] | TitleOptions | Inset | null;

export function isInset(value: unknown): value is Inset {
  return isRecord(value) && "draw" in value;
}

export const insetSchema: Schema<Inset> = { width: positive, height: positive, draw: callback };

export const titleCheck: Check = {
  ...orNull(
    either(
      oneOrMany(label),
      { ...fields(insetSchema, ["width", "height", "draw"]), fits: isInset },
      fields<TitleOptions>({
        label: oneOrMany(label),
        ...textSchema,
        just: either(oneOf("left", "center", "centre", "right", "bottom", "top"), fraction),
        rot: number,
      }),
    ),
  ),
  takes: "a string, a math() label, a list of those, an object with a label and its style, or null",
};
