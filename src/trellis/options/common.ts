// The options that every display takes.
import {
  boolean,
  callback,
  type Check,
  either,
  fields,
  isList,
  isRecord,
  listOf,
  nonNegative,
  oneOf,
  oneOrMany,
  orNull,
  positive,
  record,
  recordOf,
  type Schema,
  string,
  where,
  whole,
} from "../../base/check.ts";
import type { Value } from "../../data/column.ts";
import type { ColumnInput } from "../../data/columns.ts";
import { isTimeZone } from "../../data/time-zone.ts";
import type { UserFunctions } from "../../formula/evaluate.ts";
import type { Drawing } from "../../scene/drawing.ts";
import { type Style, styleSchema } from "../../scene/style.ts";
import { themeCheck, type ThemeSettings } from "../../scene/theme.ts";
import type { ThemeName } from "../../scene/themes.ts";
import type { PacketData, PanelFunction, PanelGroup, PrepanelFunction } from "../context.ts";
import { keyCheck, type KeyOptions, type Legends, legendsCheck } from "./keys.ts";
import {
  type AxisComponents,
  type AxisContext,
  type AxisLimits,
  type AxisTicks,
  limitsCheck,
  type Relation,
  type Scales,
  scalesCheck,
} from "./scales.ts";
import { stripCheck, type StripFunction, type StripOptions, type StripText, stripTextCheck } from "./strips.ts";
import { type Title, titleCheck } from "./titles.ts";

/** A row of the data, as `groups` and `subset` functions see it. */
export type Row = Readonly<Record<string, Value>>;

/** The options that decide which rows go into which packets. */
export interface DataOptions<R = Row> {
  /** Tells rows apart within each panel: an expression, a value for each row, or a function of the row. */
  readonly groups?: string | ColumnInput | ((row: R, index: number) => Value) | null;
  /**
   * The rows to use: an expression, a truth value for each row, row numbers, or a function of the row.
   * Row numbers count from 0 in a list, and from 1 in an expression such as "1:10", as in R.
   */
  readonly subset?: string | ArrayLike<boolean | number | null> | ((row: R, index: number) => unknown) | null;
  /** Whether `y1 + y2 ~ x` means two variables rather than a sum. The default is `true`. */
  readonly allowMultiple?: boolean;
  /** Gives each term of `y1 + y2 ~ x` its own panel rather than a group. The default is `true` if there are `groups`. */
  readonly outer?: boolean;
  /** Whether levels without rows are left out: of conditioning variables, of category axes, or, by default, both. */
  readonly dropUnusedLevels?: boolean | { readonly cond?: boolean; readonly data?: boolean };
  /** Functions of one's own for formulas. Each is called once, with whole columns. */
  readonly functions?: UserFunctions;
  /** The IANA zone in which dates are read and labelled. The default is "UTC". */
  readonly timeZone?: string;
  /** Fixes jitter, so that the same call gives the same picture. The default is 1. */
  readonly seed?: number;
}

/** One page, drawn with coordinates from 0 to 1. */
export interface PageContext extends Drawing {
  /** From 0. */
  readonly page: number;
  readonly pageCount: number;
}

/** The options that place panels on pages. */
export interface ArrangementOptions {
  /**
   * `[columns, rows]`, and at most how many pages. A side that is `null` is as long as needed, and `[0, n]` puts `n`
   * panels on a page in whatever grid suits it.
   */
  readonly layout?: readonly (number | null)[] | null;
  /** Fills the page from the top left rather than the bottom left. */
  readonly asTable?: boolean;
  /** Whether each place on the pages is left empty; recycled. */
  readonly skip?: boolean | readonly boolean[];
  /** Further space after each column and row, in lines of text; recycled. */
  readonly between?: { readonly x?: number | readonly number[]; readonly y?: number | readonly number[] };
  /** The order in which the conditioning variables, numbered from 0, run through the page. */
  readonly permCond?: readonly number[] | null;
  /**
   * The levels to show, in order: for each conditioning variable, level numbers from 0, labels or truth values,
   * or `true` for all. Or a value to sort them by: an expression in `x` and `y`, such as "median(y)", or a function of the packet.
   */
  readonly indexCond?:
    readonly (readonly (number | string | boolean)[] | true)[] | string | ((p: PacketData) => number) | null;
  /** A panel's height over its width. "fill", the default, fills the page; "iso" gives both axes one scale; "xy" banks slopes to 45°. */
  readonly aspect?: number | "fill" | "iso" | "xy";
}

/** The options of axes, strips, titles and keys. */
export interface AnnotationOptions {
  /** How the axes are shared, ticked and labelled. A string is the `relation`. */
  readonly scales?: Scales | Relation;
  /** Exact limits, in original units; high to low reverses the axis. A list of them gives each packet its own. */
  readonly xlim?: AxisLimits | readonly (AxisLimits | null)[] | null;
  /** The same as `xlim`, for the y axis. */
  readonly ylim?: AxisLimits | readonly (AxisLimits | null)[] | null;
  /** Changes the default ticks of an axis. */
  readonly xscaleComponents?: (axis: AxisTicks) => AxisComponents | void;
  /** Changes the default ticks of the y axis. */
  readonly yscaleComponents?: (axis: AxisTicks) => AxisComponents | void;
  /** Draws each side of each panel, in place of its usual axis. */
  readonly axis?: (axis: AxisContext) => void;
  /** The strips above the panels. */
  readonly strip?: boolean | StripOptions | StripFunction;
  /** The strips to the left of the panels. The default is `false`. */
  readonly stripLeft?: boolean | StripOptions | StripFunction;
  /** For two conditioning variables: strips only above the top row and to the left of the first column. */
  readonly outerStrips?: boolean;
  /** How the strips are lettered. */
  readonly parStripText?: StripText;
  /** The title above the plot. */
  readonly main?: Title;
  /** The title below the plot. */
  readonly sub?: Title;
  /** The title of the x axis. By default it comes from the formula, and `null` removes it. */
  readonly xlab?: Title;
  /** The title of the y axis. By default it comes from the formula, and `null` removes it. */
  readonly ylab?: Title;
  /** A title between the top of the panels and the key. */
  readonly xlabTop?: Title;
  /** A title to the right of the panels. */
  readonly ylabRight?: Title;
  /** The key to the groups, made from what they draw. It shows by default unless `key` or `legend` is given. */
  readonly autoKey?: boolean | KeyOptions;
  /** A key of one's own. */
  readonly key?: KeyOptions | null;
  /** Several keys, or drawn ones. */
  readonly legend?: Legends | null;
  /** Draws over each finished page. */
  readonly page?: (page: PageContext) => void;
}

/**
 * With groups, a style list has a value for each group. Without them, a list as long as the data has a value for each
 * row, and any other is recycled over the points, boxes or bars of a panel.
 */
export interface TrellisOptions<R = Row, Panel extends string = never, Prepanel extends string = never>
  extends DataOptions<R>, ArrangementOptions, AnnotationOptions, Style {
  /** Draws a packet: a function, the name of a built-in one, or a list of those to draw in turn. */
  readonly panel?: PanelFunction | Panel | readonly (PanelFunction | Panel)[];
  /** Draws each group, in place of the display's own panel function or when `panel` is "superpose". */
  readonly panelGroups?: ((group: PanelGroup) => void) | Panel;
  /** Says what a packet needs of its axes. A list of them gets the room that each asks for. */
  readonly prepanel?: PrepanelFunction | Prepanel | readonly (PrepanelFunction | Prepanel)[] | null;
  /** Anything that panel functions should find in `p.options`. */
  readonly panelOptions?: Readonly<Record<string, unknown>>;
  /** In place of `col`, for lines only. */
  readonly colLine?: Style["col"];
  /** In place of `col`, for points only. */
  readonly colSymbol?: Style["col"];
  /** The look to start from: a built-in theme's name, or settings to lay over the default one. */
  readonly theme?: ThemeName | ThemeSettings;
  /** Changes to the theme. */
  readonly parSettings?: ThemeSettings;
}

/** Any display's options, once they have been checked. */
export type Options = TrellisOptions<Row, string, string> & Readonly<Record<string, unknown>>;

const functions = recordOf(callback, "an object of functions");
const expression = where("an expression", string.fits);
const column = where("a value for each row", (value) => isList(value) || (isRecord(value) && "kind" in value));

export const dataSchema: Schema<DataOptions> = {
  groups: orNull(either(expression, column, callback)),
  subset: orNull(either(expression, where("a list of truth values or row numbers", isList), callback)),
  allowMultiple: boolean,
  outer: boolean,
  dropUnusedLevels: either(boolean, fields({ cond: boolean, data: boolean })),
  functions,
  timeZone: where('a time zone, such as "Europe/Paris"', (value) => typeof value === "string" && isTimeZone(value)),
  seed: whole(0),
};

const arrangementSchema: Schema<ArrangementOptions> = {
  layout: orNull({ ...listOf(orNull(whole(0, 10_000)), 2, 3), takes: "[columns, rows] or [columns, rows, pages]" }),
  asTable: boolean,
  skip: oneOrMany(boolean),
  between: fields({ x: oneOrMany(nonNegative), y: oneOrMany(nonNegative) }),
  permCond: orNull(listOf(whole(0))),
  indexCond: orNull(
    either(listOf(either(listOf(either(whole(0), string, boolean), 1), oneOf(true))), expression, callback),
  ),
  aspect: either(positive, oneOf("fill", "iso", "xy")),
};

const annotationSchema: Schema<AnnotationOptions> = {
  scales: scalesCheck,
  xlim: orNull(limitsCheck),
  ylim: orNull(limitsCheck),
  xscaleComponents: callback,
  yscaleComponents: callback,
  axis: callback,
  strip: stripCheck,
  stripLeft: stripCheck,
  outerStrips: boolean,
  parStripText: stripTextCheck,
  main: titleCheck,
  sub: titleCheck,
  xlab: titleCheck,
  ylab: titleCheck,
  xlabTop: titleCheck,
  ylabRight: titleCheck,
  autoKey: either(boolean, keyCheck),
  key: orNull(keyCheck),
  legend: orNull(legendsCheck),
  page: callback,
};

/** The checks of the common options, for a display whose built-in panel and prepanel functions have these names. */
export function commonSchema(panels: readonly string[], prepanels: readonly string[]): Schema<TrellisOptions> {
  const named = (names: readonly string[]): Check => oneOrMany(either(callback, oneOf(...names)));
  const settings = themeCheck();
  return {
    ...dataSchema,
    ...arrangementSchema,
    ...annotationSchema,
    ...styleSchema,
    colLine: styleSchema.col,
    colSymbol: styleSchema.col,
    panel: named(panels),
    panelGroups: either(callback, oneOf(...panels.filter((name) => name !== "superpose"))),
    prepanel: orNull(named(prepanels)),
    panelOptions: record,
    theme: either(oneOf("default", "dark", "bw"), settings),
    parSettings: settings,
  };
}
