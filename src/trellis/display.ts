// A display is a few defaults for the one pipeline.
import type { Check } from "../base/check.ts";
import type { Column, NumericColumn } from "../data/column.ts";
import type { Factor } from "../data/factor.ts";
import type { Shingle } from "../data/shingle.ts";
import type { Table } from "../data/table.ts";
import type { Expression, Formula } from "../formula/parse.ts";
import type { Limits } from "../scene/scene.ts";
import type { Theme } from "../scene/theme.ts";
import type { Axis } from "./axes/axis.ts";
import type { Scale } from "./axes/scale.ts";
import type { PacketData, Pair, PanelFunction, PrepanelFunction } from "./context.ts";
import type { ColorKey } from "./keys/color-key.ts";
import type { Options } from "./options/common.ts";
import type { Split } from "./split/split.ts";

export type Dimension = "x" | "y";

/** A side of the formula, evaluated. The terms of `y1 + y2` are stacked in one column. */
export interface Term {
  readonly expression: Expression;
  readonly label: string;
  readonly column: Column;
}

/** What a display makes of a term. A factor or a shingle makes its axis a category axis. */
export interface Variable {
  readonly column: NumericColumn | Factor | Shingle;
  /** How warnings speak of it. */
  readonly name: string;
  /** The default title of its axis. */
  readonly title: string | null;
  /** The axis that it is drawn along, which need not be the one that it is named for. In a matrix of plots it has none. */
  readonly axis: Dimension | "z" | null;
}

/** The values of `p.x`, `p.y` and `p.z`, and under other names any that subpanels draw. */
export type Variables = Readonly<Record<string, Variable>>;

/** A part of each panel that has axes and variables of its own. Panel functions draw in it as in any panel. */
export interface Subpanel {
  /** Its edges, in the coordinates of the whole panel. */
  readonly across: Limits;
  readonly up: Limits;
  readonly variables: Variables;
  readonly pair: Pair;
  readonly x: Axis;
  /** An axis, or a prepanel function that says what the axis must span. */
  readonly y: Axis | PrepanelFunction;
  readonly panels: readonly (PanelFunction | string)[];
}

export interface Display<O = Options> {
  readonly name: string;
  /** Checks for the options that it takes beyond the common ones. */
  readonly schema: Readonly<Record<string, Check>>;
  /** Common options that it has no use for, each with what to do instead. */
  readonly refuses?: Readonly<Record<string, string>>;
  readonly defaults?: Partial<O>;
  /** Picks out the parts of the formula to evaluate, or throws if it has the wrong shape. */
  sides(formula: Formula, display: string, table: Table, options: O): Readonly<Record<string, Expression>>;
  variables(terms: Readonly<Record<string, Term>>, options: O): Variables;
  /** Those of its own options that change `variables` or `reshape`. */
  readonly splitOptions?: readonly string[];
  /** Replaces each packet's values with ones derived from them. */
  reshape?(split: Split, options: O): Split;
  /** Defaults that depend on the data or on other options. */
  settle?(split: Split, options: O): Partial<O>;
  /** Default axis titles, in place of the variables' own. */
  titles?(split: Split, options: O): { readonly [Axis in Dimension]?: string | null };
  /** Options as the page's layout should see them, where the display gives some a meaning of its own. */
  staging?(options: O, split: Split, warn: (message: string) => void): Options;
  /** Lines of text between a panel's frame and its limits, for labels that it draws itself. */
  readonly margin?: number;
  /** If it has these, `panel` draws only what stands between them, and they draw the data. */
  subpanels?(split: Split, options: O): readonly Subpanel[];
  /** What a packet needs of the z axis, if that is not the range of its values. */
  heights?(p: PacketData): Limits | null;
  /** A key to the colours that stand for z. */
  colorKey?(z: Scale, limits: Limits, options: O, theme: Theme): ColorKey | null;
  readonly panel: PanelFunction;
  readonly prepanel: PrepanelFunction;
  /** Draw under and over whatever panel functions the plot has. */
  readonly underlay: PanelFunction;
  readonly overlay: PanelFunction;
  /** The built-in functions that `panel` and `prepanel` can name. */
  readonly panels: Readonly<Record<string, PanelFunction>>;
  readonly prepanels: Readonly<Record<string, PrepanelFunction>>;
}
