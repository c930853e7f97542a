// Values of any kind are compared by first giving both sides numbers on one scale.
import type { ComparisonOperator } from "../../grammar/index.ts";
import { didYouMean } from "../base/wording.ts";
import type { Column } from "../data/column.ts";
import { asFactor, type Factor } from "../data/factor.ts";
import { levelOrder } from "../data/level-order.ts";
import {
  commonLength,
  instantsOf,
  isCategorical,
  lookUp,
  mapNumbers,
  numbersOf,
  numeric,
  zipNumbers,
  type Operand,
} from "./operand.ts";
import { errorAt, labelOf } from "./parse.ts";

const TESTS: Readonly<Record<ComparisonOperator, (a: number, b: number) => number>> = {
  "==": (a, b) => (a === b ? 1 : falseOrMissing(a, b)),
  "!=": (a, b) => (a < b || a > b ? 1 : falseOrMissing(a, b)),
  "<": (a, b) => (a < b ? 1 : falseOrMissing(a, b)),
  "<=": (a, b) => (a <= b ? 1 : falseOrMissing(a, b)),
  ">": (a, b) => (a > b ? 1 : falseOrMissing(a, b)),
  ">=": (a, b) => (a >= b ? 1 : falseOrMissing(a, b)),
};

function falseOrMissing(a: number, b: number): number {
  return Number.isNaN(a) || Number.isNaN(b) ? NaN : 0;
}

export function compare(operator: ComparisonOperator, left: Operand, right: Operand, timeZone: string): Column {
  const needsOrder = operator !== "==" && operator !== "!=";
  commonLength([left, right], needsOrder ? "" : " To match any of several values, use %in%.");
  const [a, b] = onOneScale([left, right], needsOrder, timeZone);
  return numeric(zipNumbers(a, b, TESTS[operator]), "boolean");
}

/** `%in%` is never missing: a missing value matches only a missing one. */
export function isAmong(left: Operand, right: Operand, timeZone: string): Column {
  const [values, choices] = onOneScale([left, right], false, timeZone);
  const set = new Set(choices);
  return numeric(
    mapNumbers(values, (value) => (set.has(value) ? 1 : 0)),
    "boolean",
  );
}

function onOneScale(sides: readonly Operand[], needsOrder: boolean, timeZone: string): Float64Array[] {
  const has = (kind: Column["kind"]): boolean => sides.some(({ column }) => column.kind === kind);
  if (has("date")) return sides.map((side) => instantsOf(side, timeZone));
  if (!has("text") && !has("factor")) return sides.map(numbersOf);
  const ruler = sides.find(({ column }) => column.kind === "factor");
  if (needsOrder && ruler) return sides.map((side) => placesAmong(ruler, side, timeZone));
  // R would order "10" before 9 here, as text. Asking for numbers gives an error that shows the text.
  if (needsOrder && !sides.every(({ column }) => isCategorical(column))) return sides.map(numbersOf);
  return byLabel(
    sides.map(({ column }) => asFactor(column, timeZone)),
    needsOrder,
  );
}

function byLabel(factors: readonly Factor[], needsOrder: boolean): Float64Array[] {
  const labels = [...new Set(factors.flatMap(({ levels }) => levels))];
  const ordered = needsOrder ? levelOrder(labels).map((i) => labels[i]) : labels;
  const places = new Map(ordered.map((label, place) => [label, place]));
  return factors.map(({ levels, codes }) =>
    lookUp(
      codes,
      levels.map((level) => places.get(level)!),
    ),
  );
}

/** A factor is ordered by its levels, so whatever it is compared with must be one of them. */
function placesAmong(ruler: Operand, side: Operand, timeZone: string): Float64Array {
  const known = asFactor(ruler.column, timeZone).levels;
  const places = new Map(known.map((level, place) => [level, place]));
  const { levels, codes } = asFactor(side.column, timeZone);
  const stray = levels.find((level) => !places.has(level));
  if (stray === undefined)
    return lookUp(
      codes,
      levels.map((level) => places.get(level)!),
    );
  const message = `${labelOf(ruler.expression)} is ordered by its levels, and "${stray}" is not one.`;
  throw errorAt(side.expression, "bad-formula", message + didYouMean(stray, known));
}
