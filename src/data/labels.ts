// Single values as text.
import type { NumericColumn } from "./column.ts";
import { dateLabels } from "./dates.ts";

/** Fifteen significant digits, as in R, so that 0.1 + 0.2 reads 0.3. Whole numbers keep every digit. */
export function numberLabel(value: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "Inf");
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

export function labelsOf(kind: NumericColumn["kind"], values: readonly number[], timeZone: string): string[] {
  if (kind === "date") return dateLabels(values, timeZone);
  return values.map(kind === "number" ? numberLabel : (value) => (value ? "TRUE" : "FALSE"));
}
