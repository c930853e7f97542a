import { expect, test } from "vitest";
import { toColumn } from "../../src/data/columns.ts";
import { asFactor, factor } from "../../src/data/factor.ts";
import { failure } from "../formula/scope.ts";

test.each([
  ["numbers within text by value", ["w1", "w2", "w10", "w10b"]],
  ["case and accents aside", ["apple", "Banana", "éclair", "Fig", "zebra"]],
  ["decimals by value", ["0.25 mg", "0.5 mg", "2mg", "2.5mg", "10 mg"]],
  ["versions part by part", ["v1.2", "v1.9", "v1.10", "v1.10.1"]],
  ["signed numbers", ["-10", "-2", "0.5", "007", "1e3"]],
  ["dates", ["2023-12-01", "2024-02-09", "2024-02-10"]],
  ["months", ["Jan", "february", "MAY", "Sept.", "Dec"]],
  ["weekdays from Monday", ["Mon", "Tues", "Friday", "Sun"]],
  ["months among other words as words", ["April", "Bob", "January"]],
])("strings are ordered with %s", (_, sorted) => {
  expect(factor(sorted.toReversed()).levels).toEqual(sorted);
});

test("numbers are ordered by value, and read plainly", () => {
  expect(factor([10, 2, null, 0.1 + 0.2, -0, 0, 1e8, -Infinity])).toEqual({
    kind: "factor",
    levels: ["-Inf", "0", "0.3", "2", "10", "100000000"],
    codes: Int32Array.of(4, 3, -1, 2, 1, 1, 5, 0),
    needsName: true,
  });
});

test("large identifiers stay apart", () => {
  expect(factor([2 ** 53 - 1, 2 ** 53 - 2]).levels).toHaveLength(2);
});

test("dates show only as much of the time as they need", () => {
  const levels = (zone: string, ...dates: string[]) =>
    asFactor(
      toColumn(
        dates.map((text) => new Date(text)),
        "t",
      ),
      zone,
    ).levels;
  expect(levels("UTC", "2024-03-02", "1960-03-01")).toEqual(["1960-03-01", "2024-03-02"]);
  expect(levels("Asia/Tokyo", "2024-03-01")).toEqual(["2024-03-01 09:00"]);
  expect(levels("UTC", "2024-03-01T00:00:01Z")).toEqual(["2024-03-01 00:00:01"]);
  expect(levels("Europe/London", "2024-10-27T00:30Z", "2024-10-27T01:30Z")).toEqual([
    "2024-10-27 01:30",
    "2024-10-27 01:30 (repeated)",
  ]);
});

test("given levels set the order, and other values become missing", () => {
  expect(factor(["a", "b", "c"], { levels: ["c", "z", "a"] })).toMatchObject({
    levels: ["c", "z", "a"],
    codes: Int32Array.of(2, -1, 0),
  });
});

test("levels match booleans and dates", () => {
  expect([...factor([true, false], { levels: [true, false] }).codes]).toEqual([0, 1]);
  expect([...factor([new Date(0), new Date(5)], { levels: [new Date(0)] }).codes]).toEqual([0, -1]);
  expect(factor([new Date(0)], { levels: ["1970-01-01", "soon"] }).levels).toEqual(["1970-01-01"]);
});

test("equal labels merge their levels", () => {
  expect(factor([1, 2, 3], { labels: ["odd", "even", "odd"] })).toMatchObject({
    levels: ["odd", "even"],
    codes: Int32Array.of(0, 1, 0),
    needsName: false,
  });
});

test.each([
  [{ levels: [1, 1] }, "bad-option"],
  [{ labels: ["a", "b", "c"] }, "bad-option"],
  [{ levels: "ab" }, "bad-option"],
  [{ level: [1] }, "unknown-option"],
])("the options %j are refused", (options, code) => {
  expect(failure(() => factor([1, 2], options as object)).code).toBe(code);
});
