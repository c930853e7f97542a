import { qqmath, stripplot, xyplot } from "trellis-graphics";
import { barley, singer, sunspots } from "trellis-graphics/datasets";
import { expect, test } from "vitest";
import { expectError, panelOf, panels, texts } from "../support/inspect.ts";

const voices = qqmath("~ height | voice.part", singer);
const trials = stripplot("variety ~ yield | site * year", barley);
const shape = (plot, size?) =>
  plot.describe(size).pages.map(({ columns, rows, panels: own }) => `${columns}×${rows}:${own.length}`);
const order = (plot) => panels(plot).map(({ packet }) => packet);
const aspectOf = (plot) => panelOf(plot).box.height / panelOf(plot).box.width;

test("one variable wraps into the grid that suits the page", () => {
  expect([{}, { width: 400, height: 900 }, { width: 2000, height: 300 }].map((size) => shape(voices, size)[0])).toEqual(
    ["4×2:8", "2×4:8", "8×1:8"],
  );
});

test("layout fixes the grid, leaves a side open, or sets the panels on a page", () => {
  const layouts = [
    [2, 2],
    [3, null],
    [null, 4],
    [0, 6],
    [2, null, 2],
  ];
  expect(layouts.map((layout) => shape(voices.update({ layout })).join())).toEqual([
    "2×2:4,2×2:4",
    "3×3:8",
    "2×4:8",
    "3×2:6,3×2:2",
    "2×2:4,2×2:4",
  ]);
});

test("panels beyond the pages allowed are reported", () => {
  expect(voices.update({ layout: [2, 2, 1] }).warnings).toEqual([
    "Left out 4 panels beyond the 1 page that layout allows.",
  ]);
});

test("asTable starts at the top, and skip leaves places empty", () => {
  const cells = panels(
    voices.update({
      layout: [3, 3],
      asTable: true,
      skip: [false, false, false, false, true, false, false, false, false],
    }),
  );
  expect(cells.map(({ column, row }) => row * 3 + column)).toEqual([0, 1, 2, 3, 5, 6, 7, 8]);
});

test("between widens the chosen gaps, counting rows in the order that they fill", () => {
  const [a, b, c, , e] = panels(voices.update({ layout: [4, 2], between: { x: [0, 2], y: 1 } })).map(({ box }) => box);
  expect(c.x - b.x - (b.x - a.x)).toBe(24);
  expect(a.y - e.y - e.height).toBeGreaterThan(
    panels(voices)[0].box.y - panels(voices)[4].box.y - panels(voices)[4].box.height,
  );
});

test("permCond swaps the variables, and indexCond picks, repeats or sorts their levels", () => {
  expect(order(trials.update({ permCond: [1, 0] })).slice(0, 4)).toEqual([0, 6, 1, 7]);
  expect(order(trials.update({ indexCond: [[5, 5], true] }))).toEqual([5, 5, 11, 11]);
  expect(order(trials.update({ indexCond: [["Waseca"], [false, true]] }))).toEqual([11]);
  expect(order(voices.update({ indexCond: (p) => -p.x.length }))).toEqual([1, 7, 5, 6, 4, 0, 2, 3]);
  expect(order(voices.update({ indexCond: "-max(x)" })).slice(0, 2)).toEqual([2, 3]);
});

test("indexCond ignores missing values, and puts empty packets last", () => {
  const data = { x: [1, 1, 1, 1], y: [null, 9, null, 2], g: [..."abbc"] };
  expect(order(xyplot("y ~ x | g", data, { indexCond: "mean(y)" }))).toEqual([2, 1, 0]);
});

test("aspect is a number, one scale for both axes, or banked", () => {
  expect(aspectOf(voices.update({ aspect: 0.5 }))).toBeCloseTo(0.5, 2);
  expect(aspectOf(xyplot("y ~ x", { x: [0, 10], y: [0, 5] }, { aspect: "iso" }))).toBeCloseTo(0.5, 2);
  expect(aspectOf(xyplot("y ~ x", { x: [0, 1, 2, 3, 4], y: [0, 1, 0, 1, 0] }, { aspect: "xy" }))).toBeCloseTo(0.25, 2);
  expect(aspectOf(xyplot("spots ~ year", sunspots, { aspect: "xy" }))).toBeLessThan(0.06);
});

test("with no slopes to bank, the panels fill the page and a warning says so", () => {
  expect(xyplot("y ~ x", { x: [1, 2], y: [3, 3] }, { aspect: "xy" }).warnings[0]).toMatch(/no slopes/);
});

test("the page function draws on each page", () => {
  const plot = voices.update({
    layout: [2, 2],
    page: (p) => p.text(1, 0, `${p.page + 1} of ${p.pageCount}`, { adj: [1, 0] }),
  });
  expect(plot.describe().pages.map((page) => page.texts.at(-1).text)).toEqual(["1 of 2", "2 of 2"]);
  expect(texts(voices)).not.toContain("1 of 2");
});

test.each([
  [{ layout: [0, 0] }, /layout/],
  [{ layout: [2, 0] }, /layout/],
  [{ layout: [null, null] }, /layout/],
  [{ layout: [2, 2, 0] }, /layout/],
  [{ layout: 3 }, /layout takes \[columns, rows\]/],
  [{ skip: true }, /skip/],
  [{ permCond: [1, 2] }, /permCond.*\[0, 1\]/],
  [{ indexCond: [[6], true] }, /indexCond\[0\].*0 to 5/],
  [{ indexCond: [[0]] }, /2 conditioning variables/],
  [{ indexCond: "x" }, /one number/],
  [{ aspect: -1 }, /aspect takes a positive number/],
  [{ between: { x: "wide" } }, /between\.x/],
])("%j is refused", (options, message) => {
  expectError(() => trials.update(options), "bad-option", message);
});
