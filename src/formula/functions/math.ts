import type { Builtin, Builtins } from "../call.ts";
import { commonLength, mapNumbers, numeric, warnOfInvalid, zipNumbers } from "../operand.ts";

export const mathFunctions: Builtins = {
  log: withSecond("base", Math.E, logarithm),
  log2: elementwise(Math.log2),
  log10: elementwise(Math.log10),
  log1p: elementwise(Math.log1p),
  exp: elementwise(Math.exp),
  sqrt: elementwise(Math.sqrt),
  abs: elementwise(Math.abs),
  round: withSecond("digits", 0, round),
  floor: elementwise(Math.floor),
  ceiling: elementwise(Math.ceil),
  sin: elementwise(Math.sin),
  cos: elementwise(Math.cos),
};

function elementwise(change: (x: number) => number): Builtin {
  return {
    parameters: ["x"],
    run(call) {
      const x = call.numbers("x");
      const values = mapNumbers(x, change);
      warnOfInvalid(values, [x], call.expression, call.scope);
      return numeric(values);
    },
  };
}

function withSecond(parameter: string, fallback: number, combine: (x: number, second: number) => number): Builtin {
  return {
    parameters: ["x", parameter],
    run(call) {
      const x = call.numbers("x");
      const second = call.has(parameter) ? call.numbers(parameter) : Float64Array.of(fallback);
      if (call.has(parameter)) commonLength([call.operand("x"), call.operand(parameter)]);
      const values = zipNumbers(x, second, combine);
      warnOfInvalid(values, [x, second], call.expression, call.scope);
      return numeric(values);
    },
  };
}

/** The usual bases have their own functions, which are exact at whole powers. */
function logarithm(x: number, base: number): number {
  if (base === Math.E) return Math.log(x);
  if (base === 10) return Math.log10(x);
  return base === 2 ? Math.log2(x) : Math.log(x) / Math.log(base);
}

/** The nearer of the two candidates as they are stored, and the even one if they tie, as R's help for `round` says. */
function round(x: number, digits: number): number {
  const places = Math.round(digits);
  const unit = 10 ** Math.min(Math.abs(places), 308);
  const scaled = places < 0 ? x / unit : x * unit;
  if (Math.abs(scaled) >= 2 ** 52) return x;
  const below = Math.floor(scaled);
  const down = places < 0 ? below * unit : below / unit;
  const up = places < 0 ? Math.ceil(scaled) * unit : Math.ceil(scaled) / unit;
  return x - down < up - x || (x - down === up - x && below % 2 === 0) ? down : up;
}
