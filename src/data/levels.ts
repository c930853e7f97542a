// The work on codes that all ways of making a factor share.
import type { Factor } from "./factor.ts";

export interface Encoded<T> {
  /** The values that are not missing, by first appearance. */
  readonly distinct: T[];
  /** For each row, a position in `distinct`, or -1. */
  readonly codes: Int32Array;
}

export function encode<T extends string | number>(values: ArrayLike<T | null>): Encoded<T> {
  const seen = new Map<T, number>();
  const codes = new Int32Array(values.length);
  for (let row = 0; row < codes.length; row++) {
    const value = values[row];
    if (value === null || Number.isNaN(value)) {
      codes[row] = -1;
      continue;
    }
    let code = seen.get(value);
    if (code === undefined) seen.set(value, (code = seen.size));
    codes[row] = code;
  }
  return { distinct: [...seen.keys()], codes };
}

/**
 * {@link encode} for strings. A column of categories has few distinct ones, and a small table of those last seen, found
 * by length and last letters, answers most rows several times faster than a map.
 */
export function encodeStrings(values: readonly (string | null)[]): Encoded<string> {
  const seen = new Map<string, number>();
  const codes = new Int32Array(values.length);
  const recent = new Array<string | null>(256).fill(null);
  const recentCodes = new Int32Array(256);
  for (let row = 0; row < codes.length; row++) {
    const value = values[row];
    if (value === null) {
      codes[row] = -1;
      continue;
    }
    const { length } = value;
    const slot =
      length === 0 ? 0 : (length * 67 + value.charCodeAt(length - 1) + 11 * value.charCodeAt(length >> 1)) & 255;
    if (recent[slot] !== value) {
      if (!seen.has(value)) seen.set(value, seen.size);
      recent[slot] = value;
      recentCodes[slot] = seen.get(value)!;
    }
    codes[row] = recentCodes[slot];
  }
  return { distinct: [...seen.keys()], codes };
}

/** Replaces each code by its entry in `table`. Missing stays missing. */
export function recode(
  codes: Int32Array,
  table: ArrayLike<number>,
  result: Int32Array = new Int32Array(codes.length),
): Int32Array {
  for (let row = 0; row < codes.length; row++) result[row] = codes[row] < 0 ? -1 : table[codes[row]];
  return result;
}

/** Keeps the levels at `positions`, in that order. Rows of any other level become missing. */
export function pickLevels(source: Factor, positions: readonly number[]): Factor {
  const table = new Int32Array(source.levels.length).fill(-1);
  positions.forEach((position, code) => (table[position] = code));
  return {
    ...source,
    levels: positions.map((position) => source.levels[position]),
    codes: recode(source.codes, table),
  };
}

export function dropUnusedLevels(source: Factor): Factor {
  const used = new Uint8Array(source.levels.length);
  const { codes } = source;
  for (let row = 0, unseen = used.length; row < codes.length && unseen > 0; row++) {
    if (codes[row] < 0 || used[codes[row]]) continue;
    used[codes[row]] = 1;
    unseen--;
  }
  return used.includes(0)
    ? pickLevels(
        source,
        [...used.keys()].filter((code) => used[code]),
      )
    : source;
}

/** A factor whose codes index `labels`. Codes with the same label become one level. */
export function labelled(codes: Int32Array, labels: readonly string[], needsName: boolean = false): Factor {
  const merged = encode(labels);
  const repeats = merged.distinct.length < labels.length;
  return { kind: "factor", levels: merged.distinct, codes: repeats ? recode(codes, merged.codes) : codes, needsName };
}
