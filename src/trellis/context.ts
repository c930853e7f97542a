// What panel and prepanel functions are given. The built-in ones use nothing else.
import type { Value } from "../data/column.ts";
import type { Drawing, SizedDrawing } from "../scene/drawing.ts";
import type { Label } from "../scene/math.ts";
import type { Limits } from "../scene/scene.ts";
import type { Style } from "../scene/style.ts";

/** How the values of an axis become its coordinates. */
export interface AxisScale {
  readonly kind: "number" | "date" | "category";
  /** The labels of the categories at 1, 2, and so on. Empty on other axes. */
  readonly categories: readonly string[];
  /** The base of a logarithmic axis. */
  readonly log: number | null;
  /** The coordinate of a value in its original units, or `NaN` if the axis cannot show it. */
  position(value: number | Date | string): number;
  /** The number, in its original units, at a coordinate. */
  value(position: number): number;
}

export interface PanelAxis extends AxisScale {
  /** The coordinates of the ticks. */
  readonly ticks: readonly number[];
  /** A label for each tick. */
  readonly labels: readonly Label[];
  /** The coordinates of its ends. */
  readonly limits: Limits;
}

/** A place in a matrix of plots. */
export interface Pair {
  /** The numbers, from 0, of the variables along y and along x. */
  readonly row: number;
  readonly column: number;
  /** Their names. */
  readonly x: string;
  readonly y: string;
}

/** One packet: the rows that share a level of each conditioning variable. */
export interface PacketData {
  /** Categories as 1…n, logs already taken, dates in milliseconds, and missing values as `NaN`. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The response of `z ~ x * y`. In other displays it is all missing. */
  readonly z: Float64Array;
  /** The row of the data, from 0 and before `subset`, that each value came from. */
  readonly subscripts: readonly number[];
  /** A column or expression, for these rows. Missing numbers are `NaN`, and other missing values `null`. */
  column<T extends Value = Value>(expression: string): T[];
  /** The packet's number, from 0, with the first conditioning variable running fastest. */
  readonly packet: number;
  /** The packet's level of each conditioning variable. */
  readonly levels: readonly string[];
  /** The groups that have rows here. A plot without groups has one, whose label is `null`. */
  readonly groups: readonly (PacketData & Group<PacketData>)[];
  /** How many groups the whole plot has. */
  readonly groupCount: number;
  /** Only the displays of `z ~ x * y` have a z axis. All panels share it. */
  readonly axes: { readonly x: AxisScale; readonly y: AxisScale; readonly z?: AxisScale };
  /** The plot's options, with its `panelOptions` laid over them. */
  readonly options: Readonly<Record<string, unknown>>;
  /** Adds to the plot's warnings, naming this packet. */
  warn(message: string): void;
  /** A number from 0 up to 1. The sequence is fixed by the plot's `seed`. */
  random(): number;
}

/** What sets a group apart from the packet that it is part of. */
export interface Group<Parent> {
  readonly label: string | null;
  /** Its place among the plot's groups, from 0 up to `groupCount`. */
  readonly index: number;
  /** Its place among all levels of the grouping variable, used or not. */
  readonly level: number;
  readonly parent: Parent;
  /** Where its values are in the parent's `x` and `y`, or `null` when it is the whole packet. */
  readonly positions: Uint32Array | null;
}

/** A packet, with the means to draw in its panel. */
export interface PanelContext extends PacketData, Drawing {
  /** The panel's place in drawing order, from 0. It differs from `packet` when the panels are rearranged. */
  readonly panelNumber: number;
  /** Each group draws in its own style unless told otherwise, and the key shows what it drew. */
  readonly groups: readonly PanelGroup[];
  readonly axes: { readonly x: PanelAxis; readonly y: PanelAxis; readonly z?: PanelAxis };
  /** In `splom`, which two variables these are. */
  readonly pair?: Pair;
  /** A group's style. Without groups, the styles that the plot's options set, for these rows. */
  readonly style: Style;
  /** Puts off some drawing until the panel's size in pixels is known. It is done again for each size of output. */
  atSize(draw: (drawing: SizedDrawing) => void): void;
}

export type PanelGroup = PanelContext & Group<PanelContext>;

export type PanelFunction = (p: PanelContext) => void;

/** What a packet needs of its panel. What is left out comes from the display's own prepanel function. */
export interface PrepanelResult {
  /** Coordinates that the axis must span. A pair from high to low reverses it, and strings label 1…n. */
  readonly xlim?: ArrayLike<number | Date | string | null> | null;
  /** The same as `xlim`, for the y axis. */
  readonly ylim?: ArrayLike<number | Date | string | null> | null;
  /** The steps that `aspect: "xy"` banks to 45°. */
  readonly dx?: ArrayLike<number> | number;
  /** The rise of each step of `dx`. */
  readonly dy?: ArrayLike<number> | number;
}

export type PrepanelFunction = (p: PacketData) => PrepanelResult | void;
