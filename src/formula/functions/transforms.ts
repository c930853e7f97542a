// Functions whose value for a row depends on the whole column.
import { nonNegative, oneOf } from "../../base/check.ts";
import type { Column } from "../../data/column.ts";
import { asFactor } from "../../data/factor.ts";
import { jitter, seededRandom } from "../../stats/random.ts";
import { reexpressed, reexpressSchema } from "../../stats/reexpress.ts";
import { order } from "../../stats/sort.ts";
import { mean, sum } from "../../stats/summary.ts";
import type { Builtins, Call } from "../call.ts";
import { isCategorical, mapNumbers, numeric, warnOfInvalid } from "../operand.ts";
import { labelOf } from "../parse.ts";
import { positionsOf } from "./vectors.ts";

export const transformFunctions: Builtins = {
  rank: { parameters: ["x", "na.last", "ties.method"], run: rank },
  scale: { parameters: ["x", "center", "scale"], run: scale },
  jitter: { parameters: ["x", "factor", "amount"], run: jittered },
  reexpress: { parameters: ["x", "p", "tukey", "base"], run: powered },
};

/** The rank of the value at `place`, in a run of ties from `first` to `last`. */
const TIES: Readonly<Record<string, (first: number, last: number, place: number) => number>> = {
  average: (first, last) => (first + last) / 2,
  first: (first, last, place) => place,
  last: (first, last, place) => first + last - place,
  min: (first) => first,
  max: (first, last) => last,
};

function rank(call: Call): Column {
  const x = call.column("x");
  const values = isCategorical(x) ? positionsOf(asFactor(x, call.scope.timeZone)) : x.values;
  const tie = TIES[call.string("ties.method", "average", oneOf(...Object.keys(TIES)))];
  const missingLast = call.single<boolean | "keep">("na.last", oneOf(true, false, "keep"), true);
  const rows = order(values);
  const present = rows.findLastIndex((row) => !Number.isNaN(values[row])) + 1;
  const lowest = missingLast ? 1 : rows.length - present + 1;
  const ranks = new Float64Array(rows.length).fill(NaN);
  for (let first = 0, last = 0; first < present; first = ++last) {
    while (last + 1 < present && values[rows[last + 1]] === values[rows[first]]) last++;
    for (let place = first; place <= last; place++) ranks[rows[place]] = lowest + tie(first, last, place);
  }
  if (missingLast === "keep") return numeric(ranks);
  for (let place = present; place < rows.length; place++) ranks[rows[place]] = 1 + place - (missingLast ? 0 : present);
  return numeric(ranks);
}

/** Subtracts the mean, then divides by the root mean square, which is then the standard deviation. */
function scale(call: Call): Column {
  const x = call.numbers("x");
  const center = amountOf(call, "center", () => mean(x)) ?? 0;
  const centered = mapNumbers(x, (value) => value - center);
  const spread = amountOf(call, "scale", () => rootMeanSquare(centered)) ?? 1;
  const values = mapNumbers(centered, (value) => value / spread);
  warnOfInvalid(values, [x], call.expression, call.scope);
  return numeric(values);
}

/** The number given, the `usual` one for TRUE, or none for FALSE. */
function amountOf(call: Call, parameter: string, usual: () => number): number | undefined {
  if (call.optional(parameter)?.kind === "number") return call.number(parameter);
  return call.flag(parameter, true) ? usual() : undefined;
}

function rootMeanSquare(values: Float64Array): number {
  const present = values.reduce((n, value) => (Number.isNaN(value) ? n : n + 1), 0);
  return Math.sqrt(sum(mapNumbers(values, (value) => value * value)) / Math.max(1, present - 1));
}

function jittered(call: Call): Column {
  const factor = call.number("factor", 1, nonNegative);
  const amount = call.has("amount") ? call.number("amount", undefined, nonNegative) : undefined;
  // Each expression gets noise of its own. With the same noise, jitter(y) ~ jitter(x) would draw diagonal streaks.
  const hash = [...labelOf(call.operand("x").expression)].reduce(
    (h, letter) => (h * 31 + letter.codePointAt(0)!) | 0,
    0,
  );
  const random = seededRandom(seededRandom(call.scope.seed)() + hash);
  return numeric(
    jitter(call.numbers("x"), { factor, amount, random }),
    call.column("x").kind === "date" ? "date" : "number",
  );
}

function powered(call: Call): Column {
  const options = {
    p: call.single("p", reexpressSchema.p, 0),
    tukey: call.single("tukey", reexpressSchema.tukey, false),
    base: call.single("base", reexpressSchema.base, Math.E),
  };
  return numeric(reexpressed(call.numbers("x"), options));
}
