// The extended formula: `y1 + y2 ~ x` stacks a copy of the rows for each pairing of terms.
import { TrellisError } from "../../base/error.ts";
import { joined } from "../../base/lists.ts";
import { mapValues } from "../../base/records.ts";
import type { Column } from "../../data/column.ts";
import { asFactor, type Factor } from "../../data/factor.ts";
import { labelled } from "../../data/levels.ts";
import { describeText } from "../../data/text.ts";
import { evaluateColumn, type Scope } from "../../formula/evaluate.ts";
import { errorAt, type Expression, labelOf, termsOf } from "../../formula/parse.ts";
import type { Term } from "../display.ts";
import type { Options } from "../options/common.ts";

export interface Stack {
  readonly terms: Readonly<Record<string, Term>>;
  /** Which pairing each stacked row belongs to, or `null` if there is only one. */
  readonly pairings: Factor | null;
  /** Whether the pairings get panels of their own, rather than being groups. */
  readonly outer: boolean;
}

const MOST_PAIRINGS = 10_000;

export function stackTerms(sides: Readonly<Record<string, Expression>>, options: Options, scope: Scope): Stack {
  const grouped = options.groups != null;
  const { outer = grouped, allowMultiple = !grouped || outer } = options;
  const parts = mapValues(sides, (side) => (allowMultiple ? termsOf(side, ["+"]) : [side]));
  const pairings = crossed(parts);
  if (pairings.length > 1 && grouped && !outer) {
    throw new TrellisError(
      "bad-option",
      "The terms joined by + are drawn as groups, so they cannot be used with groups too. Set outer to true, or write I(a + b) for a sum.",
    );
  }

  const terms = mapValues(sides, (expression, side): Term => {
    const columns = new Map(parts[side].map((part) => [part, evaluateColumn(part, scope)]));
    const stacked = pairings.map((pairing) => ({ part: pairing[side], column: columns.get(pairing[side])! }));
    return { expression, label: labelOf(expression), column: concatenated(stacked, scope) };
  });
  if (pairings.length === 1) return { terms, pairings: null, outer };

  const varying = Object.keys(sides).filter((side) => parts[side].length > 1);
  const labels = pairings.map((pairing) => varying.map((side) => labelOf(pairing[side])).join(" * "));
  const { rowCount } = scope.table;
  const codes = new Int32Array(labels.length * rowCount);
  labels.forEach((_, code) => codes.fill(code, code * rowCount, (code + 1) * rowCount));
  return { terms, pairings: labelled(codes, labels), outer };
}

/** Every choice of one term from each side, the last side running fastest. */
function crossed(parts: Readonly<Record<string, readonly Expression[]>>): Record<string, Expression>[] {
  let pairings: Record<string, Expression>[] = [{}];
  for (const [side, terms] of Object.entries(parts)) {
    if (pairings.length * terms.length > MOST_PAIRINGS) {
      throw errorAt(terms[0], "limit", "The formula makes more than 10,000 pairings of terms. Plot fewer at a time.");
    }
    pairings = pairings.flatMap((pairing) => terms.map((term) => ({ ...pairing, [side]: term })));
  }
  return pairings;
}

function concatenated(stacked: readonly { part: Expression; column: Column }[], { timeZone }: Scope): Column {
  const [{ column: first, part: firstPart }] = stacked;
  if (stacked.length === 1) return first;
  const odd = stacked.find(({ column }) => holds(column) !== holds(first));
  if (odd) {
    const what = (column: Column): string => (column.kind === "text" ? describeText(column) : holds(column));
    const message = `Terms joined by + share an axis, but ${labelOf(firstPart)} holds ${what(first)} and ${labelOf(odd.part)} holds ${what(odd.column)}. Convert one, or plot them apart.`;
    throw errorAt(odd.part, "bad-data", message);
  }
  const columns = stacked.map(({ column }) => column);
  const alike = columns.every((column) => column === first);
  if (first.kind === "text")
    return { ...first, values: columns.flatMap((column) => (column.kind === "text" ? column.values : [])) };
  if (first.kind === "factor") return mergedFactors(columns.map((column) => asFactor(column, timeZone)));
  const values = joined(
    Float64Array,
    columns.map((column) => (column as typeof first).values),
  );
  return alike ? { ...first, values } : { kind: first.kind === "date" ? "date" : "number", values };
}

function holds({ kind }: Column): string {
  return kind === "text" ? "text" : kind === "factor" ? "a factor" : kind === "date" ? "dates" : "numbers";
}

function mergedFactors(factors: readonly Factor[]): Factor {
  let offset = 0;
  const shifted = factors.map(({ codes, levels }) => {
    const first = (offset += levels.length) - levels.length;
    return codes.map((code) => (code < 0 ? code : code + first));
  });
  return labelled(
    joined(Int32Array, shifted),
    factors.flatMap(({ levels }) => levels),
    factors[0].needsName,
  );
}
