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
import { TrellisError } from "../base/error.ts";
import { layered, toList } from "../base/records.ts";
import { shown } from "../base/wording.ts";
import { isMany, lineSchema, type LineStyle, type OneOrMany, styleAt } from "../scene/style.ts";
import type { PanelContext } from "../trellis/context.ts";
import { read } from "./support/settings.ts";
import { drawLine } from "./support/straight-line.ts";

/** Numbers are in the panel's coordinates, so they are logarithms on a log axis. */
interface Lines {
  /** The intercept of a sloping line, or `[intercept, slope]`. */
  readonly a?: number | readonly number[];
  /** Its slope. */
  readonly b?: number;
  /** `[intercept, slope]`, in place of `a` and `b`. */
  readonly coef?: readonly number[];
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
const schema: Schema<Lines> = {
  a: either(number, pair),
  b: number,
  coef: pair,
  h: positions,
  v: positions,
  reference: boolean,
};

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
  const { coef, a = coef, b, h, v, reference } = settings;
  checkPositions(p, "h", h);
  checkPositions(p, "v", v);
  const style = layered<LineStyle>({ lty: 1, alpha: 1 }, reference ? p.theme.referenceLine : p.theme.addLine, own);
  if (h !== undefined) p.segments(p.xlim[0], h, p.xlim[1], h, style);
  if (v !== undefined) p.segments(v, p.ylim[0], v, p.ylim[1], style);
  const [intercept = 0, slope = b ?? 0] = toList(a);
  if ((a ?? b) !== undefined) drawLine(p, { x: 0, y: intercept, slope }, styleAt(style, 0));
}

function checkPositions(p: PanelContext, name: "h" | "v", given: Lines["h"] = []): void {
  const [axis, limits] = name === "h" ? [p.axes.y, p.ylim] : [p.axes.x, p.xlim];
  const isShown = (position: number): boolean => position >= Math.min(...limits) && position <= Math.max(...limits);
  for (const at of isMany<number | Date | string>(given) ? Array.from(given) : [given]) {
    if (typeof at === "string" && axis.kind !== "category" && Number.isNaN(axis.position(at))) {
      throw new TrellisError("bad-option", `abline's ${name} takes ${axis.kind}s on this axis, not ${shown(at)}.`);
    }
    if (typeof at === "number" && axis.log && !isShown(at) && isShown(axis.position(at))) {
      p.warn(`abline's ${name} of ${at} is off the panel. On a log axis it takes logarithms, as the panel does.`);
    }
  }
}

export function drawAblines(p: PanelContext, given: Ablines | undefined): void {
  for (const each of isPair(given) ? [{ a: given }] : toList(given)) abline(p, each);
}
