import { checkOptions, isList, where, type Schema } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { count, listed, shown } from "../base/wording.ts";
import { order } from "../stats/sort.ts";
import type { Column, NumericColumn, TextColumn, Value } from "./column.ts";
import { toColumn, valuesOf, type ColumnInput } from "./columns.ts";
import { parseDate } from "./dates.ts";
import { labelsOf } from "./labels.ts";
import { levelOrder } from "./level-order.ts";
import { dropUnusedLevels, encode, encodeStrings, labelled, recode } from "./levels.ts";

/** A column of categories in a fixed order. Make one with {@link factor}. */
export interface Factor {
  readonly kind: "factor";
  readonly levels: readonly string[];
  /** For each row, a position in `levels`, or -1 if it is missing. */
  readonly codes: Int32Array;
  /**
   * Whether the levels came from numbers or booleans, so that a strip should read `cyl = 4`.
   * @internal
   */
  readonly needsName: boolean;
}

export interface FactorOptions {
  /** The values to keep, in order. Any other value becomes missing. By default, all of them, sorted. */
  readonly levels?: ArrayLike<Value>;
  /** What to call each level. Levels with the same label are merged. */
  readonly labels?: readonly string[];
}

/**
 * Makes a column of categories, to set their order or their names.
 *
 * @example factor(dose, { levels: ["lo", "hi"], labels: ["Low", "High"] })
 */
export function factor(values: ColumnInput, options: FactorOptions = {}): Factor {
  const list = where("a list", isList);
  checkOptions(options, { levels: list, labels: list } satisfies Schema<FactorOptions>, "factor");
  const levels = options.levels && toColumn(options.levels, "levels");
  const labels = options.labels && toColumn(options.labels, "labels");
  return makeFactor(toColumn(values, "The first argument of factor"), { levels, labels }, "UTC");
}

/** {@link factor} for columns. */
export function makeFactor(column: Column, given: { levels?: Column; labels?: Column }, timeZone: string): Factor {
  const made = given.levels ? withLevels(column, given.levels, timeZone) : dropUnusedLevels(asFactor(column, timeZone));
  return given.labels ? withLabels(made, stringsOf(given.labels, timeZone)) : made;
}

/** The column's distinct values as levels, in the default order. A shingle counts as its numbers. */
export function asFactor(column: Column, timeZone: string): Factor {
  if (column.kind === "factor") return column;
  if (column.kind === "text") return fromText(column);
  return fromNumeric(column.kind === "shingle" ? { kind: "number", values: column.values } : column, timeZone);
}

/** Each value as its level would read. */
export function stringsOf(column: Column, timeZone: string): readonly (string | null)[] {
  return column.kind === "text" ? column.values : (valuesOf(asFactor(column, timeZone)) as (string | null)[]);
}

function fromText({ values }: TextColumn): Factor {
  const { distinct, codes } = encodeStrings(values);
  const sorted = levelOrder(distinct);
  return {
    kind: "factor",
    levels: sorted.map((code) => distinct[code]),
    codes: ranked(codes, sorted),
    needsName: false,
  };
}

function fromNumeric({ kind, values }: NumericColumn, timeZone: string): Factor {
  const { distinct, codes } = encode(values);
  const ascending = order(distinct);
  const sorted = Array.from(ascending, (code) => distinct[code]);
  return labelled(ranked(codes, ascending), labelsOf(kind, sorted, timeZone), kind !== "date");
}

/** Renumbers codes, in place, by where they stand in `sorted`. */
function ranked(codes: Int32Array, sorted: ArrayLike<number>): Int32Array {
  const ranks = new Int32Array(sorted.length);
  for (let rank = 0; rank < sorted.length; rank++) ranks[sorted[rank]] = rank;
  return recode(codes, ranks, codes);
}

/** Values match levels that read the same. Dates match by instant, since their labels depend on one another. */
function withLevels(column: Column, levels: Column, timeZone: string): Factor {
  const [found, wanted] =
    column.kind === "date" ? [asInstants(column, timeZone), asInstants(levels, timeZone)] : [column, levels];
  const source = asFactor(found, timeZone);
  const keys = stringsOf(wanted, timeZone).filter((key) => key !== null);
  const positions = new Map(keys.map((key, position) => [key, position]));
  if (positions.size < keys.length) {
    const repeated = keys.find((key, position) => positions.get(key) !== position);
    throw new TrellisError("bad-option", `levels has ${shown(repeated)} more than once. List each level once.`);
  }
  const codes = recode(
    source.codes,
    source.levels.map((level) => positions.get(level) ?? -1),
  );
  if (column.kind === "date") return labelled(codes, labelsOf("date", keys.map(Number), timeZone));
  return labelled(codes, keys, source.needsName);
}

function asInstants(column: Column, timeZone: string): Column {
  if (column.kind === "date") return { kind: "number", values: column.values };
  if (column.kind !== "text") return column;
  return { kind: "number", values: Float64Array.from(column.values, (text) => parseDate(text ?? "", timeZone)) };
}

/** As in R, a single label is a stem for numbered ones. */
function withLabels({ levels, codes }: Factor, labels: readonly (string | null)[]): Factor {
  const names = labels.map((label) => label ?? "NA");
  if (names.length === levels.length) return labelled(codes, names);
  if (names.length === 1)
    return labelled(
      codes,
      levels.map((_, code) => `${names[0]}${code + 1}`),
    );
  throw new TrellisError(
    "bad-option",
    `labels takes one label for each of the ${count(levels.length, "level")} (${listed(levels, "and", 6)}), not ${names.length}.`,
  );
}
