// The key to the colours that stand for z: a bar of equal bands.
import {
  type Check,
  either,
  fields,
  fraction,
  listOf,
  number,
  oneOf,
  orNull,
  positive,
  whole,
} from "../../base/check.ts";
import { label, type Label } from "../../scene/math.ts";
import { type Paint, textSchema, type TextStyle } from "../../scene/style.ts";
import type { Side } from "../options/scales.ts";

export interface ColorKeyOptions {
  /** The default is "right". */
  readonly space?: Side;
  /** The default is the name of z. `null` is no title. */
  readonly title?: Label | null;
  /** The thickness of the bar, in characters. The default is 2. */
  readonly width?: number;
  /** The length of the bar, as a fraction of the panels' side. */
  readonly height?: number;
  /** About how many intervals the ticks make. */
  readonly tickNumber?: number;
  /** A label for each of the plot's `at`, or where the ticks go, with their labels and style. */
  readonly labels?: readonly Label[] | ColorKeyLabels;
}

export interface ColorKeyLabels extends TextStyle {
  /** The values of z that get ticks. */
  readonly at?: readonly number[];
  /** A label for each of those. */
  readonly labels?: readonly Label[];
}

export const colorKeyCheck = (): Check =>
  fields<ColorKeyOptions>({
    space: oneOf("top", "bottom", "left", "right"),
    title: orNull(label),
    width: positive,
    height: fraction,
    tickNumber: whole(1, 100),
    labels: either(listOf(label), fields<ColorKeyLabels>({ ...textSchema, at: listOf(number), labels: listOf(label) })),
  });

export interface ColorKey {
  readonly kind: "colors";
  readonly options: ColorKeyOptions;
  /** From low to high, each with the values that it stands for in words. */
  readonly bands: readonly { readonly color: Paint; readonly label: string }[];
  /** Places are fractions of the bar's length. */
  readonly ticks: readonly { readonly place: number; readonly label: Label }[];
  readonly style: TextStyle;
}
