// What the displays of `z ~ x * y` share: the formula, the matrix that may stand for it, and the z axis.
import {
  type Check,
  check,
  checkOptions,
  either as anyOf,
  boolean,
  fields,
  isList,
  isRecord,
  listOf,
  number,
  orNull,
  type Schema,
  where,
} from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { times } from "../../base/lists.ts";
import { count, shown } from "../../base/wording.ts";
import type { Value } from "../../data/column.ts";
import { factor } from "../../data/factor.ts";
import { errorAt, type Expression, type Formula, termsOf } from "../../formula/parse.ts";
import type { Trellis } from "../../plot/trellis.ts";
import type { Display, Term, Variables } from "../../trellis/display.ts";
import { colorKeyCheck, type ColorKeyOptions } from "../../trellis/keys/color-key.ts";
import type { Split } from "../../trellis/split/split.ts";
import { call } from "./define.ts";
import { either, measured } from "./variables.ts";

export interface HeightOptions {
  /** The ends of the z axis, in original units. `null` leaves an end to the data. */
  readonly zlim?: readonly (number | null)[] | null;
  /** The key to the colours. It shows by default when they stand for z. */
  readonly colorkey?: boolean | ColorKeyOptions;
}

export const heightSchema: Schema<HeightOptions> = {
  zlim: orNull(listOf(orNull(number), 2, 2)),
  colorkey: anyOf(boolean, colorKeyCheck()),
};

export function threeSided({ left, right }: Formula, display: string): Record<string, Expression> {
  const [x, y, extra] = termsOf(right, ["*", "+"]);
  if (left && y && !extra) return { z: left, x, y };
  throw errorAt(
    extra ?? right,
    "bad-formula",
    `${display} takes one term before the ~ and two after, as in "z ~ x * y | g".`,
  );
}

export function spaceVariables(
  { x, y, z }: Readonly<Record<string, Term>>,
  { timeZone }: { timeZone?: string },
): Variables {
  return { x: either(x, "x", timeZone), y: either(y, "y", timeZone), z: measured(z, "z") };
}

/** For the messages and titles of panel functions. */
export function variableNames({ frame: { variables } }: Split): string[] {
  return [variables.x, variables.y, variables.z].map(({ title, name }) => title ?? name);
}

/** `scales`, for a display whose axes take these options. */
export function scalesOf(shared: Record<string, Check>, own: Record<string, Check>, z: Record<string, Check>): Check {
  const axis = anyOf(fields(own), shared.relation);
  return anyOf(fields({ ...shared, x: axis, y: axis, z: fields(z) }), shared.relation);
}

/** Rows of numbers. As in lattice, the rows run along x and the columns along y. */
export type Matrix = readonly ArrayLike<number | null | undefined>[];

export interface MatrixOptions {
  /** The value of x for each row: numbers, dates or labels. The default is 1, 2 and so on. */
  readonly rowValues?: ArrayLike<Value>;
  /** The value of y for each column. */
  readonly columnValues?: ArrayLike<Value>;
}

/** A call with a formula and its data, or with a matrix, whose shape gives some defaults. */
export function callWithMatrix<O extends object>(
  display: Display,
  [first, second, third]: readonly unknown[],
  defaultsOf: (rows: number, columns: number) => O,
): Trellis<O> {
  if (!Array.isArray(first)) return call(display, first as string, second, third as object | undefined);
  const width = isList(first[0]) ? first[0].length : 0;
  const odd = first.findIndex((row) => !isList(row) || row.length !== width);
  if (odd >= 0) {
    const fault = isList(first[odd])
      ? `has ${count(first[odd].length, "value")} and row 0 has ${width}`
      : `is ${shown(first[odd])}`;
    throw new TrellisError(
      "bad-data",
      `${display.name} takes a formula first, or a matrix whose rows are lists of one length, but row ${odd} ${fault}.`,
    );
  }
  if (!isRecord(second)) checkOptions(second, {}, display.name);
  const { rowValues, columnValues, ...options } = (second ?? {}) as MatrixOptions;
  const data = {
    row: coordinates("rowValues", rowValues, first.length, width, (i) => Math.floor(i / width)),
    column: coordinates("columnValues", columnValues, width, first.length, (i) => i % width),
    value: times(first.length * width, (i) => first[Math.floor(i / width)][i % width]),
  };
  return call(display, "value ~ row * column", data, {
    ...((rowValues ?? columnValues) ? {} : defaultsOf(first.length, width)),
    ...options,
  });
}

/** Labels keep the matrix's order. */
function coordinates(
  name: string,
  given: ArrayLike<Value> | undefined,
  n: number,
  repeats: number,
  placeOf: (i: number) => number,
): object {
  if (given === undefined) return new Float64Array(n * repeats).map((_, i) => placeOf(i) + 1);
  check(
    given,
    where(`a list of ${n}`, (value) => isList(value) && value.length === n),
    name,
  );
  const values = times(n * repeats, (i) => given[placeOf(i)]);
  return typeof given[0] === "string" ? factor(values, { levels: [...new Set(Array.from(given))] }) : values;
}
