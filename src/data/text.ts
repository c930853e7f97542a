import { shown } from "../base/wording.ts";
import type { TextColumn } from "./column.ts";

/** The number that `text` spells, or `NaN`. Unlike `Number`, it does not read a blank as 0. */
export function parseNumber(text: string): number {
  const bare = text.trim();
  return bare === "" ? NaN : Number(bare.replace(/^([+-]?)Inf$/, "$1Infinity"));
}

/** A phrase to follow "holds", showing why a column is not numbers: `text, such as "n/a" in row 2`. */
export function describeText({ values }: TextColumn): string {
  const stray = values.findIndex((value) => value !== null && Number.isNaN(parseNumber(value)));
  if (stray >= 0) return `text, such as ${shown(values[stray])} in row ${stray}`;
  const first = values.findIndex((value) => value !== null);
  return first < 0 ? "text" : `numbers written as text, such as ${shown(values[first])} in row ${first}`;
}
