// The shapes of formula that displays take, and what they make of their terms.
import type { NumericColumn } from "../../data/column.ts";
import { lengthOf } from "../../data/columns.ts";
import { asFactor } from "../../data/factor.ts";
import { labelled } from "../../data/levels.ts";
import { describeText } from "../../data/text.ts";
import { errorAt, type Expression, type Formula, subjectOf } from "../../formula/parse.ts";
import type { Dimension, Term, Variable, Variables } from "../../trellis/display.ts";
import type { Split } from "../../trellis/split/split.ts";

type Sides = Record<string, Expression>;

export function twoSided({ left, right }: Formula, display: string): Sides {
  if (left) return { left, right };
  throw errorAt(right, "bad-formula", `${display} needs a term on each side of the ~, as in "y ~ x | g".`);
}

export function oneSided({ left, right }: Formula, display: string): Sides {
  if (!left) return { right };
  throw errorAt(left, "bad-formula", `${display} takes nothing before the ~, as in "~ x | g".`);
}

export function oneOrTwoSided({ left, right }: Formula): Sides {
  return left ? { left, right } : { right };
}

/** Numbers or dates. */
export function measured(
  { expression, label, column }: Term,
  axis: Variable["axis"],
): Variable & { readonly column: NumericColumn } {
  if (column.kind === "text" || column.kind === "factor") {
    const holds = column.kind === "text" ? describeText(column) : "categories";
    throw errorAt(
      expression,
      "bad-data",
      `${label} must be numbers, but it holds ${holds}. Mend the data, or convert it with as.numeric().`,
    );
  }
  return {
    column: { kind: column.kind === "date" ? "date" : "number", values: column.values },
    name: label,
    title: label,
    axis,
  };
}

/** Categories. Their axis has a title only if the labels are numbers, which do not explain themselves. */
export function categorical({ expression, label, column }: Term, axis: Dimension, timeZone: string = "UTC"): Variable {
  const categories = column.kind === "shingle" ? column : asFactor(column, timeZone);
  const needsTitle = categories.kind === "shingle" || categories.needsName;
  return { column: categories, name: label, title: needsTitle ? subjectOf(expression) : null, axis };
}

/** Categories if the term holds them, and else numbers. Stray words among numbers do not make categories. */
export function either(term: Term, axis: Dimension, timeZone?: string): Variable {
  const variable =
    isCategorical(term) && term.column.kind !== "shingle" ? categorical(term, axis, timeZone) : measured(term, axis);
  return {
    ...variable,
    title: variable.title ?? (variable.column.kind === "factor" ? subjectOf(term.expression) : term.label),
  };
}

export function isCategorical({ column }: Term): boolean {
  return column.kind === "text" ? !column.mixed : column.kind !== "number" && column.kind !== "date";
}

interface Direction {
  readonly horizontal?: boolean;
  readonly timeZone?: string;
}

/** Numbers along one axis and categories along the other. Without a left side, there is one nameless category. */
export function byCategory(
  { left, right }: Readonly<Record<string, Term>>,
  { horizontal, timeZone }: Direction,
): Variables {
  if (!left) {
    if (isCategorical(right) && (right.column.kind === "text" || right.column.kind === "factor"))
      throw errorAt(
        right.expression,
        "bad-data",
        `${right.label} must be numbers, but it holds categories. To count the rows in each, use histogram.`,
      );
    const [along, across] = horizontal === false ? (["y", "x"] as const) : (["x", "y"] as const);
    const column = labelled(new Int32Array(lengthOf(right.column)), [""]);
    return { [along]: measured(right, along), [across]: { column, name: right.label, title: null, axis: across } };
  }
  const isUpright = isCategorical(right)
    ? right.column.kind !== "boolean" || !isCategorical(left)
    : right.column.kind === "date" && left.column.kind === "number";
  const [{ expression, label, column }, other] = horizontal ? [right, left] : [left, right];
  if (horizontal !== undefined && (column.kind === "factor" || column.kind === "text") && !isCategorical(other)) {
    throw errorAt(
      expression,
      "bad-option",
      `With horizontal set to ${horizontal}, ${label} must be numbers. Leave horizontal out, or swap the sides of the ~.`,
    );
  }
  return (horizontal ?? !isUpright)
    ? { x: measured(right, "x"), y: categorical(left, "y", timeZone) }
    : { x: categorical(right, "x", timeZone), y: measured(left, "y") };
}

/** `horizontal`, for the panel functions: whether only y is categorical. */
export function direction({ frame: { variables } }: Split): { horizontal: boolean } {
  return { horizontal: variables.y?.column.kind === "factor" && variables.x?.column.kind !== "factor" };
}

/** Numbers or dates on both axes. */
export function measuredPair({ left, right }: Readonly<Record<string, Term>>): Variables {
  return { x: measured(right, "x"), y: measured(left, "y") };
}
