// Options that are functions of one number may be written as expressions, so that any plot can be JSON.
import { TrellisError } from "../../base/error.ts";
import { shown } from "../../base/wording.ts";
import { toTable } from "../../data/table.ts";
import { evaluateColumn } from "../../formula/evaluate.ts";
import { parseExpression } from "../../formula/parse.ts";
import type { PacketData } from "../../trellis/context.ts";
import { scopeOf } from "../../trellis/split/source.ts";

/** A function, an expression in one variable, or the name of a function that formulas know. */
export type Mapping = string | ((value: number) => number);

export interface Argument {
  /** The option's name, and that of the expression's variable. */
  readonly option: string;
  readonly variable: string;
}

export function mapped(
  values: Float64Array,
  mapping: Mapping,
  { option, variable }: Argument,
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
  const isName = /^[A-Za-z][\w.]*$/.test(mapping) && mapping !== variable && mapping !== "pi";
  const expression = parseExpression(isName ? `${mapping}(${variable})` : mapping);
  const column = evaluateColumn(expression, scopeOf(toTable({ [variable]: values }), p.options, p.warn));
  return column.kind === "text" || column.kind === "factor" ? fail("text") : column.values;
}
