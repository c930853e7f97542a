// Expected values are from R 4.2.2.
import { describe, expect, test } from "vitest";
import { boxplotStats, coIntervals, fValues, ppoints, quantile } from "../../src/stats/index.ts";
import { quantileSorted } from "../../src/stats/quantile.ts";
import { expectError, expectNear, hp } from "./support.ts";

describe("quantile", () => {
  const sorted = [7, 8, 9, 11, 12, 13, 14, 15, 15, 15];

  test.each([
    [1, [7, 9, 12]],
    [2, [7.5, 9, 12]],
    [3, [7, 8, 11]],
    [4, [7, 8.5, 11.5]],
    [5, [7.5, 9, 12]],
    [6, [7.1, 8.75, 11.95]],
    [7, [7.9, 9.5, 12.05]],
    [8, [7.366666667, 8.916666667, 11.98333333]],
    [9, [7.4, 8.9375, 11.9875]],
  ] as const)("of type %i agrees with R", (type, expected) => {
    expectNear(quantile(sorted.toReversed(), [0, 0.1, 0.25, 0.45, 1], { type }), [7, ...expected, 15]);
    expectNear([quantileSorted(sorted, 0.25, type)], [expected[1]]);
  });

  test("skips missing values, and gives one number for one probability", () => {
    expect(quantile([3, null, 1, undefined, NaN], 0.25)).toBe(1.5);
  });

  test("is NaN for no values", () => {
    expect(quantile([], [0, 0.5])).toEqual([NaN, NaN]);
  });

  test("is not spoilt by an infinite neighbour", () => {
    expect(quantile([1, 2, Infinity], [0.5, 0.75], { type: 8 })).toEqual([2, Infinity]);
  });

  test("leaves a typed array as it was", () => {
    const values = Float64Array.of(3, 1, 2);
    quantile(values, 0.5);
    expect([...values]).toEqual([3, 1, 2]);
  });

  test("names what is wrong with its arguments", () => {
    expectError(() => quantile([1, "2"] as any, 0.5), "bad-data", /values\[1\] is "2"/);
    expectError(() => quantile(null as any, 0.5), "bad-data", /a list of numbers/);
    expectError(() => quantile([1], [0.5, 50]), "bad-option", /p\[1\] takes a number from 0 to 1, not 50/);
    expectError(() => quantile([1], 0.5, { type: 10 as any }), "bad-option", /from 1 to 9/);
    expectError(() => quantile([1], 0.5, { qtype: 1 } as any), "unknown-option", /Did you mean "type"/);
  });
});

describe("plotting positions", () => {
  test("ppoints changes its offset above ten values", () => {
    expectNear([ppoints(1)[0], ppoints(10)[0], ppoints(11)[0]], [0.5, 0.625 / 10.25, 0.5 / 11]);
  });

  test("f-values are Cleveland's by default", () => {
    expect([...fValues(4)]).toEqual([0.125, 0.375, 0.625, 0.875]);
  });

  test.each([4, 5, 6, 7, 8, 9] as const)("the quantiles at the f-values of type %i are the data", (type) => {
    expectNear(quantile([1, 4, 9, 16], fValues(4, { type }), { type }), [1, 4, 9, 16]);
    expect(quantile([5], fValues(1, { type }), { type })).toEqual([5]);
  });

  test("a count must be whole", () => {
    expectError(() => ppoints(2.5), "bad-option", /whole number/);
  });
});

describe("boxplotStats", () => {
  test("agrees with R", () => {
    const { notch, ...rest } = boxplotStats([...hp, null]);
    expect(rest).toEqual({ stats: [52, 96, 123, 180, 264], outliers: [335], n: 32 });
    expectNear(notch, [99.538197, 146.461803]);
  });

  test("runs the whiskers to the extremes with a coef of 0", () => {
    expect(boxplotStats([1, 1, 1, 1, 9], { coef: 0 })).toMatchObject({ stats: [1, 1, 1, 1, 9], outliers: [] });
  });

  test("takes quartiles for hinges when given a type, and keeps the whiskers out of the box", () => {
    expect(boxplotStats([0, 8, 8, 8], { qtype: 7 })).toMatchObject({ stats: [6, 6, 8, 8, 8], outliers: [0] });
  });

  test("lists outliers in the order of the data, infinite ones too", () => {
    expect(boxplotStats([Infinity, 1, 2, 3, 4, 5, -50]).outliers).toEqual([Infinity, -50]);
  });

  test("collapses on one value, and is NaN for none", () => {
    expect(boxplotStats([4]).stats).toEqual([4, 4, 4, 4, 4]);
    expect(boxplotStats([])).toMatchObject({ stats: [NaN, NaN, NaN, NaN, NaN], outliers: [], n: 0 });
  });
});

describe("coIntervals", () => {
  test("agrees with R", () => {
    expect(coIntervals(hp, { number: 4, overlap: 0 }).flat()).toEqual([
      51.5, 95.5, 96.5, 123.5, 122.5, 180.5, 179.5, 335.5,
    ]);
  });

  test("drops intervals that ties repeat", () => {
    expect(coIntervals([5, 5, 5, 5])).toEqual([[5, 5]]);
  });

  test("covers the values even when asked for more intervals than there are values", () => {
    expect(coIntervals([1, 2])).toEqual([
      [0.5, 1.5],
      [0.5, 2.5],
      [1.5, 2.5],
    ]);
  });

  test("gives none for no values", () => {
    expect(coIntervals([null])).toEqual([]);
  });

  test("refuses an overlap of 1", () => {
    expectError(() => coIntervals(hp, { overlap: 1 }), "bad-option", /overlap takes a number below 1/);
  });
});
