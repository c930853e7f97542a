// From the coordinates that a caller gives to the typed arrays of a mark.
import { isList } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { gather, groupBy, times } from "../../base/lists.ts";
import { shown } from "../../base/wording.ts";
import type { Coordinates, MarkStyle } from "../drawing.ts";
import type { EachNumber, Placed } from "../marks.ts";
import type { Limits } from "../scene.ts";
import { isMany, type OneOrMany, recycled } from "../style.ts";

/** One direction of a drawing's coordinates. */
export interface Span {
  readonly limits: Limits;
  /** The coordinate of a date or of a category's label. */
  readonly locate?: (value: Date | string) => number | undefined;
}

export interface Space {
  readonly x: Span;
  readonly y: Span;
  /** Arrays that will never change, and so need no copy. */
  readonly fixed?: readonly unknown[];
}

/** How many items the arguments of a call describe. Lists must agree, and single values serve every item. */
export function countItems(call: string, args: Readonly<Record<string, unknown>>): number {
  const lists = Object.entries(args).flatMap(([name, value]) => (isList(value) ? [{ name, n: value.length }] : []));
  const [first, ...rest] = lists.filter(({ n }) => n !== 1);
  const odd = rest.find(({ n }) => n !== first.n);
  if (!odd) return first?.n ?? 1;
  throw new TrellisError(
    "bad-option",
    `${call} got ${first.n} values for ${first.name} and ${odd.n} for ${odd.name}. Give each the same number, or one.`,
  );
}

/** Copies the coordinates, so that the caller may reuse its arrays. */
export function place(space: Space, x: Coordinates, y: Coordinates, count: number, style: MarkStyle): Placed {
  const units = typeof style.units === "string" ? { x: style.units, y: style.units } : style.units;
  const isKept = (given: Coordinates): given is Float64Array =>
    !units && given instanceof Float64Array && given.length === count && space.fixed?.includes(given) === true;
  return {
    x: isKept(x) ? x : coordinatesOf(x, count, space.x, units?.x === "panel"),
    y: isKept(y) ? y : coordinatesOf(y, count, space.y, units?.y === "panel"),
    dx: numbersOf(style.dx ?? 0, count),
    dy: numbersOf(style.dy ?? 0, count),
  };
}

function coordinatesOf(given: Coordinates, count: number, span: Span, fractions: boolean): Float64Array {
  const values = new Float64Array(count);
  if (given instanceof Float64Array && given.length === count) values.set(given);
  else if (!isMany(given)) values.fill(coordinateOf(given, span));
  else for (let i = 0; i < count; i++) values[i] = coordinateOf(recycled(given, i), span);
  const [from, to] = span.limits;
  return fractions ? values.map((share) => from * (1 - share) + to * share) : values;
}

function coordinateOf(value: unknown, { locate }: Span): number {
  if (typeof value === "number") return value;
  if (value == null) return NaN;
  if (typeof value === "bigint" || typeof value === "boolean") return Number(value);
  const located = value instanceof Date || typeof value === "string" ? locate?.(value) : undefined;
  if (located !== undefined) return located;
  throw new TrellisError(
    "bad-option",
    `A coordinate is a number, a date or a category of its axis, not ${shown(value)}.`,
  );
}

export function numbersOf(values: OneOrMany<number>, count: number): EachNumber {
  if (!isMany(values)) return values;
  const numbers = new Float64Array(count);
  for (let i = 0; i < count; i++) numbers[i] = values[i % values.length];
  return numbers;
}

export function isDrawable({ x, y }: Placed, i: number): boolean {
  return Number.isFinite(x[i]) && Number.isFinite(y[i]);
}

/** Some of the points. A position past the end gives a gap. */
export function selected({ x, y, dx, dy }: Placed, positions: ArrayLike<number>): Placed {
  const offsets = (values: EachNumber): EachNumber =>
    typeof values === "number" ? values : gather(values, positions).map((offset) => offset || 0);
  return { x: gather(x, positions), y: gather(y, positions), dx: offsets(dx), dy: offsets(dy) };
}

/** Splits items by the values that they take from parameters of which a mark can hold only one. */
export function alikeIn(parameters: readonly unknown[], count: number, itemAt: (i: number) => number): number[][] {
  const keyOf = (i: number): string => parameters.map((values) => recycled(values, itemAt(i))).join();
  const items = times(count, (i) => i);
  return [...groupBy(items, keyOf).values()];
}
