import type { Factor } from "./factor.ts";
import type { Shingle } from "./shingle.ts";

/** One cell of a table. `null`, `undefined`, `NaN` and invalid dates are missing. */
export type Value = number | bigint | string | boolean | Date | null | undefined;

/** Numbers, truth values as 0 and 1, or instants in milliseconds since 1970. `NaN` is missing. */
export interface NumericColumn {
  readonly kind: "number" | "boolean" | "date";
  /** May be the caller's own array, so it is never written to. */
  readonly values: Float64Array;
}

/** Strings that have not been made a factor. `null` is missing. */
export interface TextColumn {
  readonly kind: "text";
  readonly values: readonly (string | null)[];
  /** Whether some cells were numbers or dates. Then the strings are likely strays, and no categories were meant. */
  readonly mixed?: boolean;
}

/** A column of a table, or the value of an expression. */
export type Column = NumericColumn | TextColumn | Factor | Shingle;
