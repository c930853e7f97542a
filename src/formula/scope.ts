import type { Value } from "../data/column.ts";
import type { ColumnInput } from "../data/columns.ts";
import type { Table } from "../data/table.ts";

/**
 * A function for use in formulas. It is called once, with whole columns: a `Float64Array` for numbers, and an array
 * of strings, booleans or dates otherwise. A constant arrives as itself, and named arguments as a last object.
 * It returns a column or one value.
 *
 * A parameter is taken to be a column of numbers unless you give it another type.
 *
 * @example { celsius: (f) => f.map((v) => (v - 32) / 1.8), upper: (s: string[]) => s.map((v) => v.toUpperCase()) }
 */
export type UserFunction = ((...columns: Float64Array[]) => ColumnInput | Value) | CallableFunction;

/** Functions by the name that formulas call them. One may replace a built-in. */
export type UserFunctions = Readonly<Record<string, UserFunction>>;

/** All that an expression can see. */
export interface Scope {
  readonly table: Table;
  readonly functions: UserFunctions;
  readonly seed: number;
  readonly timeZone: string;
  warn(message: string): void;
}
