// The formula of splom and parallelplot: `~ a + b + c`, where a dot stands for every numeric column.
import { TrellisError } from "../../base/error.ts";
import { count } from "../../base/wording.ts";
import type { Table } from "../../data/table.ts";
import { errorAt, type Expression, type Formula, parseExpression, subjectOf, termsOf } from "../../formula/parse.ts";
import type { Trellis } from "../../plot/trellis.ts";
import type { Label } from "../../scene/math.ts";
import type { Display, Term, Variable, Variables } from "../../trellis/display.ts";
import type { Split } from "../../trellis/split/split.ts";
import { call } from "./define.ts";
import { measured, oneSided } from "./variables.ts";

export function manySided(most: number) {
  return (
    formula: Formula,
    display: string,
    table: Table,
    { groups }: { groups?: unknown },
  ): Record<string, Expression> => {
    const { right } = oneSided(formula, display);
    const classifiers = [...formula.conditions, ...(typeof groups === "string" ? [parseExpression(groups)] : [])].map(
      subjectOf,
    );
    const terms = termsOf(right, ["+"]).flatMap((term) => {
      const { node } = term;
      if (node.type !== "name" || node.name !== "." || table.has(".")) return term;
      const names = table.names.filter((name) => !classifiers.includes(name) && isMeantAsNumbers(table, name));
      return names.map((name) => ({ ...term, node: { ...node, name } }));
    });
    if (terms.length < 2)
      throw errorAt(right, "bad-formula", `${display} needs two numeric variables or more, as in "~ a + b + c | g".`);
    if (terms.length > most)
      throw errorAt(
        right,
        "limit",
        `${display} draws at most ${most} variables, not ${terms.length}. Name those to plot.`,
      );
    return Object.fromEntries(terms.entries());
  };
}

/** Numbers with stray words among them are included, so that they are refused by name rather than dropped. */
function isMeantAsNumbers(table: Table, name: string): boolean {
  const column = table.column(name);
  return column.kind === "number" || (column.kind === "text" && column.mixed === true);
}

export function measures(terms: Readonly<Record<string, Term>>): Variables {
  return Object.fromEntries(Object.entries(terms).map(([key, term]) => [key, measured(term, null)]));
}

export function measuresOf({ frame }: Split): Variable[] {
  return Object.values(frame.variables);
}

export function namesOf(variables: readonly Variable[], varnames: readonly Label[] | undefined): readonly Label[] {
  if (!varnames || varnames.length === variables.length) return varnames ?? variables.map(({ name }) => name);
  throw new TrellisError(
    "bad-option",
    `varnames takes a name for each of the ${count(variables.length, "variable")}, not ${varnames.length}.`,
  );
}

/** A call with a formula and its data, or with just the data. */
export function callWithTable<O extends object>(
  display: Display,
  [first, second, third]: readonly unknown[],
): Trellis<O> {
  return typeof first === "string"
    ? call(display, first, second, third as object)
    : call(display, "~ .", first, second as object);
}
