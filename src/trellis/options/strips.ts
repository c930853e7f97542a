import {
  boolean,
  callback,
  type Check,
  either,
  fields,
  listOf,
  oneOf,
  oneOrMany,
  orNull,
  positive,
  string,
  whole,
} from "../../base/check.ts";
import type { Drawing } from "../../scene/drawing.ts";
import { label, type Label } from "../../scene/math.ts";
import { type OneOrMany, paint, type Paint, textSchema, type TextStyle } from "../../scene/style.ts";

export interface StripOptions {
  /**
   * Whether to show the variable's name; a pair is for factors and for shingles. By default it shows where the levels
   * are numbers or intervals.
   */
  readonly stripNames?: boolean | readonly boolean[];
  /** Whether to show the level; a pair is for factors and for shingles. The default is `true`. */
  readonly stripLevels?: boolean | readonly boolean[];
  /** What stands between the name and the level. */
  readonly sep?: string;
  /** In place of the variables' names: one, or one for each conditioning variable. */
  readonly varName?: Label | readonly Label[];
  /** In place of the levels: a list, or a list (or `null`) for each conditioning variable. */
  readonly factorLevels?: readonly Label[] | readonly (readonly Label[] | null)[];
  /**
   * How a factor's level shows. 1, the default, centres it. 3 also shades its share of the strip. 2 and 4 list all
   * levels and shade this one, 2 without a background. 5 puts the text at the level's share.
   */
  readonly style?: 1 | 2 | 3 | 4 | 5;
  /** The background, or one for each conditioning variable. */
  readonly bg?: OneOrMany<Paint>;
  /** The shading of a shingle's interval or a factor's share. */
  readonly fg?: OneOrMany<Paint>;
}

/** One strip. It draws over the strip's background, with coordinates from 0 to 1. */
export interface StripContext extends Drawing {
  readonly packet: number;
  /** Which conditioning variable this is, from 0, and its name. */
  readonly variable: number;
  readonly name: string;
  /** Which of `levels` this is. */
  readonly level: number;
  readonly levels: readonly string[];
  /** The text that the strip would show by default. */
  readonly label: string;
  /** A shingle's interval. */
  readonly interval: readonly [number, number] | null;
  /** `false` for a strip at the left. */
  readonly horizontal: boolean;
}

/** Draws on a strip, or returns the label for it to show, or both. */
export type StripFunction = (strip: StripContext) => Label | void;

export interface StripText extends TextStyle {
  /** The height of a strip, in lines of text. By default it fits the labels. */
  readonly lines?: number;
  /** Drops letters from the levels, down to `minlength`, while keeping them distinct. */
  readonly abbreviate?: boolean;
  /** The default is 5. */
  readonly minlength?: number;
  /** Ends each abbreviation with a full stop. */
  readonly dot?: boolean;
}

export const stripCheck: Check = either(
  boolean,
  fields<StripOptions>({
    stripNames: oneOrMany(boolean, 1, 2),
    stripLevels: oneOrMany(boolean, 1, 2),
    sep: string,
    varName: oneOrMany(label),
    factorLevels: listOf(orNull(oneOrMany(label)), 1),
    style: oneOf(1, 2, 3, 4, 5),
    bg: oneOrMany(paint),
    fg: oneOrMany(paint),
  }),
  callback,
);

export const stripTextCheck: Check = fields<StripText>({
  ...textSchema,
  lines: positive,
  abbreviate: boolean,
  minlength: whole(1),
  dot: boolean,
});
