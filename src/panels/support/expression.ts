// Options that are functions of one number may be written as expressions, so that any plot can be JSON.
import { type Check, either, isList, string, where } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { shown } from "../../base/wording.ts";
import { toTable } from "../../data/table.ts";
import { evaluate, evaluateColumn } from "../../formula/evaluate.ts";
import { parseExpression } from "../../formula/parse.ts";
import type { PacketData } from "../../trellis/context.ts";
import { scopeOf } from "../../trellis/split/source.ts";

/** A function, an expression in one variable, or the name of a function that formulas know. */
export type Mapping = string | ((value: number) => number);

export interface Argument {
  /** The option's name, and that of the expression's variable. */
  readonly option: string;
  readonly variable: string;
  /** Another name for the variable. */
  readonly alias?: string;
}

export function mapped(
  values: Float64Array,
  mapping: Mapping,
  { option, variable, alias = variable }: Argument,
  p: Pick<PacketData, "options" | "warn">,
): Float64Array {
  if (values.length === 0) return values;
  const fail = (what: string): never => {
    throw new TrellisError("bad-option", `${option} must give a number for each ${variable}, not ${what}.`);
  };
  if (typeof mapping === "function") {
    return values.map((value) => {
      const result: unknown = mapping(value);
      return typeof result === "number" ? result : result === null ? NaN : fail(shown(result));
    });
  }
  const isName = /^[A-Za-z][\w.]*$/.test(mapping) && ![variable, alias, "pi"].includes(mapping);
  const expression = parseExpression(isName ? `${mapping}(${variable})` : mapping);
  const column = evaluateColumn(
    expression,
    scopeOf(toTable({ [variable]: values, [alias]: values }), p.options, p.warn),
  );
  return column.kind === "text" || column.kind === "factor" ? fail("text") : column.values;
}

/** An expression in `x` that sums up a packet's values, such as "mean(x)". `NaN` if it has none. */
export function statisticOf(source: string, option: string, p: PacketData): number {
  const x = p.x.filter(Number.isFinite);
  if (x.length === 0) return NaN;
  const column = evaluate(parseExpression(source), scopeOf(toTable({ x }), p.options, p.warn));
  if (column.kind === "number" && column.values.length === 1) return column.values[0];
  throw new TrellisError(
    "bad-option",
    `${option} must give one number, as "mean(x)" does, and ${shown(source)} does not.`,
  );
}

/** An option with a number for each row, as an expression or a list, for the rows of a packet. */
export function rowNumbers(given: string | ArrayLike<number | null>, option: string, p: PacketData): Float64Array {
  const values: unknown[] = typeof given === "string" ? p.column(given) : p.subscripts.map((row) => given[row]);
  const stray = values.findIndex((value) => value !== null && typeof value !== "number" && !(value instanceof Date));
  if (stray < 0) return Float64Array.from(values, (value) => Number(value ?? NaN));
  throw new TrellisError(
    "bad-option",
    `${option} takes a number for each row, but has ${shown(values[stray])} for row ${p.subscripts[stray]}.`,
  );
}

export const rowNumbersCheck: Check = either(
  where("an expression", string.fits),
  where("a number for each row", isList),
);
