// Expected values are from R 4.2.2.
import { expect, test } from "vitest";
import * as densities from "../../src/stats/densities.ts";
import * as quantiles from "../../src/stats/distributions.ts";
import { expectError, expectNear } from "./support.ts";

const { qbeta, qcauchy, qchisq, qexp, qf, qgamma, qnorm, qt } = quantiles;
const functions = { ...quantiles, ...densities } as Record<string, (...values: number[]) => number>;

test.each([
  ["qnorm", [1e-300], -37.0470962993612],
  ["qnorm", [1e-8], -5.61200124417479],
  ["qnorm", [0.6, 5, 2.5], 5.633367757839499],
  ["qunif", [0.25, 2, 10], 4],
  ["qexp", [1e-20, 2.5], 4e-21],
  ["qt", [1e-8, 1], -31830988.618379056],
  ["qt", [0.013, 2.5], -4.78201868834342],
  ["qt", [0.975, 30], 2.0422724563012378],
  ["qt", [1e-100, 5], -156839255909934000000],
  ["qt", [0.999, 1e8], 3.0902323876691056],
  ["qt", [0.1, 0.5], -10.27032441023428],
  ["qchisq", [1e-8, 0.5], 1.3499395786223442e-32],
  ["qchisq", [0.95, 5], 11.070497693516351],
  ["qchisq", [0.01, 1e6], 996712.9888384115],
  ["qgamma", [0.6, 5, 2.5], 2.094647246279091],
  ["qgamma", [0.9999, 0.05], 4.6241008221005],
  ["qgamma", [1e-100, 300], 64.20182903767348],
  ["qbeta", [0.013, 2.5, 0.7], 0.21718524201748388],
  ["qbeta", [0.3, 0.05, 0.05], 0.00003386199757902799],
  ["qbeta", [0.9, 2, 1e8], 3.889720074769215e-8],
  ["qbeta", [0.001, 5000, 1e5], 0.04561270267153547],
  ["qf", [0.9999, 5, 2.5], 1875.2356197687957],
  ["qf", [0.3, 4, Infinity], 0.5486746053517458],
  ["qf", [0.3, Infinity, 4], 0.819935423407128],
  ["qweibull", [0.013, 5, 2.5], 1.0502588364175605],
  ["qlnorm", [0.9, 1, 0.5], 5.159170355622593],
  ["qlogis", [1e-8], -18.420680733952366],
  ["qlogis", [0.6, 5, 2], 5.810930216216328],
  ["qcauchy", [1e-20], -31830988618379070000],
  ["qcauchy", [0.6, 5, 2], 5.649839392465813],
  ["dnorm", [1, 2, 3], 0.12579440923099772],
  ["dunif", [3, 2, 10], 0.125],
  ["dexp", [0.5, 2.5], 0.7162619921504751],
  ["dt", [-2, 4.5], 0.06567546929159983],
  ["dt", [1, 1e10], 0.24197072450704482],
  ["dchisq", [3, 5], 0.15418032980376928],
  ["dgamma", [0.2, 0.5, 3], 1.1992065834103998],
  ["dgamma", [1e6, 1e6], 0.000398942247156244],
  ["dbeta", [0.3, 2.5, 0.7], 0.2568913584684729],
  ["df", [1.5, 5, 12], 0.2922347178606403],
  ["df", [1.5, Infinity, 12], 0.4167825382680845],
  ["dweibull", [2, 5, 2.5], 0.5903102548034587],
  ["dlnorm", [2, 1, 0.5], 0.33046456598348395],
  ["dlogis", [-3, 1, 2], 0.05249679270175325],
  ["dcauchy", [4, 1, 2], 0.048970751720583176],
])("%s at %s agrees with R", (name, values, expected) => {
  expectNear([functions[name](...values)], [expected], 1e-12);
});

test.each([1e-200, 1e-9, 0.01, 0.4999, 0.8])("the searches find the closed forms at p = %d", (p) => {
  expectNear([qt(p, 1)], [qcauchy(p)], 1e-12);
  expectNear([qchisq(p, 2)], [qexp(p, 0.5)], 1e-12);
  expectNear([qbeta(p, 7, 1)], [p ** (1 / 7)], 1e-12);
  expectNear([qf(p, 2, 2)], [p / (1 - p)], 1e-12);
});

test.each(Object.keys(quantiles))("%s is NaN for a probability that is out of range or missing", (name) => {
  expect([-0.1, 1.1, NaN, null as any].map((p) => functions[name](p, 2, 3))).toEqual([NaN, NaN, NaN, NaN]);
});

test.each(Object.keys(quantiles))("%s is NaN for parameters out of range", (name) => {
  expect(functions[name](0.3, -1, -2)).toBeNaN();
});

test.each(Object.keys(quantiles))("the slope of %s is the reciprocal of its density", (name) => {
  const at = (p: number): number => functions[name](p, 2, 3);
  expectNear([2e-6 / (at(0.3 + 1e-6) - at(0.3 - 1e-6))], [functions[name.replace("q", "d")](at(0.3), 2, 3)], 1e-7);
});

test("probabilities of 0 and 1 give the ends of the support", () => {
  expect([qnorm(0), qt(0, 3), qgamma(0, 2), qbeta(0, 2, 3), qf(0, 2, 3)]).toEqual([-Infinity, -Infinity, 0, 0, 0]);
  expect([qnorm(1), qt(1, 3), qgamma(1, 2), qbeta(1, 2, 3), qf(1, 2, 3)]).toEqual([
    Infinity,
    Infinity,
    Infinity,
    1,
    Infinity,
  ]);
});

test("the t distribution has a median of exactly 0, and is normal in the limit", () => {
  expect([qt(0.5, 3), qt(0.9, Infinity)]).toEqual([0, qnorm(0.9)]);
});

test("a parameter that is left out is an error that shows the call", () => {
  expectError(() => (qt as any)(0.5), "bad-option", /qt\(p, df\).*undefined/);
});

test("densities take their limits at the edge of the support, and are 0 beyond it", () => {
  const { dbeta, dgamma } = densities;
  expect([dgamma(0, 0.5), dgamma(0, 1, 3), dgamma(0, 2), dgamma(-1, 2), dbeta(1, 4, 1)]).toEqual([
    Infinity,
    3,
    0,
    0,
    4,
  ]);
});
