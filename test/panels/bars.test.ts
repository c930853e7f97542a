import { barchart, dotplot } from "trellis-graphics";
import { expect, test } from "vitest";
import { boxes, expectError, marks, panelOf, points, round, runs } from "../support/inspect.ts";

const data = { k: [..."ppqq"], s: [..."abab"], v: [4, 6, -2, 10], e: [1, 1, 2, 2] };
const spans = (options, table = data) => boxes(panelOf(barchart("v ~ k", table, options))).map(({ y }) => y);
const labels = (plot) => marks(panelOf(plot), "text").flatMap((mark) => mark.labels);

test("bars rise from 0 or from the origin, side by side", () => {
  expect(spans({ groups: "s" })).toEqual([
    [0, 4],
    [0, 6],
    [-2, 0],
    [0, 10],
  ]);
  expect(spans({ groups: "s", origin: 5 })).toEqual([
    [4, 5],
    [5, 6],
    [-2, 5],
    [5, 10],
  ]);
  expect(boxes(panelOf(barchart("k ~ v", data, { groups: "s", boxWidth: 0.5 }))).map(({ y }) => y)).toContainEqual([
    0.75, 1,
  ]);
});

test("a stack piles positive values up and negative ones down", () => {
  expect(spans({ groups: "s", stack: true })).toEqual([
    [0, 4],
    [4, 10],
    [-2, 0],
    [0, 10],
  ]);
});

test("rows that share a bar are aggregated, stacked, or warned of", () => {
  expect(["sum", "mean", "count", (values) => values[1]].map((aggregate) => spans({ aggregate })[0][1])).toEqual([
    10, 5, 2, 6,
  ]);
  expect(barchart("v ~ k", data).warnings[0]).toMatch(/Several rows share a bar.*aggregate/);
  expect(
    [{ aggregate: "sum" }, { stack: true }, { groups: "s" }].flatMap(
      (options) => barchart("v ~ k", data, options).warnings,
    ),
  ).toEqual([]);
});

test("on a log axis, sums are of the values themselves, and bars start at the edge", () => {
  const drawn = panelOf(
    barchart("v ~ k", { k: [..."ppq"], v: [40, 60, 10] }, { aggregate: "sum", scales: { y: { log: 10 } } }),
  );
  expect(boxes(drawn).map(({ y }) => y)).toEqual([
    [round(drawn.y.limits[0]), 2],
    [round(drawn.y.limits[0]), 1],
  ]);
});

test("error bars come from a column, from two ends, or from the aggregated rows, and stay in view", () => {
  const ends = (options) =>
    runs(panelOf(barchart("v ~ k", data, { reference: false, ...options }))).map((run) => run.map(([, y]) => y));
  expect(ends({ groups: "s", errorBars: "e" })).toEqual([
    [3, 5],
    [-4, 0],
    [5, 7],
    [8, 12],
  ]);
  expect(ends({ groups: "s", errorBars: { lower: "v - 1", upper: [9, 9, 9, 11] } })[0]).toEqual([3, 9]);
  expect(ends({ aggregate: "mean", errorBars: "se" })).toEqual([
    [4, 6],
    [-2, 10],
  ]);
  expect(panelOf(dotplot("v ~ k", data, { aggregate: "mean", errorBars: "ci" })).y.limits[1]).toBeGreaterThan(
    4 + 6 * 12.7,
  );
  expectError(() => ends({ aggregate: "mean", errorBars: "e" }), "bad-option", /"sd", "se" or "ci"/);
});

test("value labels are plain, formatted, or each part's own in a stack", () => {
  expect(labels(barchart("v ~ k", { k: [..."pq"], v: [1 / 3, 12_345.6] }, { valueLabels: true }))).toEqual([
    "0.333",
    "12,346",
  ]);
  expect(labels(dotplot("k ~ v", data, { aggregate: "mean", valueLabels: ".1f" }))).toEqual(["5.0", "4.0"]);
  expect(labels(barchart("v ~ k", data, { groups: "s", stack: true, valueLabels: true }))).toEqual([
    "4",
    "−2",
    "6",
    "10",
  ]);
});

test("a dot plot has a rule for each category, and a dot for each row", () => {
  const drawn = panelOf(dotplot("k ~ v", data, { xlim: [-5, 15] }));
  expect(runs(drawn)).toEqual([
    [
      [-5, 1],
      [15, 1],
    ],
    [
      [-5, 2],
      [15, 2],
    ],
  ]);
  expect(points(drawn)).toEqual([
    [4, 1],
    [6, 1],
    [-2, 2],
    [10, 2],
  ]);
});
