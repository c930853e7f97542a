import { checkOptions, oneOf, type Schema } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { type ColumnInput, toColumn } from "../../data/columns.ts";
import { asFactor } from "../../data/factor.ts";
import { batchesOf } from "../../panels/support/rows.ts";
import { boxplotStats } from "../../stats/boxplot.ts";
import { toDoubles, type Values } from "../../stats/values.ts";

export interface SpreadLevelOptions {
  /** The distance between the fourths, which is the default, or between the type 7 quartiles. */
  readonly spread?: "fourth" | "iqr";
}

export interface SpreadLevel {
  readonly group: string;
  /** The natural logarithms of its median and of its spread. A spread of 0 gives `-Infinity`. */
  readonly level: number;
  readonly spread: number;
}

export const spreadLevelSchema: Schema<SpreadLevelOptions> = { spread: oneOf("fourth", "iqr") };

/** Each group's spread against its level. If they lie on a line of slope b, the power 1 − b evens the spreads out. */
export function spreadLevel(values: Values, groups: ColumnInput, options?: SpreadLevelOptions): SpreadLevel[] {
  checkOptions(options, spreadLevelSchema, "spreadLevel");
  const y = toDoubles(values, "spreadLevel");
  const { codes, levels } = asFactor(toColumn(groups, "The groups of spreadLevel"), "UTC");
  if (codes.length !== y.length)
    throw new TrellisError(
      "bad-data",
      `spreadLevel takes a group for each of the ${y.length} values, not ${codes.length}.`,
    );
  const x = Float64Array.from(codes, (code) => (code < 0 ? NaN : code));
  return batchesOf({ x, y }).map(({ at, values: batch }) => spreadLevelOf(batch, levels[at], options));
}

export function spreadLevelOf(batch: Float64Array, group: string, { spread }: SpreadLevelOptions = {}): SpreadLevel {
  const [, lower, median, upper] = boxplotStats(batch, { qtype: spread === "iqr" ? 7 : undefined }).stats;
  if (median > 0) return { group, level: Math.log(median), spread: Math.log(upper - lower) };
  throw new TrellisError(
    "bad-data",
    `Spread and level are compared in logarithms, but the median of "${group}" is ${median}. Add a constant to the data.`,
  );
}
