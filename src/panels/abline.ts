import {
  boolean,
  type Check,
  date,
  either,
  fields,
  listOf,
  number,
  oneOrMany,
  type Schema,
  string,
} from "../base/check.ts";
import { layered, toList } from "../base/records.ts";
import { lineSchema, type LineStyle, type OneOrMany, styleAt } from "../scene/style.ts";
import type { PanelContext } from "../trellis/context.ts";
import { read } from "./support/settings.ts";
import { drawLine } from "./support/straight-line.ts";

/** Numbers are in the panel's coordinates, so they are logarithms on a log axis. */
interface Lines {
  /** The intercept of a sloping line, or `[intercept, slope]`. */
  readonly a?: number | readonly number[];
  /** Its slope. */
  readonly b?: number;
  /** Where horizontal lines cross the y axis: numbers, dates or categories. */
  readonly h?: OneOrMany<number | Date | string>;
  /** Where vertical lines cross the x axis. */
  readonly v?: OneOrMany<number | Date | string>;
  /** Draws them in the quiet style of a grid. */
  readonly reference?: boolean;
}

export interface AblineOptions extends Lines, LineStyle {}

const positions = oneOrMany(either(number, date, string), 0);
const pair = listOf(number, 2, 2);
const schema: Schema<Lines> = { a: either(number, pair), b: number, h: positions, v: positions, reference: boolean };

/** The `abline` option: `[intercept, slope]`, the options of {@link abline}, or a list of those. */
export type Ablines = readonly number[] | AblineOptions | readonly AblineOptions[];

const isPair = (value: unknown): value is readonly number[] => Array.isArray(value) && typeof value[0] === "number";

export const ablinesCheck: Check = either(
  { ...pair, takes: "[intercept, slope]", fits: (value) => isPair(value) && pair.fits(value) },
  oneOrMany(fields({ ...schema, ...lineSchema })),
);

/** Straight lines across the panel. */
export function abline(p: PanelContext, overrides?: AblineOptions): void {
  const { settings, style: own } = read(
    p,
    { name: "panel.abline", schema, styles: lineSchema, isAddition: true },
    overrides,
  );
  const { a, b, h, v, reference } = settings;
  const style = layered<LineStyle>({ lty: 1, alpha: 1 }, reference ? p.theme.referenceLine : p.theme.addLine, own);
  if (h !== undefined) p.segments(p.xlim[0], h, p.xlim[1], h, style);
  if (v !== undefined) p.segments(v, p.ylim[0], v, p.ylim[1], style);
  const [intercept = 0, slope = b ?? 0] = toList(a);
  if ((a ?? b) !== undefined) drawLine(p, { x: 0, y: intercept, slope }, styleAt(style, 0));
}

export function drawAblines(p: PanelContext, given: Ablines | undefined): void {
  for (const each of isPair(given) ? [{ a: given }] : toList(given)) abline(p, each);
}
