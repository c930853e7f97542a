// The kernel density estimate that density plots and violins share.
import type { Schema } from "../../base/check.ts";
import { keysOf, pick } from "../../base/records.ts";
import { type Density, density, type DensityOptions, densitySchema } from "../../stats/density.ts";
import { countFinite } from "../../stats/values.ts";
import { rowNumbersCheck } from "./expression.ts";

export interface KernelSettings extends Readonly<Omit<DensityOptions, "weights">> {
  /** A weight of 0 or more for each row: an expression or a list. Each curve's weights are scaled to sum to 1. */
  readonly weights?: string | ArrayLike<number | null>;
}

export const kernelSchema: Schema<KernelSettings> = { ...densitySchema(), weights: rowNumbersCheck };

export const TOO_FEW = "A density needs two values, or one and a numeric bw, so none is drawn.";

/** `null` if the values are too few. */
export function estimate(
  values: Float64Array,
  weights: Float64Array | undefined,
  settings: KernelSettings,
): Density | null {
  const isWeightless = weights?.every((weight, i) => !weight || !Number.isFinite(values[i]));
  if (countFinite(values) < (typeof settings.bw === "number" ? 1 : 2) || isWeightless) return null;
  return density(values, { ...pick(settings, keysOf(kernelSchema)), weights });
}
