import { histogram, panel } from "trellis-graphics";
import { faithful } from "trellis-graphics/datasets";
import { expect, test } from "vitest";
import { boxes, expectError, panelOf, panels, range, round, runs } from "../support/inspect.ts";

const v = [0, 0, 5, 10, 10, 10];
const heights = (values, options) => boxes(panelOf(histogram(values, options))).map(({ y }) => y[1]);

test("heights are percents, counts or densities, and densities when the bins differ", () => {
  expect([undefined, "count", "density"].map((type) => heights(v, { breaks: [0, 5, 10], type }))).toEqual([
    [50, 50],
    [3, 3],
    [0.1, 0.1],
  ]);
  expect(histogram(v, { breaks: [0, 2, 10] }).describe().ylab).toBe("Density");
  expect(heights([...v, null], { breaks: [0, 5, 10] })).toEqual([50, 50]);
});

test("right says which bin holds a value on an edge", () => {
  expect(heights(v, { breaks: [0, 5, 10], type: "count", right: false })).toEqual([2, 4]);
});

test("breaks may be a rule, a number or a function, or give bins of equal count", () => {
  // hist(faithful$waiting)$counts
  expect(heights(faithful.waiting, { breaks: "Sturges", type: "count" })).toEqual([
    4, 22, 33, 24, 14, 10, 27, 54, 55, 23, 5, 1,
  ]);
  expect(heights(range(100), { breaks: 2, type: "count" })).toEqual([51, 49]);
  expect(heights(v, { breaks: (values) => [-1, values.length, 10], type: "count" })).toEqual([3, 3]);
  expect(
    heights(
      range(12).map((i) => i ** 2),
      { breaks: null, nint: 3, equalWidths: false, type: "count" },
    ),
  ).toEqual([4, 4, 4]);
});

test("panels share their bins unless their scales are free", () => {
  const data = { v: [1, 2, 3, 4, 1000, 2000, 3000, 4000], g: [..."aaaabbbb"] };
  const counts = (scales) => boxes(panels(histogram("~ v | g", data, { scales }))[0]).length;
  expect([counts("same"), counts("free")]).toEqual([1, 3]);
});

test("one value makes one bar, and categories a bar each", () => {
  expect(boxes(panelOf(histogram([7], { type: "count" })))).toEqual([{ x: [6.5, 7.5], y: [0, 1] }]);
  expect(heights(["b", "a", "b"], { type: "count" })).toEqual([1, 2]);
});

test("groups each sum to 100, or stack to 100 together", () => {
  const tops = (stack) =>
    boxes(panelOf(histogram("~ v", { v: [1, 1, 1, 1], s: [..."abbb"] }, { groups: "s", stack }))).map(({ y }) => y);
  expect([tops(false), tops(true)]).toEqual([
    [
      [0, 100],
      [0, 100],
    ],
    [
      [0, 25],
      [25, 100],
    ],
  ]);
});

test("on a log axis of counts, bars rise from the panel's edge", () => {
  const drawn = panelOf(
    histogram([...range(100).fill(1), ...range(10).fill(3)], {
      breaks: [0, 2, 4],
      type: "count",
      scales: { y: { log: 10 } },
    }),
  );
  expect(boxes(drawn).map(({ y }) => y)).toEqual([
    [round(drawn.y.limits[0]), 2],
    [round(drawn.y.limits[0]), 1],
  ]);
});

test("a theoretical density takes R's parameters, and matches the bars' scale", () => {
  const peak = (options) =>
    Math.max(...runs(panelOf(histogram([4, 5, 6], { breaks: [3, 5, 7], ...options })))[0].map(([, y]) => y));
  const normal = 1 / Math.sqrt(2 * Math.PI);
  expect(peak({ type: "density", panel: (p) => panel.mathdensity(p, { args: { mean: 5, sd: 2 } }) })).toBeCloseTo(
    normal / 2,
    6,
  );
  expect(peak({ type: "count", args: { mean: "mean(x)", sd: "sd(x)" } })).toBeCloseTo(normal * 6, 6);
  expectError(() => peak({ args: { mu: 5 } }), "unknown-option", /"mu"/);
});

test("bins that miss some data, or repeat an edge, are refused", () => {
  expectError(() => histogram(v, { breaks: [0, 5] }), "bad-option", /breaks must cover the data.*leaves out 3 values/);
  expectError(() => histogram(v, { endpoints: [1, 10] }), "bad-option", /endpoints must cover/);
  expectError(() => histogram(v, { breaks: [0, 5, 5, 10] }), "bad-option", /distinct/);
  expectError(() => histogram(v, { breaks: "rice" }), "bad-option", /"sturges"/);
});
