// What all displays share: reference lines, the panel functions that suit any of them, and the shape of a call.
import { isList, isRecord, orNull } from "../../base/check.ts";
import type { Value } from "../../data/column.ts";
import type { ColumnInput } from "../../data/columns.ts";
import type { Factor } from "../../data/factor.ts";
import type { Shingle } from "../../data/shingle.ts";
import { abline, type Ablines, ablinesCheck, drawAblines } from "../../panels/abline.ts";
import { curve } from "../../panels/curve.ts";
import { fill } from "../../panels/fill.ts";
import { drawGrids, grid, type Grids, gridsCheck } from "../../panels/grid.ts";
import { rug } from "../../panels/rug.ts";
import { superpose } from "../../panels/superpose.ts";
import { checkDisplayOptions, plotOf, type Trellis } from "../../plot/trellis.ts";
import type { PanelFunction } from "../../trellis/context.ts";
import type { Display } from "../../trellis/display.ts";
import type { Row, TrellisOptions } from "../../trellis/options/common.ts";
import { mergeOptions } from "../../trellis/options/merge.ts";
import { sourceOf } from "../../trellis/split/source.ts";

type CommonPanel = "abline" | "curve" | "fill" | "grid" | "rug" | "superpose";

/** The options of every display. `Panel` and `Prepanel` name the built-in functions that suit it. */
export interface CommonOptions<
  R = Row,
  Panel extends string = never,
  Prepanel extends string = never,
> extends TrellisOptions<R, Panel | CommonPanel, Prepanel> {
  /** A grid behind the data: at the ticks, only its horizontal or vertical lines, or with the options of `panel.grid`. */
  readonly grid?: Grids;
  /** Straight lines over the data: `[intercept, slope]`, the options of `panel.abline`, or a list of those. */
  readonly abline?: Ablines | null;
}

type Cell<C> = C extends Factor ? string : C extends Shingle ? number : C extends ArrayLike<infer V> ? V : Value;

/** The type of a row of some data. */
export type RowOf<D> = object extends D
  ? Row
  : D extends readonly (infer R)[]
    ? R
    : D extends { readonly numRows: number }
      ? Row
      : { readonly [Name in keyof D]: Cell<D[Name]> };

export type Definition<O> = Omit<Display<O>, "underlay" | "overlay"> & Partial<Display<O>>;

export const drawGrid: PanelFunction = (p) => drawGrids(p, p.options.grid as Grids | undefined);
export const drawLines: PanelFunction = (p) => drawAblines(p, p.options.abline as Ablines | undefined);

export function define<O>(definition: Definition<O>): Display {
  const { schema, panel, panels } = definition;
  const display: Display<O> = {
    underlay: drawGrid,
    overlay: drawLines,
    ...definition,
    schema: { grid: gridsCheck, abline: orNull(ablinesCheck), ...schema },
    panels: {
      abline,
      curve,
      fill,
      grid,
      rug,
      superpose: (p) => superpose(p, p.options.panelGroups ? {} : { panelGroups: panel }),
      ...panels,
    },
  };
  return display as Display;
}

export function call<O extends object>(
  display: Display,
  formula: string,
  data: unknown,
  options: object | undefined,
): Trellis<O> {
  const source = sourceOf(formula, data);
  checkDisplayOptions(display, options);
  return plotOf(display, source, mergeOptions({}, options ?? {}));
}

function isValues(value: unknown): boolean {
  return isList(value) || (isRecord(value) && "kind" in value);
}

/** A call of a display that also takes bare values, which become a column named `value`. */
export function callWithValues<O extends object>(
  display: Display,
  first: string | ColumnInput,
  second: unknown,
  third: object | undefined,
): Trellis<O> {
  return isValues(first)
    ? call(display, "~ value", { value: first }, second as object | undefined)
    : call(display, first as string, second, third);
}
