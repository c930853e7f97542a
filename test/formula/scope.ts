import { TrellisError } from "../../src/base/error.ts";
import { valuesOf } from "../../src/data/columns.ts";
import { toTable } from "../../src/data/table.ts";
import { evaluate, type Scope } from "../../src/formula/evaluate.ts";
import { parseExpression } from "../../src/formula/parse.ts";

/** Evaluates `source`, and gathers what a test may want to see. */
export function run(source: string, data: object = { x: [1, 2, 3] }, settings: Partial<Scope> = {}) {
  const warnings: string[] = [];
  const column: any = evaluate(parseExpression(source), {
    ...scopeOf(data),
    warn: (text) => warnings.push(text),
    ...settings,
  });
  return { column, values: Array.from<unknown>(valuesOf(column)), warnings };
}

export function scopeOf(data: object): Scope {
  return { table: toTable(data), functions: {}, seed: 1, timeZone: "UTC", warn() {} };
}

/** The `TrellisError` that `act` throws. */
export function failure(act: () => unknown): TrellisError {
  try {
    act();
  } catch (error) {
    if (error instanceof TrellisError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}
