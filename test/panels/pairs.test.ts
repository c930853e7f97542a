import { bwplot, qq, qqmath, rfs, tmd, xyplot } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";
import { expect, test } from "vitest";
import { expectError, panelOf, panels, points } from "../support/inspect.ts";

const data = { s: [..."aaabb"], v: [3, 1, 2, 10, 20], g: [..."uuvuu"] };

test("qq interpolates the smaller sample, and gives both axes one range", () => {
  const plot = qq("s ~ v", data);
  const drawn = panelOf(plot);
  expect([points(drawn), drawn.n]).toEqual([
    [
      [1, 10],
      [2, 15],
      [3, 20],
    ],
    5,
  ]);
  expect(drawn.x.limits).toEqual(drawn.y.limits);
  expect(plot.describe()).toMatchObject({ xlab: "a", ylab: "b" });
  expect(points(panelOf(plot.update({ fValue: [0.5] })))).toEqual([[2, 15]]);
});

test("qq needs two levels, and warns of a packet that lacks one", () => {
  expectError(
    () => qq("voice.part ~ height", singer),
    "bad-data",
    /voice\.part must have exactly two levels.*8 levels.*subset/,
  );
  expect(qq("s ~ v | g", data).warnings[0]).toMatch(/g = v.*no values/);
});

test("tmd plots differences against means, from a plot or from a formula", () => {
  const expected = [
    [5.5, 9],
    [8.5, 13],
    [11.5, 17],
  ];
  for (const plot of [tmd(qq("s ~ v", data)), tmd("s ~ v", data), tmd("y ~ x", { x: [1, 2, 3], y: [10, 15, 20] })]) {
    expect(points(panelOf(plot))).toEqual(expected);
  }
  expect(points(panelOf(tmd(qqmath([1, 2], { distribution: "qunif", fValue: [0.5] }))))).toEqual([[1, 1]]);
  expectError(() => tmd(bwplot([1])), "bad-option", /not by bwplot/);
});

test("tmd keeps groups and titles, drops limits, and compares logs on log scales", () => {
  const first = xyplot(
    "y ~ x",
    { x: [1, 10], y: [100, 10], s: [..."ab"] },
    { groups: "s", scales: { log: 10 }, xlim: [1, 1e9], main: "Kept" },
  );
  const plot = tmd(first, { ylab: "Log ratio" });
  expect(points(panelOf(plot))).toEqual([
    [1, 2],
    [1, 0],
  ]);
  expect(plot.describe()).toMatchObject({ xlab: "Mean", ylab: "Log ratio", key: first.describe().key });
  expect(plot.toSVG()).toContain("Kept");
});

test("rfs shows the centred fit beside the residuals, from a formula or from values", () => {
  const spreads = (plot) => panels(plot).map((panel) => [panel.strips[0], points(panel).map(([, y]) => y)]);
  const expected = [
    ["Fitted values minus mean", [-5.2, -5.2, -5.2, 7.8, 7.8]],
    ["Residuals", [-5, -1, 0, 1, 5]],
  ];
  const [fitted, residuals] = [
    [2, 2, 2, 15, 15],
    [1, -1, 0, -5, 5],
  ];
  for (const plot of [
    rfs("v ~ s", data),
    rfs(fitted, residuals),
    rfs({ fitted, residuals }),
    rfs("~ f + r", { f: fitted, r: residuals }),
  ]) {
    expect(spreads(plot)).toEqual(expected);
  }
  expect(rfs("v ~ s", data).describe().xlab).toBe("f-value");
});

test("a conditioned rfs fits each packet apart", () => {
  const all = panels(rfs("v ~ s | g", data, { location: "median" }));
  expect(all.map(({ strips, n }) => `${strips[1]}${n}`)).toEqual(["u4", "u4", "v1", "v1"]);
  expect(points(all[1]).map(([, y]) => y)).toEqual([-5, -1, 1, 5]);
});
