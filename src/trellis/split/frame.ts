// A frame holds the cases that a plot draws, as aligned columns. A case is a row of the data, or one of the copies of
// a row that the extended formula or an overlapping shingle makes.
import { gather, joined } from "../../base/lists.ts";
import { mapValues } from "../../base/records.ts";
import type { Column } from "../../data/column.ts";
import { takeRows } from "../../data/columns.ts";
import { asFactor, type Factor } from "../../data/factor.ts";
import { labelled } from "../../data/levels.ts";
import type { Shingle } from "../../data/shingle.ts";
import { evaluateColumn, type Scope } from "../../formula/evaluate.ts";
import { subjectOf } from "../../formula/parse.ts";
import type { Dimension, Display, Variable, Variables } from "../display.ts";
import type { Options } from "../options/common.ts";
import { checkDistinctValues } from "./packet-limit.ts";
import { allCases, byInterval } from "./partition.ts";
import { columnOption, type Source, subsetRows } from "./source.ts";
import { stackTerms } from "./terms.ts";

/** A variable that sorts cases into packets or groups. */
export interface Classifier {
  /** `null` if it has none to show. */
  readonly name: string | null;
  readonly column: Factor | Shingle;
}

export interface Frame {
  readonly length: number;
  readonly variables: Variables;
  readonly groups: Classifier | null;
  readonly conditions: readonly Classifier[];
  /** The row of the data behind each case, or `null` if the cases are just the rows. */
  readonly rows: Uint32Array | null;
  /** 1 for each case that is only a further interval's copy of another, and so is not counted again. */
  readonly copies: Float64Array | null;
}

/** Evaluates the formula, `groups` and `subset`. Only conditioning variables are left as shingles. */
export function frameOf(display: Display, source: Source, options: Options, scope: Scope): Frame {
  const { formula, table } = source;
  const { terms, pairings, outer } = stackTerms(display.sides(formula, display.name, table, options), options, scope);
  const length = pairings?.codes.length ?? table.rowCount;
  const rows = pairings && allCases(length).map((i) => i % table.rowCount);
  const classifier = ({ name, column }: { name: string | null; column: Column }): Classifier => {
    const classes = column.kind === "shingle" ? column : asFactor(column, scope.timeZone);
    return { name, column: rows ? take(classes, rows) : classes };
  };

  const given = formula.conditions.map((term) => {
    const [name, column] = [subjectOf(term), evaluateColumn(term, scope)];
    if (options.subset == null) checkDistinctValues(name, column);
    return classifier({ name, column });
  });
  const groups = options.groups == null ? null : classifier(columnOption("groups", options.groups, source, scope));
  const byPairing = pairings && { name: null, column: pairings };
  const whole: Frame = {
    length,
    variables: display.variables(terms, options),
    groups: outer ? groups : (byPairing ?? groups),
    conditions: byPairing && outer ? [...given, byPairing] : given,
    rows,
    copies: null,
  };

  const kept = subsetRows(options, source, scope);
  const stacks = Array.from({ length: length / table.rowCount }, (_, k) => k * table.rowCount);
  const frame = kept
    ? takeCases(
        whole,
        joined(
          Uint32Array,
          stacks.map((first) => kept.map((row) => row + first)),
        ),
      )
    : whole;
  return spreadGroups(spreadVariable(spreadVariable(frame, "x"), "y"));
}

function take<C extends Column>(column: C, cases: Uint32Array): C {
  return takeRows(column, cases) as C;
}

export function takeCases({ variables, groups, conditions, rows, copies }: Frame, cases: Uint32Array): Frame {
  const taken = <T extends Classifier | Variable>(holder: T): T => ({ ...holder, column: take(holder.column, cases) });
  return {
    length: cases.length,
    variables: mapValues(variables, taken),
    groups: groups && taken(groups),
    conditions: conditions.map(taken),
    rows: rows ? cases.map((i) => rows[i]) : cases,
    copies: copies && gather(copies, cases),
  };
}

function spreadVariable(frame: Frame, name: Dimension): Frame {
  const variable = frame.variables[name];
  if (variable?.column.kind !== "shingle") return frame;
  const [spread, column] = spreadShingle(frame, variable.column);
  return { ...spread, variables: { ...spread.variables, [name]: { ...variable, column } } };
}

function spreadGroups(frame: Frame): Frame {
  if (frame.groups?.column.kind !== "shingle") return frame;
  const [spread, column] = spreadShingle(frame, frame.groups.column);
  return { ...spread, groups: { ...frame.groups, column } };
}

/** Makes a factor of a shingle, by copying each case once for each interval that holds it. */
function spreadShingle(frame: Frame, shingle: Shingle): [Frame, Factor] {
  const parts = byInterval(shingle, allCases(frame.length));
  const seen = new Uint8Array(frame.length);
  const held = joined(Uint32Array, parts);
  const repeats = Array.from(held, (i) => seen[i] || ((seen[i] = 1), 0));
  const outside = allCases(frame.length).filter((i) => !seen[i]);
  const codes = [
    ...parts.map((part, code) => new Int32Array(part.length).fill(code)),
    new Int32Array(outside.length).fill(-1),
  ];
  const spread = takeCases(frame, joined(Uint32Array, [held, outside]));
  const copies = Float64Array.from({ length: spread.length }, (_, i) => spread.copies?.[i] || (repeats[i] ?? 0));
  return [{ ...spread, copies }, labelled(joined(Int32Array, codes), shingle.labels, true)];
}
