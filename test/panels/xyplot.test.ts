import { panel, stripplot, xyplot } from "trellis-graphics";
import { cars } from "trellis-graphics/datasets";
import { expect, test } from "vitest";
import { boxes, expectError, panelOf, points, range, round, runs } from "../support/inspect.ts";

const data = { x: [3, 1, 2], y: [6, 2, -4] };
const frame = { xlim: [0, 4], ylim: [-8, 8] };
const lines = (options, table = data) => runs(panelOf(xyplot("y ~ x", table, { ...frame, ...options })));

test.each([
  [
    "l",
    [
      [
        [3, 6],
        [1, 2],
        [2, -4],
      ],
    ],
  ],
  [
    "s",
    [
      [
        [1, 2],
        [2, 2],
        [2, -4],
        [3, -4],
        [3, 6],
      ],
    ],
  ],
  [
    "S",
    [
      [
        [1, 2],
        [1, -4],
        [2, -4],
        [2, 6],
        [3, 6],
      ],
    ],
  ],
  [
    "h",
    [
      [
        [3, 0],
        [3, 6],
      ],
      [
        [1, 0],
        [1, 2],
      ],
      [
        [2, 0],
        [2, -4],
      ],
    ],
  ],
  [
    "a",
    [
      [
        [1, 2],
        [2, -4],
        [3, 6],
      ],
    ],
  ],
  [
    "r",
    [
      [
        [0, round(-8 / 3)],
        [4, round(16 / 3)],
      ],
    ],
  ],
])("type %s draws its lines", (type, expected) => {
  expect(lines({ type })).toEqual(expected);
});

test("a missing value breaks a line", () => {
  expect(lines({ type: "l" }, { x: range(5), y: [1, 2, null, 4, 5] })).toEqual([
    [
      [0, 1],
      [1, 2],
    ],
    [
      [3, 4],
      [4, 5],
    ],
  ]);
});

test("horizontal swaps the roles of x and y, and distributeType gives each group its type", () => {
  expect(lines({ type: "h", horizontal: true })[0]).toEqual([
    [0, 6],
    [3, 6],
  ]);
  const shared = panelOf(xyplot("y + x ~ x", data, { type: ["p", "l"], distributeType: true }));
  expect([points(shared).length, runs(shared)]).toEqual([
    3,
    [
      [
        [3, 3],
        [1, 1],
        [2, 2],
      ],
    ],
  ]);
});

test("the average at each x can be another summary", () => {
  expect(lines({ type: "a", fun: "max" }, { x: [1, 1, 2], y: [1, 5, 2] })).toEqual([
    [
      [1, 5],
      [2, 2],
    ],
  ]);
});

test("a regression line on dates stays precise", () => {
  const x = [0, 1, 2].map((ms) => new Date(1.7e12 + ms));
  expect(
    runs(panelOf(xyplot("y ~ x", { x, y: [0, 1, 2] }, { type: "r", scales: { axs: "i" } })))[0].map(([, y]) => y),
  ).toEqual([0, 2]);
});

test("the confidence band of a regression line is R's", () => {
  // predict(lm(dist ~ speed, cars), data.frame(speed = 10), interval = "confidence")
  const [band] = runs(
    panelOf(xyplot("dist ~ speed", cars, { type: "r", confidence: true, xlim: [10, 20] })),
    "polygon",
  );
  expect([band[0][1], band.at(-1)[1]].map((y) => +y.toFixed(4))).toEqual([15.4619, 28.0281]);
});

test("a group too small for its curve has none, and a warning names it", () => {
  const plot = xyplot(
    "y ~ x",
    { x: [5, ...range(10)], y: [3, ...range(10).map((x) => 2 * x)], s: [..."abbbbbbbbbb"] },
    { groups: "s", type: ["smooth", "spline", "r"] },
  );
  const curves = runs(panelOf(plot));
  expect(curves).toHaveLength(3);
  for (const [x, y] of curves.flat()) expect(y).toBeCloseTo(2 * x, 4);
  expect(plot.warnings.map((warning) => warning.slice(0, 11))).toEqual(["In group a:", "In group a:", "In group a:"]);
});

test("abline draws the part of each line that crosses the panel", () => {
  expect(lines({ abline: [8, -4] })).toEqual([
    [
      [0, 8],
      [4, -8],
    ],
  ]);
  expect(lines({ abline: { a: 0, b: 8 } })).toEqual([
    [
      [0, 0],
      [1, 8],
    ],
  ]);
  expect(lines({ abline: [{ h: 1 }, { v: [2] }, { a: 100, b: 1 }] })).toEqual([
    [
      [0, 1],
      [4, 1],
    ],
    [
      [2, -8],
      [2, 8],
    ],
  ]);
  expectError(() => lines({ abline: { h: "high" } }), "bad-option", /"high"/);
});

test("a grid is at the ticks, or evenly spaced, and is drawn under any panel function", () => {
  const scales = { x: { at: [1] }, y: { at: [5] } };
  for (const options of [{ grid: true }, { type: "g" }, { grid: true, panel() {} }]) {
    expect(lines({ scales, ...options })).toEqual([
      [
        [0, 5],
        [4, 5],
      ],
      [
        [1, -8],
        [1, 8],
      ],
    ]);
  }
  expect(lines({ scales, grid: "h" })).toHaveLength(1);
  expect(lines({ panel: (p) => panel.grid(p, { h: 0 }) }).map(([[x]]) => x)).toEqual([1, 2, 3]);
});

test("rug, curve and fill draw in the panel's frame", () => {
  expect(lines({ panel: (p) => panel.rug(p, { x: [2], end: 0.25 }) })).toEqual([
    [
      [2, -8],
      [2, -4],
    ],
  ]);
  expect(lines({ panel: "rug" })).toHaveLength(6);
  expect(lines({ panel: "curve", panelOptions: { expr: "x^2", n: 3 } })).toEqual([
    [
      [0, 0],
      [2, 4],
      [4, 16],
    ],
  ]);
  expect(boxes(panelOf(xyplot("y ~ x", data, { ...frame, panel: (p) => panel.fill(p, { col: "gray" }) })))).toEqual([
    { x: [0, 4], y: [-8, 8] },
  ]);
  expectError(() => lines({ panel: "curve" }), "bad-option", /expr/);
});

test("prepanel.lmline makes room for the line and banks it", () => {
  const { box, x, y } = panelOf(
    xyplot("y ~ x", { x: [0, 1, 2, 3], y: [0, 0, 0, 10] }, { prepanel: "lmline", aspect: "xy", scales: { axs: "i" } }),
  );
  expect([x.limits, y.limits.map(round)]).toEqual([
    [0, 3],
    [-2, 10],
  ]);
  expect(box.height / box.width).toBeCloseTo(4 / 3, 2);
});

test("a strip plot's jitter moves points only across their category", () => {
  const jittered = points(
    panelOf(stripplot("k ~ v", { k: range(50).map((i) => "ab"[i % 2]), v: range(50) }, { jitterData: true })),
  );
  expect(jittered.map(([x]) => x)).toEqual(range(50));
  expect(jittered.every(([x, y]) => y !== (x % 2) + 1 && Math.abs(y - (x % 2) - 1) <= 0.1)).toBe(true);
});

test("a fit stands out from a crowd of points, unless it is given a colour", () => {
  const x = Array.from({ length: 600 }, (_, i) => i);
  const colors = (n, options?) =>
    panelOf(xyplot("x ~ x", { x: x.slice(0, n) }, { type: ["p", "r"], ...options })).marks.map(({ color }) => color);
  expect(colors(100)).toEqual(["#0072b2", "#0072b2"]);
  expect(colors(600)).toEqual(["#0072b2", "#163b51"]);
  expect(colors(600, { colLine: "red" })[1]).toBe("#ff0000");
});
