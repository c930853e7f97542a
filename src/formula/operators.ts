import type { InfixOperator, PrefixOperator } from "../../grammar/index.ts";
import type { Column } from "../data/column.ts";
import { calculate, sequence } from "./arithmetic.ts";
import { compare, isAmong } from "./compare.ts";
import { cross } from "./cross.ts";
import { commonLength, isCategorical, mapNumbers, numbersOf, numeric, zipNumbers, type Operand } from "./operand.ts";
import { errorAt, labelOf, type Expression } from "./parse.ts";
import type { Scope } from "./scope.ts";

export function applyPrefix(operator: PrefixOperator, operand: Operand): Column {
  if (operator === "!")
    return numeric(
      mapNumbers(truthsOf(operand), (truth) => 1 - truth),
      "boolean",
    );
  const values = numbersOf(operand);
  return numeric(operator === "-" ? mapNumbers(values, (value) => -value) : values);
}

export function applyInfix(
  operator: InfixOperator,
  left: Operand,
  right: Operand,
  at: Expression,
  scope: Scope,
): Column {
  switch (operator) {
    case "&":
    case "|":
      commonLength([left, right]);
      return numeric(zipNumbers(truthsOf(left), truthsOf(right), operator === "&" ? and : or), "boolean");
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      return compare(operator, left, right, scope.timeZone);
    case "%in%":
      return isAmong(left, right, scope.timeZone);
    case ":":
      return colon(left, right, at, scope);
    default:
      return calculate(operator, left, right, at, scope);
  }
}

/** 1, 0 or `NaN`. As in R, any number but 0 is true. */
export function truthsOf({ column, expression }: Operand): Float64Array {
  if (column.kind === "boolean") return column.values;
  if (!isCategorical(column)) return mapNumbers(column.values, (value) => Math.abs(Math.sign(value)));
  const label = labelOf(expression);
  throw errorAt(
    expression,
    "bad-data",
    `TRUE or FALSE is needed here, but ${label} is not that. Compare it with a value, using == or %in%.`,
  );
}

// A missing value matters only if the other side does not settle the answer.
function and(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

function or(a: number, b: number): number {
  return a === 1 || b === 1 ? 1 : a + b;
}

/** A sequence between two numbers, or the combinations of two factors. */
function colon(left: Operand, right: Operand, at: Expression, scope: Scope): Column {
  if (isCategorical(left.column) || isCategorical(right.column)) {
    return cross([left, right], { separator: ":", firstFastest: false }, scope.timeZone);
  }
  const [from, to] = [left, right].map((side) => {
    const values = numbersOf(side);
    if (values.length === 1 && !Number.isNaN(values[0])) return values[0];
    throw errorAt(
      side.expression,
      "bad-formula",
      "The ends of a sequence are single numbers. To combine columns, use interaction(a, b).",
    );
  });
  return sequence(from, to, from <= to ? 1 : -1, at, scope);
}
