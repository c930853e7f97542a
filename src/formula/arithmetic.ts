import type { ArithmeticOperator } from "../../grammar/index.ts";
import { count } from "../base/wording.ts";
import type { Column } from "../data/column.ts";
import { commonLength, numbersOf, numeric, warnOfInvalid, zipNumbers, type Operand } from "./operand.ts";
import { errorAt, type Expression } from "./parse.ts";
import type { Scope } from "./scope.ts";

const OPERATIONS: Readonly<Record<ArithmeticOperator, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => (a === 1 ? 1 : a ** b),
  "%%": modulo,
  "%/%": (a, b) =>
    b === 0 || !Number.isFinite(a) || !Number.isFinite(b) ? Math.floor(a / b) : Math.round((a - modulo(a, b)) / b),
};

/** A sequence may be this long, or as long as the data. */
const LONGEST_SEQUENCE = 1_000_000;

/** The remainder has the sign of the divisor, as in R. */
function modulo(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder + 0;
}

export function calculate(
  operator: ArithmeticOperator,
  left: Operand,
  right: Operand,
  at: Expression,
  scope: Scope,
): Column {
  const [a, b] = [numbersOf(left), numbersOf(right)];
  commonLength([left, right]);
  const values = zipNumbers(a, b, OPERATIONS[operator]);
  warnOfInvalid(values, [a, b], at, scope);
  const [fromDate, byDate] = [left.column.kind === "date", right.column.kind === "date"];
  const movesDate = operator === "+" ? fromDate !== byDate : operator === "-" && fromDate && !byDate;
  return numeric(values, movesDate ? "date" : "number");
}

/** Steps of `by` from `from`, as far as `to`. */
export function sequence(from: number, to: number, by: number, at: Expression, scope: Scope): Column {
  // The allowance keeps the last step of 0 to 0.3 by 0.1, which rounding would lose.
  const length = from === to ? 1 : Math.floor((to - from) / by + 1e-10) + 1;
  if (!(length >= 1)) throw errorAt(at, "bad-formula", `Steps of ${by} do not lead from ${from} to ${to}.`);
  const most = Math.max(LONGEST_SEQUENCE, scope.table.rowCount);
  if (length > most) {
    throw errorAt(
      at,
      "limit",
      `A sequence may have ${count(most, "value")}. To test for a range, compare with >= and <=.`,
    );
  }
  const clamp = by > 0 ? Math.min : Math.max;
  return numeric(new Float64Array(length).map((_, i) => clamp(from + i * by, to)));
}
