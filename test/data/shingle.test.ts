import { inspect } from "node:util";
import { expect, test } from "vitest";
import { equalCount, shingle } from "../../src/data/shingle.ts";
import { failure } from "../formula/scope.ts";

const pairs = (ends: number[]) => ends.slice(1).map((end, i) => [ends[i], end]);

test("by default each distinct value is an interval", () => {
  expect(shingle([2, 0.5, null, 2])).toMatchObject({
    intervals: [
      [0.5, 0.5],
      [2, 2],
    ],
    labels: ["0.5", "2"],
  });
});

test("an equal-count label gives the values that the interval holds", () => {
  const { intervals, labels } = equalCount([40, 41, 63, 64, 80, 99], { number: 2, overlap: 0 });
  expect(intervals.flat()).toEqual([39.5, 63.5, 63.5, 99.5]);
  expect(labels).toEqual(["40–63", "64–99"]);
});

test.each([
  ["short ends are exact", [0, 10.25, 1999], ["0–10.25", "10.25–1999"]],
  ["long ends are rounded", [1 / 3, Math.PI, 12345.678], ["0.333–3.14", "3.14–12346"]],
  ["close ends keep their digits", [1000.0011111, 1000.0022222], ["1000.0011–1000.0022"]],
  ["negative ends are joined by a word", [-2, -1, 1], ["-2 to -1", "-1 to 1"]],
  ["open ends are inequalities", [-Infinity, 0, 5, Infinity], ["≤ 0", "0–5", "≥ 5"]],
])("in labels, %s", (_, ends, labels) => {
  expect(shingle([1], pairs(ends)).labels).toEqual(labels);
});

test("intervals that nearly agree get distinct labels", () => {
  expect(
    shingle(
      [1],
      [
        [0, 1.00001],
        [0, 1.00002],
      ],
    ).labels,
  ).toEqual(["0–1.00001", "0–1.00002"]);
});

test("dates are labelled as dates", () => {
  const hours = (...list: number[]) => list.map((hour) => new Date(Date.UTC(2024, 2, 1, hour)));
  expect(shingle(hours(1), [hours(0, 48)]).labels).toEqual(["2024-03-01 to 2024-03-03"]);
  expect(shingle(hours(1), [hours(0, 6)]).labels).toEqual(["2024-03-01 00:00 to 2024-03-01 06:00"]);
});

test("the summary counts closed intervals and their overlaps, and is what gets printed", () => {
  const made = shingle(
    [1, 2, 3, 4, 10, null],
    [
      [1, 3],
      [2, 4],
      [9.5, 10],
    ],
  );
  expect(made.summary().split("\n")).toEqual([
    "Shingle of 6 values, 1 missing",
    "",
    "Intervals:",
    "   min  max  count",
    "0    1    3      3",
    "1    2    4      3",
    "2  9.5   10      1",
    "",
    "Overlap between adjacent intervals:",
    "2 0",
  ]);
  expect([String(made), inspect(made)]).toEqual([made.summary(), made.summary()]);
});

test("constant values give one interval, and missing ones none", () => {
  expect(equalCount([7, 7, 7]).labels).toEqual(["7"]);
  expect(equalCount([null]).intervals).toEqual([]);
});

test("bad intervals, options and values are refused", () => {
  for (const intervals of [[], [[2, 1]], [[1, 2, 3]], [NaN]])
    expect(failure(() => shingle([1], intervals)).code).toBe("bad-option");
  expect(failure(() => equalCount([1], { overlap: 1 })).code).toBe("bad-option");
  expect(failure(() => equalCount([1, "x"])).message).toContain('"x" in row 1');
});
