import { bwplot, densityplot, ecdfplot, panel } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";
import { expect, test } from "vitest";
import { boxes, expectError, panelOf, points, runs } from "../support/inspect.ts";

const curveOf = (plot) => runs(panelOf(plot))[0];
const area = (curve) => curve.slice(1).reduce((sum, [x, y], i) => sum + ((x - curve[i][0]) * (y + curve[i][1])) / 2, 0);

test("a density has an area of 1, and one value with a bandwidth is the kernel itself", () => {
  expect(area(curveOf(densityplot(singer.height)))).toBeCloseTo(1, 2);
  const curve = curveOf(densityplot([0], { bw: 1, from: -1, to: 1, n: 3 }));
  expect(curve.map(([, y]) => +y.toFixed(3))).toEqual([0.242, 0.399, 0.242]);
});

test("weights follow their rows through subset, as an expression or a list", () => {
  const data = { v: [99, 0, 10], w: [5, 3, 1] };
  for (const weights of ["w", data.w]) {
    const [[, left], [, right]] = curveOf(
      densityplot("~ v", data, { weights, subset: "v < 50", bw: 1, from: 0, to: 10, n: 2 }),
    );
    expect(left / right).toBeCloseTo(3, 2);
  }
});

test("the values show as points, as a rug, or not at all", () => {
  const drawn = (plotPoints) => panelOf(densityplot([1, 2, 4], { plotPoints, ref: false }));
  expect(points(drawn(true))).toEqual([
    [1, 0],
    [2, 0],
    [4, 0],
  ]);
  expect([points(drawn(undefined)).length, runs(drawn("rug")).length, points(drawn(false)).length]).toEqual([3, 4, 0]);
});

test("a group of one has no curve, and a warning names it", () => {
  const plot = densityplot("~ v", { v: [1, 2, 50], s: [..."aab"] }, { groups: "s" });
  expect([runs(panelOf(plot)).length, panelOf(plot).x.limits[1] > 50]).toEqual([1, true]);
  expect(plot.warnings[0]).toMatch(/^In group b: A density needs two values/);
});

test("negative bandwidths and weights are refused", () => {
  expectError(() => densityplot([1, 2], { bw: -1 }), "bad-option", /bw takes a positive number/);
  expect(() => densityplot([1, 2], { weights: [1, -1] })).toThrow(/weight/);
  expectError(() => densityplot([1, 2], { weights: [1] }), "bad-option", /weights takes a number for each row/);
});

test("violins are whole, whether named or called from a panel function", () => {
  for (const draw of ["violin", (p) => panel.violin(p)]) {
    const drawn = panelOf(bwplot("voice.part ~ height", singer, { panel: draw }));
    expect(boxes(drawn)).toHaveLength(8);
    for (const { x, y } of boxes(drawn)) {
      expect(x[0] >= drawn.x.limits[0] && x[1] <= drawn.x.limits[1]).toBe(true);
      expect(y[1] - y[0]).toBeCloseTo(0.5, 6);
    }
  }
});

test("a box over a violin is narrow, and stays in its group's lane", () => {
  const all = boxes(
    panelOf(
      bwplot(
        "v ~ k",
        { v: [1, 2, 3, 4, 5, 6], k: [..."pppppp"], s: [..."aaabbb"] },
        { groups: "s", panel: ["violin", "bwplot"] },
      ),
    ),
  );
  const middles = all.map(({ x }) => +((x[0] + x[1]) / 2).toFixed(6));
  expect(middles).toEqual([0.8125, 0.8125, 1.1875, 1.1875]);
  expect(all[1].x[1] - all[1].x[0]).toBeLessThan(0.1);
});

test("an ECDF steps up at each distinct value, from edge to edge", () => {
  const [steps] = runs(panelOf(ecdfplot([2, 1, 2, null, 3], { ref: false, xlim: [0, 4] })));
  expect(steps).toEqual([
    [0, 0],
    [1, 0],
    [1, 0.25],
    [2, 0.25],
    [2, 0.75],
    [3, 0.75],
    [3, 1],
    [4, 1],
  ]);
});
