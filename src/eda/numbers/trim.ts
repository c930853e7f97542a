import { check, checkOptions, fraction, oneOf, type Schema, string, whole } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { gather } from "../../base/lists.ts";
import type { ColumnInput } from "../../data/columns.ts";
import { takeRows, valuesOf } from "../../data/columns.ts";
import { makeShingle } from "../../data/shingle.ts";
import { toTable } from "../../data/table.ts";
import { quantileSorted } from "../../stats/quantile.ts";
import { order } from "../../stats/sort.ts";
import { toDoubles, type Values } from "../../stats/values.ts";

export interface TrimOptions {
  /**
   * The share to cut from each trimmed side, at the type 7 quantile. Values equal to the cut stay when both sides are
   * trimmed, and go when one is. The default is 0.05.
   */
  readonly prop?: number;
  /** How many values to cut from each trimmed side, in place of `prop`. */
  readonly num?: number;
  /** "left" trims the least values, and "right" the greatest. The default is "both". */
  readonly side?: "both" | "left" | "right";
}

const schema: Schema<TrimOptions> = { prop: fraction, num: whole(0), side: oneOf("both", "left", "right") };

/** The values in order, without the extreme or the missing ones. */
export function trim(values: Values, options?: TrimOptions): number[] {
  checkOptions(options, schema, "trim");
  const numbers = toDoubles(values, "trim");
  return Array.from(keptRows(numbers, options), (row) => numbers[row]);
}

/** The rows in order of a column, without those where it is extreme or missing. */
export function trimRows<R extends object>(data: readonly R[], column: string, options?: TrimOptions): R[];
/** The same for a table of columns, which gives columns back. */
export function trimRows<D extends { readonly [Name in keyof D]: ColumnInput }>(
  data: D,
  column: string,
  options?: TrimOptions,
): D;
export function trimRows(data: object, column: string, options?: TrimOptions): Record<string, ColumnInput>;
export function trimRows(data: object, column: string, options?: TrimOptions): object {
  check(column, string, "The column of trimRows");
  checkOptions(options, schema, "trimRows");
  const table = toTable(data);
  const key = table.column(column);
  if (key.kind === "text" || key.kind === "factor")
    throw new TrellisError("bad-data", `trimRows sorts by numbers, but ${column} holds text.`);
  const rows = keptRows(key.values, options);
  if (Array.isArray(data)) return Array.from(rows, (row) => data[row]);
  const taken = (name: string): ColumnInput => {
    const part = takeRows(table.column(name), rows);
    if (part.kind === "shingle") return makeShingle(part, part.intervals, "UTC");
    const given = (data as Record<string, unknown>)[name];
    return part.kind === "factor"
      ? part
      : Array.isArray(given)
        ? Array.from(rows, (row) => given[row])
        : valuesOf(part);
  };
  return Object.fromEntries(table.names.map((name) => [name, taken(name)]));
}

function keptRows(values: Float64Array, { prop, num, side = "both" }: TrimOptions = {}): Uint32Array {
  if (num && prop !== undefined) throw new TrellisError("bad-option", "Give prop or num, not both.");
  const rows = order(values).filter((row) => !Number.isNaN(values[row]));
  const [cutsLow, cutsHigh] = [side !== "right", side !== "left"];
  if (num !== undefined && prop === undefined)
    return rows.slice(cutsLow ? num : 0, Math.max(0, rows.length - (cutsHigh ? num : 0)));
  const share = prop ?? 0.05;
  if (side === "both" && share > 0.5)
    throw new TrellisError("bad-option", `prop takes at most 0.5 when both sides are trimmed, not ${share}.`);
  if (share === 0) return rows;
  const sorted = gather(values, rows);
  const [low, high] = [quantileSorted(sorted, share), quantileSorted(sorted, 1 - share)];
  return rows.filter((_, i) =>
    side === "both" ? sorted[i] >= low && sorted[i] <= high : cutsLow ? sorted[i] > low : sorted[i] < high,
  );
}
