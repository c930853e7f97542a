// Making, choosing and converting values of any kind.
import { whole } from "../../base/check.ts";
import { count, shown } from "../../base/wording.ts";
import type { Column, NumericColumn } from "../../data/column.ts";
import { stringsOf, type Factor } from "../../data/factor.ts";
import { parseNumber } from "../../data/text.ts";
import { sequence } from "../arithmetic.ts";
import type { Builtins, Call } from "../call.ts";
import { commonLength, isCategorical, lookUp, mapNumbers, numbersOf, numeric, type Operand } from "../operand.ts";
import { truthsOf } from "../operators.ts";
import { labelOf } from "../parse.ts";

export const vectorFunctions: Builtins = {
  I: { parameters: ["x"], run: (call) => call.column("x") },
  c: { parameters: ["..."], run: combine },
  seq: { parameters: ["from", "to", "by", "length.out"], run: seq },
  "is.na": { parameters: ["x"], run: (call) => numeric(missingIn(call.column("x")), "boolean") },
  ifelse: { parameters: ["test", "yes", "no"], run: ifelse },
  paste: { parameters: ["...", "sep"], run: paste },
  "as.numeric": { parameters: ["x"], run: asNumeric },
};

export function concatenated(parts: readonly Float64Array[]): Float64Array {
  if (parts.length === 1) return parts[0];
  const all = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    all.set(part, filled);
    filled += part.length;
  }
  return all;
}

/** Each row's level, counting from 1. */
export function positionsOf({ levels, codes }: Factor): Float64Array {
  return lookUp(
    codes,
    levels.map((_, code) => code + 1),
  );
}

/** The kind that holds all of the operands. A bare `NA` fits any. */
function commonKind(operands: readonly Operand[]): NumericColumn["kind"] | "text" {
  const columns = operands.map(({ column }) => column);
  if (columns.some(isCategorical)) return "text";
  const telling = columns.filter((column) => column.kind !== "boolean" || !column.values.every(Number.isNaN));
  if (telling.every(({ kind }) => kind === "boolean")) return "boolean";
  return telling.every(({ kind }) => kind === "date") ? "date" : "number";
}

function combine(call: Call): Column {
  const operands = call.operands();
  const kind = commonKind(operands);
  if (kind !== "text") return numeric(concatenated(operands.map(numbersOf)), kind);
  return { kind, values: operands.flatMap(({ column }) => stringsOf(column, call.scope.timeZone)) };
}

function seq(call: Call): Column {
  const [from, to] = [call.number("from", 1), call.number("to")];
  if (!call.has("length.out"))
    return sequence(from, to, call.number("by", from <= to ? 1 : -1), call.expression, call.scope);
  if (call.has("by")) call.fail("by", "seq takes by or length.out, not both.");
  const steps = call.number("length.out", undefined, whole(2, 1_000_000)) - 1;
  return numeric(new Float64Array(steps + 1).map((_, i) => (i === steps ? to : from + i * ((to - from) / steps))));
}

function missingIn(column: Column): Float64Array {
  if (column.kind === "factor") return new Float64Array(column.codes).map((code) => (code < 0 ? 1 : 0));
  if (column.kind === "text")
    return new Float64Array(column.values.length).map((_, row) => (column.values[row] === null ? 1 : 0));
  return mapNumbers(column.values, (value) => (Number.isNaN(value) ? 1 : 0));
}

/** A factor gives its labels, where R would give its codes. */
function ifelse(call: Call): Column {
  const [test, ...choices] = ["test", "no", "yes"].map((parameter) => call.operand(parameter));
  const length = commonLength([test, ...choices]);
  const truths = truthsOf(test);
  function chosen<T>(from: readonly ArrayLike<T>[], row: number): T | undefined {
    const values = from[truths[row % truths.length]];
    return values?.[row % values.length];
  }
  const kind = commonKind(choices);
  if (kind === "text") {
    const strings = choices.map(({ column }) => stringsOf(column, call.scope.timeZone));
    return { kind, values: Array.from({ length }, (_, row) => chosen(strings, row) ?? null) };
  }
  const numbers = choices.map(numbersOf);
  return numeric(
    new Float64Array(length).map((_, row) => chosen(numbers, row) ?? NaN),
    kind,
  );
}

function paste(call: Call): Column {
  const operands = call.operands();
  const separator = call.string("sep", " ");
  const length = commonLength(operands);
  const parts = operands.map(({ column }) => stringsOf(column, call.scope.timeZone));
  const pasted = (row: number): string => parts.map((part) => part[row % part.length] ?? "NA").join(separator);
  return { kind: "text", values: Array.from({ length }, (_, row) => pasted(row)) };
}

function asNumeric(call: Call): Column {
  const x = call.column("x");
  if (x.kind === "factor") return numeric(positionsOf(x));
  if (x.kind !== "text") return numeric(x.values);
  const values = new Float64Array(x.values.length).map((_, row) => parseNumber(x.values[row] ?? ""));
  const strays = x.values.filter(
    (text, row) => text !== null && Number.isNaN(values[row]) && !/^\s*(NA)?\s*$/.test(text),
  );
  if (strays.length > 0) {
    const lost = `${count(strays.length, "value")}, such as ${shown(strays[0])}`;
    call.scope.warn(`${labelOf(call.expression)} finds no number in ${lost}, and takes each as missing.`);
  }
  return numeric(values);
}
