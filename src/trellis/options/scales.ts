import {
  boolean,
  callback,
  type Check,
  date,
  either,
  fields,
  isList,
  listOf,
  number,
  numberWhere,
  oneOf,
  oneOrMany,
  orNull,
  positive,
  type Schema,
  string,
  whole,
} from "../../base/check.ts";
import type { Drawing } from "../../scene/drawing.ts";
import { label, type Label } from "../../scene/math.ts";
import type { Limits } from "../../scene/scene.ts";
import { textSchema, type TextStyle } from "../../scene/style.ts";
import type { AxisScale } from "../context.ts";

/**
 * Which panels share limits: all ("same"), none ("free"), those of a "row" or a "column", or none but with equal
 * ranges ("sliced").
 */
export type Relation = "same" | "free" | "sliced" | "row" | "column";

/** A number in original units, a date, a date as ISO text, or a category's label. */
export type AxisValue = number | Date | string;

/** The two ends, of which `null` is left to the data. On a category axis, also the categories to show. */
export type AxisLimits = readonly (AxisValue | null)[];

/** One value for both sides, or one for the left or bottom and one for the right or top. */
type BySide<T> = T | readonly T[];

export interface AxisOptions extends Omit<TextStyle, "cex"> {
  /** The default is "same". */
  readonly relation?: Relation;
  /** The same as `xlim` or `ylim`. */
  readonly limits?: AxisLimits | readonly (AxisLimits | null)[];
  /** Where the ticks go, or a list of such lists, recycled over the packets. `null` gives no ticks. */
  readonly at?: AxisValue | ArrayLike<AxisValue> | readonly (ArrayLike<AxisValue> | null)[] | null;
  /** A label for each of `at` or for each category, or a list of such lists. `false` gives bare ticks. */
  readonly labels?: boolean | readonly Label[] | readonly (readonly Label[] | null)[] | null;
  /** About how many intervals the ticks make. The default follows the size of the panels. */
  readonly tickNumber?: number;
  /** `false` leaves the axis out. */
  readonly draw?: boolean;
  /**
   * The labelled sides of each row or column, recycled: 0 is none, 1 left or bottom, 2 right or top, and 3 both.
   * `true`, the default except for categories, is `[1, 2]`.
   */
  readonly alternating?: boolean | BySide<0 | 1 | 2 | 3>;
  /** The length of ticks, as a multiple of the usual one. Negative ones point inward. */
  readonly tck?: BySide<number>;
  /** The angle of the labels, in degrees counterclockwise. By default they turn only if they must. */
  readonly rot?: BySide<number>;
  /** The size of the labels, as a multiple of the usual one. */
  readonly cex?: BySide<number>;
  /** Drops letters from the labels, down to `minlength`, while keeping them distinct. */
  readonly abbreviate?: boolean;
  /** The default is 4. */
  readonly minlength?: number;
  /** "r", the default, pads the range of the data. "i" does not. */
  readonly axs?: "r" | "i";
  /** Takes logarithms to this base. `true` is 10. */
  readonly log?: boolean | number | "e";
  /** `true` spaces the ticks of a log axis evenly. `false` also puts them at 2 and 5. By default the range decides. */
  readonly equispacedLog?: boolean;
  /** A d3-format or d3-time-format specifier, or a function of a tick's number or, on a date axis, its `Date`. */
  readonly format?: string | ((value: number & Date) => Label);
}

/** Options for both axes, with those of `x` and `y` laid over them. */
export interface Scales extends AxisOptions {
  /** For the x axis alone. A string is its `relation`. */
  readonly x?: AxisOptions | Relation;
  /** For the y axis alone. A string is its `relation`. */
  readonly y?: AxisOptions | Relation;
}

/** Ticks in the coordinates of the panel, each with its label. */
export interface Ticks {
  readonly ticks: readonly number[];
  readonly labels: readonly Label[];
}

/** The default ticks of an axis. */
export interface AxisTicks extends Ticks, AxisScale {
  readonly limits: Limits;
  /** `null` when several packets share the axis. */
  readonly packet: number | null;
}

/** Changes to the default ticks. New `ticks` without `labels` are labelled in the usual way. */
export interface AxisComponents extends Partial<Ticks> {
  /** Shorter ticks, which have no labels. */
  readonly minorTicks?: readonly number[];
  /** Other ticks for the top or right side, or `false` for none. */
  readonly opposite?: Ticks | false;
}

export type Side = "bottom" | "left" | "top" | "right";

/** One side of one panel. It draws in the panel's coordinates, and is not cut off at the panel's edge. */
export interface AxisContext extends Drawing, Ticks {
  readonly side: Side;
  readonly packet: number;
  /** Whether this side would have labels. */
  readonly labelled: boolean;
  /** Draws the usual ticks and labels. */
  drawDefault(): void;
}

/** A list, or a list of lists. */
function listOrLists(item: Check, what: string, least: number): Check {
  const flat = listOf(item, least);
  const nested = listOf(orNull(flat), 1);
  return {
    takes: `${what}, or a list of those`,
    fits: flat.fits,
    inside: (value, name) => (isNested(value) ? nested : flat).inside?.(value, name),
  };
}

export function isNested(value: unknown): boolean {
  return Array.isArray(value) && value.some(isList);
}

const relation = oneOf("same", "free", "sliced", "row", "column");
const axisValue = either(number, date, string);

export const limitsCheck: Check = listOrLists(orNull(axisValue), "the two ends, such as [0, 100]", 1);

export const axisSchema: Schema<AxisOptions> = {
  ...textSchema,
  relation,
  limits: limitsCheck,
  at: orNull(either(listOrLists(axisValue, "a list of values", 0), axisValue)),
  labels: orNull(either(listOrLists(label, "a list of labels", 0), boolean)),
  tickNumber: whole(1, 1000),
  draw: boolean,
  alternating: either(boolean, oneOrMany(whole(0, 3))),
  tck: oneOrMany(
    numberWhere("a number from -20 to 20", (length) => Math.abs(length) <= 20),
    1,
    2,
  ),
  rot: oneOrMany(number, 1, 2),
  cex: oneOrMany(positive, 1, 2),
  abbreviate: boolean,
  minlength: whole(1),
  axs: oneOf("r", "i"),
  log: either(
    boolean,
    numberWhere("a base above 1", (base) => base > 1),
    oneOf("e"),
  ),
  equispacedLog: boolean,
  format: either(string, callback),
};

const axisCheck = either(fields(axisSchema), relation);

export const scalesCheck: Check = either(fields<Scales>({ ...axisSchema, x: axisCheck, y: axisCheck }), relation);

const ticksSchema: Schema<Ticks> = { ticks: listOf(number), labels: listOf(label) };

export const componentsSchema: Schema<AxisComponents> = {
  ...ticksSchema,
  minorTicks: listOf(number),
  opposite: either(fields(ticksSchema, ["ticks", "labels"]), oneOf(false)),
};
