// Letter values: Tukey (1977), and Hoaglin, Mosteller and Tukey (1983), chapter 2.
import { checkOptions, type Schema, whole } from "../../base/check.ts";
import { sortedFinite } from "../../stats/sort.ts";
import { toDoubles, type Values } from "../../stats/values.ts";

export interface LetterValue {
  /** M for the median, H for the hinges, E for the eighths, and then D, C, B, A, Z, Y and so on. */
  readonly letter: string;
  /** How far in from each end it lies. */
  readonly depth: number;
  readonly lower: number;
  readonly mid: number;
  readonly upper: number;
  readonly spread: number;
}

export interface LetterValueOptions {
  /** How many letters to give, unless the extremes come first. The default is 5. */
  readonly depth?: number;
}

export const LETTERS = "MHEDCBAZYXWVUTSRQPON";

export const letterSchema: Schema<LetterValueOptions> = { depth: whole(1, LETTERS.length) };

/** The median, hinges, eighths and so on. Mids that drift show that the batch is skewed. */
export function letterValues(values: Values, options?: LetterValueOptions): LetterValue[] {
  checkOptions(options, letterSchema, "letterValues");
  const sorted = sortedFinite(toDoubles(values, "letterValues"));
  const at = (rank: number): number => (sorted[Math.floor(rank) - 1] + sorted[Math.ceil(rank) - 1]) / 2;
  const found: LetterValue[] = [];
  for (let depth = sorted.length; depth > 0 && found.length < (options?.depth ?? 5) && found.at(-1)?.depth !== 1;) {
    depth = (Math.floor(depth) + 1) / 2;
    const [lower, upper] = [at(depth), at(sorted.length + 1 - depth)];
    found.push({ letter: LETTERS[found.length], depth, lower, mid: (lower + upper) / 2, upper, spread: upper - lower });
  }
  return found;
}
