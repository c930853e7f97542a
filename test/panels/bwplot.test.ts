import { bwplot } from "trellis-graphics";
import { expect, test } from "vitest";
import { boxes, colorsOf, panelOf, points, range, round, runs } from "../support/inspect.ts";

const v = [1, 2, 3, 4, 5, 6, 7, 40];
const reach = (panel) =>
  Math.max(
    ...runs(panel)
      .flat()
      .map(([x]) => x),
  );

test("a box spans the hinges, whiskers end at data, and outliers are points", () => {
  const panel = panelOf(bwplot(v));
  expect([boxes(panel), reach(panel), points(panel)]).toEqual([
    [{ x: [2.5, 6.5], y: [0.75, 1.25] }],
    7,
    [
      [4.5, 1],
      [40, 1],
    ],
  ]);
});

test("coef, doOut, qtype and stats change the summary", () => {
  expect(reach(panelOf(bwplot(v, { coef: 0 })))).toBe(40);
  expect(points(panelOf(bwplot(v, { doOut: false })))).toEqual([[4.5, 1]]);
  expect(boxes(panelOf(bwplot(v, { qtype: 7 })))[0].x).toEqual([2.75, 6.25]);
  expect(
    boxes(panelOf(bwplot(v, { stats: () => ({ stats: [1, 2, 3, 4, 5], outliers: [], notch: [3, 3], n: 8 }) })))[0].x,
  ).toEqual([2, 4]);
});

test("the direction follows the categorical side, and a number serves as categories with its own values", () => {
  const data = { v, k: [..."aaaabbbb"], dose: [5, 5, 5, 5, 20, 20, 20, 20] };
  expect(panelOf(bwplot("v ~ k", data)).x.labels).toEqual(["a", "b"]);
  expect(bwplot("dose ~ v", data).describe()).toMatchObject({
    ylab: "dose",
    pages: [{ panels: [{ y: { labels: ["5", "20"] } }] }],
  });
  expect(panelOf(bwplot("v ~ dose", data, { horizontal: false })).x.labels).toEqual(["5", "20"]);
  expect(boxes(panelOf(bwplot(v, { horizontal: false })))[0].y).toEqual([2.5, 6.5]);
});

test("boxRatio, boxWidth and varwidth set the widths", () => {
  const widths = (options) =>
    boxes(panelOf(bwplot("v ~ k", { v: range(20), k: range(20).map((i) => (i < 4 ? "a" : "b")) }, options))).map(
      ({ x }) => round(x[1] - x[0]),
    );
  expect([{ boxRatio: 3 }, { boxWidth: 0.2 }, { varwidth: true }].map(widths)).toEqual([
    [0.75, 0.75],
    [0.2, 0.2],
    [0.25, 0.5],
  ]);
});

test("a notch is 1.58 box lengths over √n about the median, and stays in view", () => {
  const panel = panelOf(bwplot([1, 2, 3, 4], { notch: true }));
  expect(boxes(panel)[0].x).toEqual([0.92, 4.08]);
  expect(panel.x.limits[0]).toBeLessThan(0.92);
});

test("groups stand side by side, each in its own lane even where another is absent", () => {
  const [a, b, c] = boxes(
    panelOf(bwplot("v ~ k", { v: range(6), k: [..."ppppqq"], s: [..."aabbbb"] }, { groups: "s" })),
  );
  expect(a.x[1]).toBeLessThan(b.x[0]);
  expect(c.x.map((x) => round(x - 1))).toEqual(b.x);
});

test("a list of fills goes to the categories in order", () => {
  const panel = panelOf(bwplot("v ~ k", { v, k: [..."bbbbaaaa"] }, { fill: ["#000001", "#000002"] }));
  expect([...new Set(colorsOf(panel, "polygon"))]).toEqual(["#000001", "#000002"]);
});
