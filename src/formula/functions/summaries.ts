import { numberWhere, whole } from "../../base/check.ts";
import type { Column } from "../../data/column.ts";
import { lengthOf } from "../../data/columns.ts";
import { quantile, type QuantileType } from "../../stats/quantile.ts";
import { mean, median, sd, sum } from "../../stats/summary.ts";
import type { Builtin, Builtins, Call } from "../call.ts";
import { numbersOf, numeric, type Operand } from "../operand.ts";
import { labelOf } from "../parse.ts";
import { concatenated } from "./vectors.ts";

export const summaryFunctions: Builtins = {
  mean: summary(["x", "trim", "na.rm"], trimmedMean, { keepsDates: true }),
  median: summary(["x", "na.rm"], median, { keepsDates: true }),
  sd: summary(["x", "na.rm"], sd),
  min: summary(["...", "na.rm"], (values) => values.reduce((a, b) => Math.min(a, b), Infinity), { keepsDates: true }),
  max: summary(["...", "na.rm"], (values) => values.reduce((a, b) => Math.max(a, b), -Infinity), { keepsDates: true }),
  sum: summary(["...", "na.rm"], sum),
  length: { parameters: ["x"], summarizes: true, run: (call) => numeric(lengthOf(call.column("x"))) },
  quantile: { parameters: ["x", "probs", "na.rm", "type"], summarizes: true, run: quantiles },
};

/** As in R, a summary of anything missing is missing, unless `na.rm` is set. */
function summary(
  parameters: readonly string[],
  reduce: (values: Float64Array, call: Call) => number,
  { keepsDates = false } = {},
): Builtin {
  return {
    parameters,
    summarizes: true,
    run(call) {
      const operands = parameters[0] === "x" ? [call.operand("x")] : call.operands();
      const values = concatenated(operands.map(numbersOf));
      const present = withoutMissing(values);
      const isSpoilt = !call.flag("na.rm", false) && present.length < values.length;
      if (isSpoilt)
        call.scope.warn(
          `${labelOf(call.expression)} meets missing values, and so is missing. Add na.rm = TRUE to skip them.`,
        );
      return numeric(isSpoilt ? NaN : reduce(present, call), keepsDates ? kindOf(operands) : "number");
    },
  };
}

function kindOf(operands: readonly Operand[]): "date" | "number" {
  return operands.every(({ column }) => column.kind === "date") ? "date" : "number";
}

function withoutMissing(values: Float64Array): Float64Array {
  return values.includes(NaN) ? values.filter((value) => !Number.isNaN(value)) : values;
}

function trimmedMean(values: Float64Array, call: Call): number {
  const trim = call.number(
    "trim",
    0,
    numberWhere("a number from 0 to 0.5", (share) => share >= 0 && share <= 0.5),
  );
  if (trim === 0.5) return median(values);
  const cut = Math.floor(values.length * trim);
  return mean(cut === 0 ? values : values.toSorted().subarray(cut, -cut));
}

function quantiles(call: Call): Column {
  const values = call.numbers("x");
  const probs = call.has("probs") ? call.numbers("probs") : Float64Array.of(0, 0.25, 0.5, 0.75, 1);
  const type = call.number("type", 7, whole(1, 9)) as QuantileType;
  if (!probs.every((p) => p >= 0 && p <= 1)) call.fail("probs", "quantile's probs takes numbers from 0 to 1.");
  if (!call.flag("na.rm", false) && values.includes(NaN)) {
    call.fail("x", "quantile meets missing values. Add na.rm = TRUE to skip them.");
  }
  return numeric(Float64Array.from(quantile(values, probs, { type })), kindOf([call.operand("x")]));
}
