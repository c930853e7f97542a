import { isList, isRecord } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { shown } from "../base/wording.ts";
import { fromArrow, isArrowVector } from "./arrow.ts";
import { readCells } from "./cells.ts";
import type { Column, Value } from "./column.ts";
import type { Factor } from "./factor.ts";
import type { Shingle } from "./shingle.ts";

/** A column as a user gives it: an array, a typed array, a factor or a shingle. */
export type ColumnInput = readonly Value[] | (ArrayBufferView & ArrayLike<number | bigint>) | Factor | Shingle;

/** A column as a user's function sees it. Missing numbers are `NaN`, and other missing values `null`. */
export type ColumnValues = Float64Array | (string | null)[] | (boolean | null)[] | (Date | null)[];

/** `name` is how errors speak of the input. A `Float64Array` or a list of strings is used as it is, not copied. */
export function toColumn(input: unknown, name: string): Column {
  if (input instanceof Float64Array) return { kind: "number", values: input };
  if (Array.isArray(input) && areStrings(input)) return { kind: "text", values: input };
  // A plain array of numbers is left to the engine's own copy, which does not box each one.
  if (Array.isArray(input) && !input.every(isNumber)) return readCells(input.length, (row) => input[row], name);
  if (isList(input)) {
    const isBig = typeof input[0] === "bigint";
    return {
      kind: "number",
      values: isBig ? Float64Array.from(input, Number) : new Float64Array(input as ArrayLike<number>),
    };
  }
  if (isFactor(input)) return checkedFactor(input, name);
  if (isShingle(input)) return input;
  if (isArrowVector(input)) return fromArrow(input, name);
  throw notAColumn(input, name);
}

function areStrings(values: readonly unknown[]): values is readonly string[] {
  for (let row = 0; row < values.length; row++) if (typeof values[row] !== "string") return false;
  return values.length > 0;
}

/** The length of anything that {@link toColumn} takes, without converting it. */
export function lengthOfInput(input: unknown, name: string): number {
  if (isList(input) || isArrowVector(input)) return input.length;
  if (isFactor(input) || isShingle(input)) return lengthOf(input);
  throw notAColumn(input, name);
}

export function lengthOf(column: Column): number {
  return column.kind === "factor" ? column.codes.length : column.values.length;
}

/** The values at `rows`, or all of them. Always a copy, so that whoever gets it cannot change the data. */
export function valuesOf(column: Column, rows?: ArrayLike<number>): ColumnValues {
  const part = rows ? takeRows(column, rows) : column;
  switch (part.kind) {
    case "number":
    case "shingle":
      return rows ? part.values : part.values.slice();
    case "text":
      return part.values.slice();
    case "factor":
      return mapped(part.codes, (code) => (code < 0 ? null : part.levels[code]));
    case "boolean":
      return mapped(part.values, (value) => (Number.isNaN(value) ? null : value !== 0));
    case "date":
      return mapped(part.values, (value) => (Number.isNaN(value) ? null : new Date(value)));
  }
}

/** A column of the same kind, levels and intervals, holding only `rows`. */
export function takeRows(column: Column, rows: ArrayLike<number>): Column {
  if (column.kind === "text") return { ...column, values: mapped(rows, (row) => column.values[row]) };
  if (column.kind === "factor") {
    const codes = new Int32Array(rows.length);
    for (let i = 0; i < codes.length; i++) codes[i] = column.codes[rows[i]];
    return { ...column, codes };
  }
  const values = new Float64Array(rows.length);
  for (let i = 0; i < values.length; i++) values[i] = column.values[rows[i]];
  return { ...column, values };
}

/** Several times quicker than `Array.from` with a function. */
function mapped<T>(numbers: ArrayLike<number>, change: (value: number) => T): T[] {
  const result = new Array<T>(numbers.length);
  for (let i = 0; i < result.length; i++) result[i] = change(numbers[i]);
  return result;
}

function isNumber(value: unknown): boolean {
  return typeof value === "number";
}

function isFactor(input: unknown): input is Factor {
  return isRecord(input) && input.kind === "factor" && input.codes instanceof Int32Array && Array.isArray(input.levels);
}

function isShingle(input: unknown): input is Shingle {
  if (!isRecord(input) || input.kind !== "shingle") return false;
  return input.values instanceof Float64Array && Array.isArray(input.intervals) && Array.isArray(input.labels);
}

function checkedFactor(input: Factor, name: string): Factor {
  const { codes, levels } = input;
  for (let row = 0; row < codes.length; row++) {
    if (codes[row] >= -1 && codes[row] < levels.length) continue;
    throw new TrellisError(
      "bad-data",
      `${name} has no level for code ${codes[row]} in row ${row}. Make it with factor().`,
    );
  }
  return input;
}

function notAColumn(input: unknown, name: string): TrellisError {
  return new TrellisError(
    "bad-data",
    `${name} must be an array, a typed array, a factor or a shingle, not ${shown(input)}.`,
  );
}
