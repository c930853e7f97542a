import * as stats from "../../stats/distributions.ts";
import type { Builtin, Builtins, Call } from "../call.ts";
import { commonLength, mapNumbers, numeric, warnOfInvalid } from "../operand.ts";

/** A distribution's parameters in order, each with its default, or `null` if it has none. */
type Defaults = Readonly<Record<string, number | null>>;
type QuantileFunction = (p: number, first: number, second: number) => number;

export const distributionFunctions: Builtins = {
  qnorm: quantiles(stats.qnorm, { mean: 0, sd: 1 }),
  qunif: quantiles(stats.qunif, { min: 0, max: 1 }),
  qexp: quantiles(stats.qexp, { rate: 1 }),
  qt: quantiles(stats.qt, { df: null }),
  qchisq: quantiles(stats.qchisq, { df: null }),
  qgamma: gamma(),
  qbeta: quantiles(stats.qbeta, { shape1: null, shape2: null }),
  qf: quantiles(stats.qf, { df1: null, df2: null }),
  qweibull: quantiles(stats.qweibull, { shape: null, scale: 1 }),
  qlnorm: quantiles(stats.qlnorm, { meanlog: 0, sdlog: 1 }),
  qlogis: quantiles(stats.qlogis, { location: 0, scale: 1 }),
  qcauchy: quantiles(stats.qcauchy, { location: 0, scale: 1 }),
};

function quantiles(quantile: QuantileFunction, defaults: Defaults): Builtin {
  const names = Object.keys(defaults);
  return {
    parameters: ["p", ...names, "lower.tail"],
    run(call) {
      const p = probabilitiesOf(call);
      const inputs = names.map((name) =>
        call.has(name) || defaults[name] === null ? call.numbers(name) : Float64Array.of(defaults[name]),
      );
      const length = commonLength(["p", ...names].filter((name) => call.has(name)).map((name) => call.operand(name)));
      const [a, b = a] = inputs;
      const values = new Float64Array(length).map((_, i) =>
        quantile(p[i % p.length], a[i % a.length], b[i % b.length]),
      );
      warnOfInvalid(values, [p, ...inputs], call.expression, call.scope);
      return numeric(values);
    },
  };
}

function probabilitiesOf(call: Call): Float64Array {
  const p = call.numbers("p");
  return call.flag("lower.tail", true) ? p : mapNumbers(p, (upper) => 1 - upper);
}

/** The gamma takes its spread as a rate or as a scale. */
function gamma(): Builtin {
  const byRate = quantiles(stats.qgamma, { shape: null, rate: 1 });
  const byScale = quantiles((p, shape, scale) => stats.qgamma(p, shape, 1 / scale), { shape: null, scale: 1 });
  return {
    parameters: ["p", "shape", "rate", "scale", "lower.tail"],
    run(call) {
      if (call.has("rate") && call.has("scale")) call.fail("scale", "qgamma takes rate or scale, not both.");
      return (call.has("scale") ? byScale : byRate).run(call);
    },
  };
}
