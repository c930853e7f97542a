import { expect, test } from "vitest";
import { ecdf } from "../../src/stats/ecdf.ts";
import { banking } from "../../src/stats/index.ts";
import { jitter, seededRandom } from "../../src/stats/random.ts";
import { extent, mean, median, sd, sum } from "../../src/stats/summary.ts";
import { expectError, expectNear } from "./support.ts";

test("the extent is of the finite values, and null without any", () => {
  expect(extent([NaN, 3, -Infinity, -1, Infinity])).toEqual([-1, 3]);
  expect(extent([NaN, Infinity])).toBeNull();
});

test("summaries skip NaN", () => {
  expect([sum, mean, sd, median].map((summary) => summary([1, NaN, 3, 5]))).toEqual([9, 3, 2, 3]);
});

test("no values have a sum of 0 and no other summary", () => {
  expect([sum, mean, sd, median].map((summary) => summary([]))).toEqual([0, NaN, NaN, NaN]);
});

test("a sum keeps small terms among large ones, and stays infinite", () => {
  expect([sum([1e100, 1, -1e100]), sum([1, Infinity])]).toEqual([1, Infinity]);
});

test("the deviation is exact for dates and for equal values", () => {
  expect([sd([1.7e12 + 1, 1.7e12 + 2, 1.7e12 + 3]), sd([0.1, 0.1, 0.1])]).toEqual([1, 0]);
});

test("the median of an even number of values lies between the middle two", () => {
  expect(median([4, 1, 3, 2])).toBe(2.5);
});

test("the empirical distribution steps once at each distinct value", () => {
  const { x, y } = ecdf([2, NaN, 1, 2, 5]);
  expect([[...x], [...y]]).toEqual([
    [1, 2, 5],
    [0.25, 0.75, 1],
  ]);
});

test("infinite values count in the empirical distribution without a step of their own", () => {
  expect([...ecdf([-Infinity, 1, 2, Infinity]).y]).toEqual([0.5, 0.75]);
});

test("banking leaves out flat, upright and missing steps", () => {
  expect(banking([1, 0, 1, -3, null, 1], [2, 5, 0, 1, 1, -1])).toBe(1);
  expect(banking([0, 1], [1, 0])).toBeNaN();
});

test("banking refuses steps that do not pair up", () => {
  expectError(() => banking([1, 2], [1]), "bad-data", /dx has 2 values and dy has 1 value/);
});

test("a seed fixes the random numbers, and each seed has its own", () => {
  const firsts = [0, 1, 1.5, -1, 2 ** 32].map((seed) => seededRandom(seed)());
  expect(new Set(firsts).size).toBe(5);
  expect(seededRandom(1)()).toBe(firsts[1]);
});

test("random numbers have the uniform's mean and deviation", () => {
  const values = Float64Array.from({ length: 20_000 }, seededRandom(7));
  expectNear([mean(values), sd(values)], [0.5, Math.sqrt(1 / 12)], 0.01);
});

test.each([
  ["a fifth of the smallest gap", [0, 10, 100], {}, 2],
  ["a fifth of the smallest gap that is not mere fuzz", [0, 1e-9, 10, 100], {}, 2],
  ["a multiple of that, given a factor", [0, 10, 100], { factor: 3 }, 6],
  ["a fiftieth of the range, given an amount of 0", [0, 10, 200], { amount: 0 }, 4],
  ["the amount given, whatever the factor", [0, 10], { amount: 0.5, factor: 3 }, 0.5],
  ["a fiftieth of a constant", [100, 100], {}, 2],
])("jitter moves values by up to %s", (_, values, options, reach) => {
  expectNear(
    jitter(values, { ...options, random: () => 0 }),
    values.map((value) => value - reach),
  );
});
