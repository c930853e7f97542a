// A display is a few defaults for the one pipeline.
import type { Check } from "../base/check.ts";
import type { Column, NumericColumn } from "../data/column.ts";
import type { Factor } from "../data/factor.ts";
import type { Shingle } from "../data/shingle.ts";
import type { Expression, Formula } from "../formula/parse.ts";
import type { PanelFunction, PrepanelFunction } from "./context.ts";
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
  /** The axis that it is drawn along, which need not be the one that it is named for. */
  readonly axis: Dimension;
}

/** The values of `p.x` and `p.y`. */
export type Variables = { readonly [Name in Dimension]?: Variable };

export interface Display<O = Options> {
  readonly name: string;
  /** Checks for the options that it takes beyond the common ones. */
  readonly schema: Readonly<Record<string, Check>>;
  readonly defaults?: Partial<O>;
  /** Picks out the parts of the formula to evaluate, or throws if it has the wrong shape. */
  sides(formula: Formula, display: string): Readonly<Record<string, Expression>>;
  variables(terms: Readonly<Record<string, Term>>, options: O): Variables;
  /** Those of its own options that change `variables` or `reshape`. */
  readonly splitOptions?: readonly string[];
  /** Replaces each packet's values with ones derived from them. */
  reshape?(split: Split, options: O): Split;
  /** Defaults that depend on the data or on other options. */
  settle?(split: Split, options: O): Partial<O>;
  /** Default axis titles, in place of the variables' own. */
  titles?(split: Split, options: O): { readonly [Axis in Dimension]?: string | null };
  readonly panel: PanelFunction;
  readonly prepanel: PrepanelFunction;
  /** Draw under and over whatever panel functions the plot has. */
  readonly underlay: PanelFunction;
  readonly overlay: PanelFunction;
  /** The built-in functions that `panel` and `prepanel` can name. */
  readonly panels: Readonly<Record<string, PanelFunction>>;
  readonly prepanels: Readonly<Record<string, PrepanelFunction>>;
}
