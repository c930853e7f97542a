import { barley, cars, singer, sunspots } from "trellis-graphics/datasets";
import * as eda from "trellis-graphics/eda";
import { sd } from "../../src/stats/summary.ts";
import { expect, test } from "vitest";
import {
  boxes,
  colorsOf,
  expectError,
  marks,
  panelOf,
  panels,
  points,
  range,
  round,
  runs,
  texts,
} from "../support/inspect.ts";

const notes = (panel) => marks(panel, "text").flatMap(({ labels }) => labels);
const [x, y] = [
  [1, 2, 3, 4],
  [3, 5, 7, 9],
];

test("qqPlot pairs the quantiles, and both draws and returns the offsets", () => {
  const plot = eda.qqPlot(x, y);
  expect(points(panelOf(plot))).toEqual([
    [1, 3],
    [2, 5],
    [3, 7],
    [4, 9],
  ]);
  expect(plot.offsets).toEqual([{ packet: 0, levels: [], group: null, multiplier: 2, offset: 1 }]);
  expect(notes(panelOf(plot))).toEqual(["y = 2x + 1"]);
  expect(plot.update({ switch: true }).offsets[0].multiplier).toBe(0.5);
  expect(eda.qqPlot("yield ~ year | site", barley).offsets.map(({ levels }) => levels[0])).toEqual(barley.site.levels);
  expectError(() => eda.qqPlot("voice.part ~ height", singer), "bad-data", /exactly two levels/);
});

test("fx and fy change the points but not the offsets, after any power", () => {
  const plot = eda.qqPlot(x, y, { fx: "x * 2", fy: "y - 1", md: true });
  expect([points(panelOf(plot)), plot.offsets[0].offset]).toEqual([
    [
      [2, 0],
      [4, 0],
      [6, 0],
      [8, 0],
    ],
    1,
  ]);
  const squared = eda.qqPlot(x, y, { p: 2, tukey: true, fx: (value) => -value });
  expect(points(panelOf(squared))[0]).toEqual([-16, 9]);
  expect(texts(squared)).toContain("Tukey power 2");
});

test("the inner region is shaded, and the tails can have their own style", () => {
  const drawn = (options) => panelOf(eda.qqPlot(range(8), range(8), options));
  expect(boxes(drawn({ inner: 0.5 })).at(-1).x).toEqual([1.5, 5.5]);
  expect([boxes(drawn({ q: false })), runs(drawn({ med: false })).length]).toEqual([[], 1]);
  expect(colorsOf(drawn({ tailCol: "#000001" }), "points").filter((color) => color === "#000001")).toHaveLength(2);
});

test("normalPlot and symmetryPlot place each value", () => {
  expect(points(panelOf(eda.normalPlot([100, 10], { p: 0, base: 10 })))).toEqual([
    [-0.6744897502, 1],
    [0.6744897502, 2],
  ]);
  expect(points(panelOf(eda.symmetryPlot([1, 4, 5, 7, 20])))).toEqual([
    [0, 0],
    [1, 2],
    [4, 15],
  ]);
});

test("levelledBoxplot orders by median, and equalizes level, or level and spread", () => {
  const data = { k: [..."aaaaabbbbb"], v: [10, 20, 30, 40, 500, 1, 2, 3, 4, 5], name: [..."pqrstuvwxy"] };
  const drawn = (type) => panelOf(eda.levelledBoxplot("v ~ k", data, { type, outlierLabels: "name" }));
  expect(["none", "l", "ls"].map((type) => boxes(drawn(type)).map((box) => box.y))).toEqual([
    [
      [2, 4],
      [20, 40],
    ],
    [
      [-1, 1],
      [-10, 10],
    ],
    [
      [-0.5, 0.5],
      [-0.5, 0.5],
    ],
  ]);
  expect([drawn("l").x.labels, notes(drawn("l"))]).toEqual([["b", "a"], ["t"]]);
});

test("letterValuePlot shows the mids by letter, or nested boxes by category", () => {
  const mids = panelOf(eda.letterValuePlot([1, 2, 3, 5, 20], { depth: 3 }));
  expect([points(mids), mids.y.labels]).toEqual([
    [
      [3, 1],
      [3.5, 2],
      [7, 3],
    ],
    ["M", "H", "E"],
  ]);
  expect(panels(eda.letterValuePlot(x, { p: [0, 1] })).map(({ strips }) => strips[0])).toEqual([
    "p = 0 (log)",
    "p = 1",
  ]);
  const nested = panelOf(eda.letterValuePlot("v ~ k", { v: range(9), k: range(9).fill("a") }, { depth: 3 }));
  expect([boxes(nested).map((box) => box.y), points(nested).length]).toEqual([
    [
      [2, 6],
      [1, 2],
      [6, 7],
    ],
    2,
  ]);
});

test("a spread in proportion to the level suggests logarithms", () => {
  const plot = eda.spreadLevelPlot("v ~ k", { v: [1, 2, 3, 10, 20, 30], k: [..."aaabbb"] });
  expect(plot.powers[0].power).toBeCloseTo(0, 9);
  expect(notes(panelOf(plot)).slice(0, 2)).toEqual(["a", "b"]);
});

test("regressionPlot makes the standard deviations equally long, and writes R's figures", () => {
  const drawn = panelOf(eda.regressionPlot("dist ~ speed", cars, { stats: true }));
  const length = (values, { limits }, side) => (sd(Float64Array.from(values)) / (limits[1] - limits[0])) * side;
  expect(length(cars.dist, drawn.y, drawn.box.height) / length(cars.speed, drawn.x, drawn.box.width)).toBeCloseTo(1, 2);
  expect(notes(drawn)).toEqual(["y = 3.93x − 17.6", "R² = 0.651, s = 15.4, n = 50"]);
});

test("the robust line passes an outlier by", () => {
  const table = { x: range(12), y: range(12).map((i) => (i === 11 ? 90 : 5 + i + (i % 2) * 0.01)) };
  expect(notes(panelOf(eda.regressionPlot("y ~ x", table, { robust: true, stats: true })))[0]).toBe("y = 1x + 5");
});

test("the three-point and resistant-line plots write their findings, and warn of a small packet", () => {
  expect(notes(panelOf(eda.threePointPlot("dist ~ speed", cars)))).toEqual([
    "half-slope ratio 1.61",
    "move x up or y down",
  ]);
  expect(notes(panelOf(eda.resistantLinePlot("y ~ x", { x, y })))).toEqual(["y = 2x + 1"]);
  expect(eda.resistantLinePlot("y ~ x | x > 3", { x, y }).warnings[0]).toMatch(/three distinct x values/);
  expectError(() => eda.threePointPlot("y ~ x", { x: [1, 1, 2, 2], y }), "bad-data", /three distinct x values/);
});

test("powerLadder has a panel for each power, or each pair of them", () => {
  expect(panels(eda.powerLadder(cars.dist))).toHaveLength(9);
  const matrix = panels(eda.powerLadder("y ~ x", { x, y }, { p: [1, 2] }));
  expect(matrix.map(({ strips }) => strips.join())).toEqual([
    "x power 1,y power 1",
    "x power 2,y power 1",
    "x power 1,y power 2",
    "x power 2,y power 2",
  ]);
  expect(points(matrix[1])[3].map(round)).toEqual([16, 9]);
  expectError(() => eda.powerLadder(sunspots.spots), "bad-data", /3 values/);
});
