import { TrellisError } from "../../base/error.ts";
import { count } from "../../base/wording.ts";
import type { Column } from "../../data/column.ts";

const MOST_PACKETS = 10_000;

export function checkPacketCount(conditions: readonly { name: string | null; levels: number }[]): void {
  const packets = conditions.reduce((product, { levels }) => product * levels, 1);
  if (packets <= MOST_PACKETS) return;
  const { name, levels } = conditions.reduce((a, b) => (b.levels > a.levels ? b : a));
  throw tooMany(name ?? "the formula", count(levels, "level"));
}

/** Refuses a measurement or an identifier at once, before the long work of sorting and labelling its values. */
export function checkDistinctValues(name: string, column: Column): void {
  if (column.kind === "factor" || column.kind === "shingle" || column.values.length <= MOST_PACKETS) return;
  const seen = new Set<unknown>([null, NaN]);
  const probed = Math.min(column.values.length, 5 * MOST_PACKETS);
  for (let row = 0; row < probed; row++) {
    if (seen.add(column.values[row]).size > MOST_PACKETS + 2) throw tooMany(name, "more distinct values than that");
  }
}

function tooMany(name: string, has: string): TrellisError {
  const remedy = `Condition on fewer levels, or cut a number into intervals with equal.count(${name}).`;
  return new TrellisError("limit", `A plot can have 10,000 packets, and ${name} has ${has}. ${remedy}`);
}
