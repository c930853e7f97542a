// Expected values are from R 4.2.2.
import { describe, expect, test } from "vitest";
import { loess } from "../../src/stats/index.ts";
import { fitLocally, radiusAt } from "../../src/stats/local-fit.ts";
import { loessCurve } from "../../src/stats/loess.ts";
import { confidenceBand, leastSquares } from "../../src/stats/regression.ts";
import { smoothingSpline } from "../../src/stats/spline.ts";
import { dist, expectError, expectNear, normals, speed } from "./support.ts";

const dates = speed.map((seconds) => 1.7e12 + 1000 * seconds);

describe("the least-squares line", () => {
  test("agrees with R, and so does its confidence band", () => {
    const fit = leastSquares([...speed, NaN, 1], [...dist, 1, Infinity])!;
    expectNear(
      [fit.intercept, fit.slope, fit.sigma, fit.rSquared],
      [-17.57909489, 3.932408759, 15.37958675, 0.6510793808],
    );
    const { lower, upper } = confidenceBand(fit, Float64Array.of(4, 20), 0.9);
    expectNear([...lower, ...upper], [-10.59169885, 56.21267593, 6.89277914, 65.92548465]);
  });

  test("is as accurate on dates", () => {
    expectNear([leastSquares(dates, dist)!.slope], [0.003932408759]);
  });

  test("is null without two distinct x values", () => {
    expect([leastSquares([], []), leastSquares([0.1, 0.1, 0.1], [1, 2, 3])]).toEqual([null, null]);
  });
});

describe("loess", () => {
  test.each([
    [{ span: 0.6, degree: 0 }, [20.44546067, 40.49461893, 66.30103227]],
    [{ span: 0.6, degree: 1 }, [3.809439049, 41.10303265, 89.89104445]],
    [{ span: 0.6, degree: 1, family: "symmetric" }, [5.06507234, 36.77110648, 85.06449202]],
    [{ span: 0.6 }, [6.663124204, 41.2052262, 97.79118362]],
    [{ span: 0.6, family: "symmetric" }, [6.059956673, 35.81761988, 89.63210885]],
    [{ span: 2 }, [6.045333951, 38.96247696, 88.34460078]],
  ] as const)("with %j agrees with R's direct fit", (options, expected) => {
    const { fitted } = loess(speed, dist, options);
    expectNear([fitted[0], fitted[24], fitted[49]], expected, 1e-6);
  });

  test("answers in the order of the data, with NaN for an incomplete pair", () => {
    const { fitted, residuals } = loess([5, null, 1, 3, 2, 4, 6], [25, 0, 1, 9, 4, 16, null], { span: 1 });
    expect([...fitted].map((value) => Math.round(value * 1e9) / 1e9)).toEqual([25, NaN, 1, 9, 4, 16, NaN]);
    expect([...residuals].map((value) => Math.abs(Math.round(value * 1e9)))).toEqual([0, NaN, 0, 0, 0, 0, NaN]);
  });

  test("gives the mean of ties that fill a neighbourhood", () => {
    expectNear(
      loess([1, 1, 1, 1, 2, 2, 2, 2], [1, 2, 3, 6, 5, 5, 5, 9], { span: 0.4, degree: 1 }).fitted,
      [3, 3, 3, 3, 6, 6, 6, 6],
    );
  });

  test("of many points stays close to a fit at every one", () => {
    const x = normals(3000).sort();
    const y = normals(3000, 2).map((noise, i) => Math.sin(x[i]) + noise / 3);
    const points = { x, y, weights: x.map(() => 1) };
    expectNear(
      loess(x, y).fitted,
      x.map((at) => fitLocally(points, at, radiusAt(x, at, 0.75), 2).value),
      0.002,
    );
  });

  test("says why the data are too few", () => {
    expectError(() => loess([1, 2, 3, 4], [1, 2, 3, 4]), "bad-data", /needs 4 points.*takes 3 of 4.*Raise the span/);
    expectError(() => loess([1, 1, 1], [1, 2, 3]), "bad-data", /2 distinct x values/);
  });
});

describe("the loess curve", () => {
  test("agrees with R's loess.smooth, on numbers and on dates", () => {
    const robust = [4.962236417, 19.20061533, 34.83739603, 54.26762786, 84.36831558];
    expectNear(loessCurve(speed, dist, { evaluation: 5 })?.y, robust, 1e-6);
    expectNear(loessCurve(dates, dist, { evaluation: 5 })?.y, robust, 1e-6);
    const quadratic = loessCurve(speed, dist, { span: 0.5, degree: 2, family: "gaussian", evaluation: 5 });
    expectNear(quadratic?.y, [6.124161002, 17.16991669, 41.19393559, 53.75106581, 99.77040673]);
  });

  test("follows points that lie exactly on a line", () => {
    expectNear(loessCurve(speed, speed, { evaluation: 4 })?.y, [4, 11, 18, 25]);
    expect(
      loessCurve(
        speed,
        speed.map(() => 0),
        { evaluation: 2 },
      )?.y,
    ).toEqual(Float64Array.of(0, 0));
  });

  test("is null for too few points or a constant x", () => {
    expect([
      loessCurve([], []),
      loessCurve([1, 2, 3], [1, 2, 3]),
      loessCurve(
        dist.map(() => 1),
        dist,
      ),
    ]).toEqual([null, null, null]);
  });
});

describe("the smoothing spline", () => {
  test.each([
    [{}, [1.657808608, 19.34386352, 38.3007353, 59.57189617, 84.10368752]],
    [{ df: 6 }, [5.731162237, 18.63374079, 39.73230964, 54.4753933, 94.44648933]],
    [{ spar: 0.4 }, [5.985356733, 18.73453565, 40.82809401, 52.53159788, 95.97645111]],
  ])("with %j agrees with R, on numbers and on dates", (options, expected) => {
    expectNear(smoothingSpline(speed, dist, { ...options, evaluation: 5 })?.y, expected, 2e-4);
    expectNear(smoothingSpline(dates, dist, { ...options, evaluation: 5 })?.y, expected, 2e-4);
  });

  test("agrees with R when only some values are knots", () => {
    const x = Array.from({ length: 300 }, (_, i) => i + 1);
    const y = x.map((at) => Math.sin(at / 30) + Math.cos(at * at) / 3);
    expectNear(
      smoothingSpline(x, y, { evaluation: 5 })?.y,
      [0.1187052439, 0.5650286248, -0.9362757407, 0.9014515534, -0.612835257],
      5e-4,
    );
  });

  test.each([{ df: 2 }, { spar: 5 }])("with %j is the least-squares line", (options) => {
    expectNear(smoothingSpline(speed, dist, { ...options, evaluation: 2 })?.y, [-1.849459854, 80.73112409], 1e-4);
  });

  test("follows points that lie exactly on a line", () => {
    expectNear(smoothingSpline(speed, speed, { evaluation: 4 })?.y, [4, 11, 18, 25]);
  });

  test("is null for fewer than four distinct x values", () => {
    expect([smoothingSpline([], []), smoothingSpline([1, 2, 3, 3], [1, 2, 3, 4])]).toEqual([null, null]);
  });
});
