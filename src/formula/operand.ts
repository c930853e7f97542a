// What operators and functions have in common: coercion, recycling and the report of invalid results.
import { count } from "../base/wording.ts";
import type { Column, NumericColumn } from "../data/column.ts";
import { lengthOf, takeRows } from "../data/columns.ts";
import { parseDate } from "../data/dates.ts";
import { asFactor } from "../data/factor.ts";
import { describeText } from "../data/text.ts";
import { errorAt, labelOf, type Expression } from "./parse.ts";
import type { Scope } from "./scope.ts";

/** A value, and the expression to blame for it. */
export interface Operand {
  readonly column: Column;
  readonly expression: Expression;
}

export function numeric(values: Float64Array | number, kind: NumericColumn["kind"] = "number"): NumericColumn {
  return { kind, values: typeof values === "number" ? Float64Array.of(values) : values };
}

export function isCategorical(column: Column): column is Extract<Column, { kind: "text" | "factor" }> {
  return column.kind === "text" || column.kind === "factor";
}

export function numbersOf({ column, expression }: Operand): Float64Array {
  if (!isCategorical(column)) return column.values;
  const label = labelOf(expression);
  const message =
    column.kind === "factor"
      ? `Numbers are needed here, but ${label} is a factor. as.numeric(${label}) gives the positions of its levels.`
      : expression.node.type === "literal"
        ? `Numbers are needed here, but ${label} is text. A column's name takes backticks, not quotes.`
        : `Numbers are needed here, but ${label} holds ${describeText(column)}. Mend the data, or use as.numeric(${label}).`;
  throw errorAt(expression, "bad-data", message);
}

/** Instants, from dates or from strings that spell them. */
export function instantsOf({ column, expression }: Operand, timeZone: string): Float64Array {
  if (!isCategorical(column)) return column.values;
  const { levels, codes } = asFactor(column, timeZone);
  const instants = levels.map((level) => parseDate(level, timeZone));
  const stray = instants.findIndex(Number.isNaN);
  if (stray < 0) return lookUp(codes, instants);
  throw errorAt(
    expression,
    "bad-data",
    `"${levels[stray]}" is not a date. Write dates as "2024-03-01" or "2024-03-01 06:30".`,
  );
}

/** For each code its entry in `table`, and `NaN` where it is missing. */
export function lookUp(codes: Int32Array, table: ArrayLike<number>): Float64Array {
  const values = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++) values[row] = codes[row] < 0 ? NaN : table[codes[row]];
  return values;
}

/** Only single values are recycled. R recycles any length, which turns `x == c(1, 2)` into a silent mistake. */
export function commonLength(operands: readonly Operand[], hint: string = ""): number {
  const [first, ...others] = operands.filter(({ column }) => lengthOf(column) !== 1);
  if (!first) return 1;
  const odd = others.find(({ column }) => lengthOf(column) !== lengthOf(first.column));
  if (!odd) return lengthOf(first.column);
  const [a, b] = [first, odd].map(
    ({ column, expression }) => `${labelOf(expression)} has ${count(lengthOf(column), "value")}`,
  );
  throw errorAt(odd.expression, "bad-formula", `${a}, but ${b}. They must have equally many, or one.${hint}`);
}

export function recycled(column: Column, length: number): Column {
  return lengthOf(column) === length ? column : takeRows(column, new Uint8Array(length));
}

export function mapNumbers(values: Float64Array, change: (value: number) => number): Float64Array {
  const result = new Float64Array(values.length);
  for (let row = 0; row < result.length; row++) result[row] = change(values[row]);
  return result;
}

/** Either side may be a single value. */
export function zipNumbers(a: Float64Array, b: Float64Array, combine: (a: number, b: number) => number): Float64Array {
  const result = new Float64Array(a.length === 1 ? b.length : a.length);
  const [stepA, stepB] = [a.length === 1 ? 0 : 1, b.length === 1 ? 0 : 1];
  for (let row = 0; row < result.length; row++) result[row] = combine(a[row * stepA], b[row * stepB]);
  return result;
}

/** Warns of results that are missing although their inputs are not, as the log of a negative number is. */
export function warnOfInvalid(
  result: Float64Array,
  inputs: readonly Float64Array[],
  at: Expression,
  scope: Scope,
): void {
  let invalid = 0;
  for (let row = 0; row < result.length; row++) {
    if (Number.isNaN(result[row]) && !anyMissing(inputs, row)) invalid++;
  }
  if (invalid === 0) return;
  scope.warn(
    `${labelOf(at)} is undefined for ${count(invalid, "value")}, which ${invalid === 1 ? "is" : "are"} taken as missing.`,
  );
}

function anyMissing(inputs: readonly Float64Array[], row: number): boolean {
  return inputs.some((values) => Number.isNaN(values[row % values.length]));
}
