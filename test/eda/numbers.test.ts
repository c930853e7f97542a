import { xyplot } from "trellis-graphics";
import { cars, iris, mtcars, singer, sunspots, trees } from "trellis-graphics/datasets";
import {
  letterValues,
  qqOffsets,
  reexpress,
  resistantLine,
  spreadLevel,
  threePointSummary,
  trim,
  trimRows,
} from "trellis-graphics/eda";
import { expect, test } from "vitest";
import { expectError, panelOf, points, range } from "../support/inspect.ts";

const upTo = (n) => range(n).map((i) => i + 1);
const where = (table, name, by, level) => table[name].filter((_, i) => table[by].levels[table[by].codes[i]] === level);

test("trim cuts a share or a count from either side, and sorts", () => {
  expect(trim(upTo(10).reverse(), { prop: 0.1 })).toEqual([2, 3, 4, 5, 6, 7, 8, 9]);
  expect(trim(upTo(20), { side: "left" })).toEqual(upTo(20).slice(1));
  expect(trim([null, ...upTo(10)], { num: 2, side: "right" })).toEqual(upTo(8));
  expect([trim(upTo(3), { num: 2 }), trim(upTo(3), { num: 0 })]).toEqual([[], upTo(3)]);
});

test("values equal to the cut stay when both sides are trimmed, and go when one is", () => {
  expect([trim(upTo(5), { prop: 0.25 }), trim(upTo(5), { prop: 0.25, side: "left" })]).toEqual([
    [2, 3, 4],
    [3, 4, 5],
  ]);
});

test("the trimmed trees are those that tukeyedar prints", () => {
  const ends = (column, options) => {
    const { Girth } = trimRows(trees, column, options);
    return [Girth.length, Girth[0], Girth.at(-1)];
  };
  expect(ends("Height", { prop: 0.1 })).toEqual([25, 11, 10.8]);
  expect(ends("Height", { prop: 0.25, side: "left" })).toEqual([22, 12.9, 20.6]);
  expect(ends("Volume", { num: 15, side: "left" })).toEqual([16, 11.3, 20.6]);
  expect(ends("Volume", { prop: 0.45, side: "right" })).toEqual([17, 8.8, 13.8]);
  expect(ends("Girth", { num: 20, side: "right" })).toEqual([11, 8.3, 11.3]);
  const rows = [{ v: 3 }, { v: 1 }, { v: 2 }];
  expect(trimRows(rows, "v", { num: 1 })[0]).toBe(rows[2]);
});

test("reexpress takes Box–Cox or Tukey powers, in code and in formulas", () => {
  expect(
    [{ p: 2 }, { p: -1, tukey: true }, { p: 1 }, { base: 2 }].map((options) => reexpress([4, null], options)),
  ).toEqual([
    [7.5, NaN],
    [0.25, NaN],
    [4, NaN],
    [2, NaN],
  ]);
  expect(points(panelOf(xyplot("reexpress(v, 0.5, tukey = TRUE) ~ reexpress(v, base = 3)", { v: [9] })))).toEqual([
    [2, 3],
  ]);
});

test("a power that the data cannot take says how many values are at fault", () => {
  expectError(
    () => reexpress(sunspots.spots),
    "bad-data",
    /logarithm cannot be taken of 3 values, which are 0\. Add a constant/,
  );
  expectError(() => reexpress([-1, 1], { p: 0.5 }), "bad-data", /1 value, which is 0 or less/);
});

test("letter values go in from both ends, and stop at the extremes", () => {
  expect(letterValues(mtcars.hp).map(({ letter, depth, mid }) => `${letter} ${depth} ${mid}`)).toEqual([
    "M 16.5 123",
    "H 8.5 138",
    "E 4.5 151.75",
    "D 2.5 159",
    "C 1.5 178.25",
  ]);
  expect(letterValues([1, 2, 9], { depth: 9 }).at(-1)).toEqual({
    letter: "E",
    depth: 1,
    lower: 1,
    mid: 5,
    upper: 9,
    spread: 8,
  });
  expect(letterValues([])).toEqual([]);
});

test("spread and level are logarithms of the fourth-spread or IQR, and of the median", () => {
  expect(spreadLevel([1, 2, 3, 4], [..."aaaa"])).toEqual([{ group: "a", level: Math.log(2.5), spread: Math.log(2) }]);
  expect(spreadLevel([1, 2, 3, 4], [..."aaaa"], { spread: "iqr" })[0].spread).toBe(Math.log(1.5));
  expectError(() => spreadLevel([-1], ["a"]), "bad-data", /median of "a" is -1/);
});

test("the half-slope ratios of the cars are those that tukeyedar prints", () => {
  const ratio = (x, y) => +threePointSummary(x, y).ratio.toFixed(3);
  const { speed, dist } = cars;
  expect([
    ratio(speed, dist),
    ratio(reexpress(speed, { p: 2 }), dist),
    ratio(speed, reexpress(dist, { p: 1 / 3 })),
  ]).toEqual([1.611, 1.101, 1.043]);
});

test("the thirds keep ties together, and give leftovers to the middle or to both ends", () => {
  const breaks = (x) => threePointSummary(x, x).breaks;
  expect([breaks([1, 1, 1, 1, 2, 3]), breaks(upTo(4)), breaks(upTo(5))]).toEqual([
    [1, 2],
    [1, 3],
    [2, 3],
  ]);
  expectError(() => breaks([1, 1, 2]), "bad-data", /three distinct x values, and there are 2/);
});

test("the direction on the ladder follows the bulge", () => {
  const way = (curve) => Object.values(threePointSummary([1, 2, 3], [1, 2, 3].map(curve)).direction).join();
  expect([(x) => x ** 2, Math.log, (x) => 1 / x, (x) => -(x ** 2), (x) => x, (x) => (x - 2) ** 2].map(way)).toEqual([
    "up,down",
    "down,up",
    "down,down",
    "up,up",
    ",",
    ",",
  ]);
});

test("the resistant line ignores an outlier", () => {
  const { intercept, slope } = resistantLine(
    upTo(9),
    upTo(9).map((x) => (x === 8 ? 500 : 1 + 2 * x)),
  );
  expect([+intercept.toFixed(9), +slope.toFixed(9)]).toEqual([1, 2]);
  expect(resistantLine(cars.speed, cars.dist).slope).toBeCloseTo(3.375, 9);
});

test("the offsets of the singers and of the petals are those that tukeyedar prints", () => {
  const heights = qqOffsets(...["Bass 2", "Tenor 1"].map((part) => where(singer, "height", "voice.part", part)));
  expect([heights.multiplier.toFixed(2), heights.offset.toFixed(2)]).toEqual(["1.04", "-5.22"]);
  const petals = qqOffsets(...["setosa", "virginica"].map((kind) => where(iris, "Petal.Width", "Species", kind)));
  expect([petals.multiplier.toFixed(4), petals.offset.toFixed(4)]).toEqual(["1.7143", "1.6286"]);
});
