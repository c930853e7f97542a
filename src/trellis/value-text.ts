import { dateLabels } from "../data/dates.ts";
import type { AxisScale } from "./context.ts";

/** A coordinate as a reader would say it: a category, a date, or a number of at most six digits after its leading zeros. */
export function valueText({ kind, categories, value }: AxisScale, position: number, timeZone: unknown = "UTC"): string {
  if (kind === "category") return categories[Math.round(position) - 1] ?? "";
  if (kind === "date") return dateLabels([position], String(timeZone))[0];
  const number = value(position);
  return String(Math.abs(number) < 1e6 ? +number.toPrecision(6) : Math.round(number));
}
