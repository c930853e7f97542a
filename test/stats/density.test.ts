// Expected values are from R 4.2.2, on a grid fine enough that its own binning does not show.
import { describe, expect, test } from "vitest";
import { dnorm } from "../../src/stats/densities.ts";
import { bandwidth, density, type Density } from "../../src/stats/index.ts";
import { extent, mean, sum } from "../../src/stats/summary.ts";
import { expectError, expectNear, hp, normals } from "./support.ts";

const area = ({ x, y }: Density): number => (sum(y) - (y[0] + y[y.length - 1]) / 2) * (x[1] - x[0]);

describe("bandwidth", () => {
  test("agrees with R", () => {
    expectNear([bandwidth(hp), bandwidth(hp, "nrd")], [28.04104478, 33.0261194]);
    expectNear([bandwidth(hp, "SJ")], [26.25777173], 0.002);
  });

  test.each(["nrd0", "nrd", "SJ"] as const)("by %s is positive when the quartiles coincide", (rule) => {
    expect(bandwidth([1, 5, 5, 5, 5, 5, 9], rule)).toBeGreaterThan(0);
  });

  test("by SJ is hardly moved by a far outlier", () => {
    const values = [...normals(500)];
    expectNear([bandwidth([...values, 1e12], "SJ")], [bandwidth(values, "SJ")], 0.03);
  });

  test("needs two values and a known rule", () => {
    expectError(() => bandwidth([1, null]), "bad-data", /1 finite value\. Give at least 2/);
    expectError(() => bandwidth(hp, "ucv" as any), "bad-option", /"nrd0", "nrd" or "SJ"/);
  });
});

describe("density", () => {
  test.each([
    ["gaussian", [0.006031393045, 0.003501010603, 0.0005547725993]],
    ["epanechnikov", [0.0057632184, 0.003597182146, 0.0006802766451]],
    ["rectangular", [0.005469078149, 0.003538815273, 0.0006434209587]],
    ["triangular", [0.005888863425, 0.003461678586, 0.0006209550038]],
    ["biweight", [0.005804308229, 0.003557208869, 0.0006344814948]],
    ["cosine", [0.005829435626, 0.003540964135, 0.0006225526492]],
    ["optcosine", [0.005776599996, 0.00357812383, 0.0006674457099]],
  ] as const)("with the %s kernel agrees with R", (kernel, expected) => {
    expectNear(density(hp, { kernel, from: 100, to: 300, n: 3 }).y, expected, 1e-5);
  });

  test("runs three bandwidths beyond the data, in 512 points", () => {
    const { x, bw } = density([0, 10], { bw: 1, adjust: 2 });
    expect([x[0], x.at(-1), x.length, bw]).toEqual([-6, 16, 512, 2]);
  });

  test("of many values is binned without visible change, and counts those beyond its ends", () => {
    const values = normals(5000);
    const { x, y, bw } = density(values, { from: -1, to: 2, n: 20 });
    expectNear(
      y,
      x.map((at) => mean(values.map((value) => dnorm(at, value, bw)))),
      1e-4,
    );
  });

  test("treats a weight of 2 as a repeat, and skips the weights of missing values", () => {
    expectNear(density([1, null, 4], { bw: 1, weights: [2, 7, 1] }).y, density([1, 1, 4], { bw: 1 }).y);
  });

  test("leaves infinite values their share of the mass", () => {
    expectNear([area(density([1, 2, 3, Infinity], { cut: 8 }))], [0.75]);
  });

  test("of equal values is a narrow spike", () => {
    const spike = density([40, 40, 40]);
    expectNear(extent(spike.x)!, [39.88, 40.12]);
    expectNear([area(spike)], [1], 0.005);
  });

  test("takes more points rather than step over its peak", () => {
    expectNear([area(density([...normals(200), 1000]))], [1], 0.005);
  });

  test("keeps its area however far apart the outliers are", () => {
    expectNear([area(density([-1e9, ...normals(200), 3e9]))], [1], 0.01);
  });

  test("names what is wrong with its arguments", () => {
    expectError(() => density([NaN], { bw: 1 }), "bad-data", /at least one finite value/);
    expectError(() => density(hp, { bw: -1 }), "bad-option", /bw takes a positive number/);
    expectError(() => density(hp, { from: 9, to: 1 }), "bad-option", /from 9 down to 1/);
    expectError(() => density([1, 2], { weights: [1, -1] }), "bad-data", /weights\[1\] is -1/);
    expectError(() => density([1, 2], { weights: [0, 0] }), "bad-data", /a weight above 0/);
    expectError(() => density([1, 2], { weights: [1] }), "bad-data", /weights has 1 value/);
  });
});
