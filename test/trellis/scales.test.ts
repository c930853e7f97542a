import { bwplot, math, stripplot, xyplot } from "trellis-graphics";
import { expect, test } from "vitest";
import { boundsOf, expectError, panelOf, panels, points, round, texts } from "../support/inspect.ts";

const data = { x: [0, 10, 100, 300], y: [1, 2, 10, 1000], g: [..."aabb"], k: ["north", "south", "south", "west"] };
const xAxis = (values, x = {}, more = {}) => panelOf(xyplot("v ~ v", { v: values }, { scales: { x }, ...more })).x;
const xLimits = (options) => panels(xyplot("y ~ x | g", data, options)).map(({ x }) => x.limits.map(round));
const hours = (...each) => each.map((hour) => new Date(Date.UTC(2024, 2, 1, hour)));

test("limits are padded by 7%, categories by 0.6, and a constant by 0.5", () => {
  expect(xAxis([0, 100]).limits.map(round)).toEqual([-7, 107]);
  expect(xAxis(["a", "b"]).limits).toEqual([0.4, 2.6]);
  expect(xAxis([3, 3]).limits).toEqual([2.5, 3.5]);
  expect(xAxis([0, 100], { axs: "i" }).limits).toEqual([0, 100]);
});

test("free scales fit each packet, and sliced ones share a length", () => {
  expect(xLimits({ scales: "free" })).toEqual([
    [-0.7, 10.7],
    [86, 314],
  ]);
  expect(xLimits({ scales: { x: "sliced" } })).toEqual([
    [-109, 119],
    [86, 314],
  ]);
});

test("rows and columns can share their limits", () => {
  const table = { x: [0, 10, 1000, 2000], c: [..."lrlr"], r: [..."aabb"] };
  const lows = (x) =>
    panels(xyplot("x ~ x | c * r", table, { scales: { x, axs: "i" } })).map((panel) => panel.x.limits[0]);
  expect([lows("row"), lows("column")]).toEqual([
    [0, 0, 1000, 1000],
    [0, 10, 0, 10],
  ]);
});

test("given limits are exact, and may be reversed, open at one end, or each packet's own", () => {
  expect(xLimits({ xlim: [50, 0] })[0]).toEqual([50, 0]);
  expect(xLimits({ xlim: [0, null] })[0]).toEqual([0, 321]);
  expect(xLimits({ xlim: [200, null] })[0]).toEqual([200, 307]);
  expect(xLimits({ xlim: [1000, null] })[0]).toEqual([1000, 1342]);
  expect(xLimits({ xlim: [[1, 2], null] })).toEqual([
    [1, 2],
    [86, 314],
  ]);
  expect(xAxis([1, 50], { log: 10, limits: [1, 1000] }).limits).toEqual([0, 3]);
  expect(xAxis(hours(0, 5), { limits: ["2024-03-01", "2024-03-02"] }).limits).toEqual(hours(0, 24).map(Number));
});

test("a free category axis shows only its panel's categories", () => {
  const all = panels(stripplot("k ~ x | g", data, { scales: { y: "free" } }));
  expect(all.map(({ y }) => y.labels)).toEqual([
    ["north", "south"],
    ["south", "west"],
  ]);
  expect(points(all[1])).toEqual([
    [100, 1],
    [300, 2],
  ]);
});

test("categories named as limits are chosen and ordered", () => {
  const panel = panelOf(stripplot("k ~ x", data, { ylim: ["west", "north"] }));
  expect([panel.y.labels, points(panel)]).toEqual([
    ["west", "north"],
    [
      [0, 2],
      [300, 1],
    ],
  ]);
});

test.each([
  [
    [1990, 2020],
    ["1990", "1995", "2000", "2005", "2010", "2015", "2020"],
  ],
  [
    [2019, 2021],
    ["2019", "2020", "2021"],
  ],
  [
    [0, 3e7],
    ["0", "5,000,000", "10,000,000", "15,000,000", "20,000,000", "25,000,000", "30,000,000"],
  ],
  [
    [-0.2, 0.4],
    ["−0.2", "−0.1", "0.0", "0.1", "0.2", "0.3", "0.4"],
  ],
  [
    [0, 6e-9],
    ["0", "1e-9", "2e-9", "3e-9", "4e-9", "5e-9", "6e-9"],
  ],
])("the ticks of %j read plainly", (values, labels) => {
  expect(xAxis(values).labels).toEqual(labels);
});

test("log ticks are round numbers in original units", () => {
  expect(xAxis([1, 1000], { log: true }).labels).toEqual(["1", "10", "100", "1000"]);
  expect(xAxis([1, 100], { log: "e", equispacedLog: false }).labels).toEqual(["1", "2", "5", "10", "20", "50", "100"]);
  expect(xAxis([2, 32], { log: 2 })).toMatchObject({ ticks: [1, 2, 3, 4, 5], labels: ["2", "4", "8", "16", "32"] });
  expect(xAxis([2, 40], { log: 10, equispacedLog: true }).ticks.map(round)).toEqual([0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6]);
});

test("times are labelled in the plot's zone", () => {
  expect(xAxis(hours(0, 18)).labels.slice(0, 3)).toEqual(["00:00\nMar 1", "03:00", "06:00"]);
  const tokyo = xAxis(hours(0, 12), { format: "%H h" }, { timeZone: "Asia/Tokyo" });
  expect([tokyo.ticks[0], tokyo.labels[0]]).toEqual([+hours(0)[0], "09 h"]);
});

test("at, labels, tickNumber and format set the ticks", () => {
  expect(xAxis([0, 10], { at: [7, 2.5, 99] }).labels).toEqual(["2.5", "7.0"]);
  expect(xAxis([1, 100], { log: 10, at: [10], labels: [math("10^1")] })).toMatchObject({ ticks: [1], labels: ["101"] });
  expect(xAxis([0, 10], { tickNumber: 2 }).ticks).toEqual([0, 5, 10]);
  expect(xAxis([0, 1], { at: [0.5], format: ".0%" }).labels).toEqual(["50%"]);
  expect(xAxis(hours(0, 5), { at: hours(2), format: (date) => date.toISOString() }).labels).toEqual([
    "2024-03-01T02:00:00.000Z",
  ]);
  expect(
    panels(xyplot("y ~ x | g", data, { scales: { x: { relation: "free", at: [[5], null] } } })).map(({ x }) => x.ticks),
  ).toEqual([[5], []]);
});

test("abbreviate shortens the drawing but not the description", () => {
  const plot = bwplot("k ~ x", data, { scales: { abbreviate: true, minlength: 3 } });
  expect(texts(plot)).toEqual(expect.arrayContaining(["nrt", "sth", "wst"]));
  expect(panelOf(plot).y.labels).toEqual(["north", "south", "west"]);
});

test("alternating picks the labelled sides, and draw turns an axis off", () => {
  const sides = (x) => {
    const plot = xyplot("y ~ x | g", data, { scales: { x: { at: [150], ...x } } });
    const { box } = panelOf(plot);
    return plot
      .describe()
      .pages[0].texts.filter(({ text }) => text === "150")
      .map(({ corners }) => (corners[0][1] < box.y ? "top" : "bottom"))
      .join();
  };
  expect([{}, { alternating: false }, { alternating: 2 }, { alternating: [3, 0] }, { draw: false }].map(sides)).toEqual(
    ["bottom,top", "bottom,bottom", "top,top", "bottom,top", ""],
  );
});

test("rot, cex and tck change how labels are set", () => {
  const label = (x) => boundsOf(xyplot("y ~ x", data, { scales: { x: { at: [150], ...x } } }), "150");
  const height = ({ top, bottom }) => bottom - top;
  expect(height(label({ cex: 2 })) / height(label({}))).toBeCloseTo(2);
  expect(height(label({ rot: 90 }))).toBeCloseTo(label({}).right - label({}).left);
  expect(panelOf(xyplot("y ~ x", data, { scales: { tck: 5 } })).box.height).toBeLessThan(
    panelOf(xyplot("y ~ x", data)).box.height - 15,
  );
});

test("a components hook changes the ticks, and can give the far side its own", () => {
  const plot = xyplot("y ~ x", data, {
    xscaleComponents: (axis) => ({
      ...axis,
      ticks: [100],
      labels: ["100 °C"],
      opposite: { ticks: [100], labels: ["212 °F"] },
    }),
  });
  expect(panelOf(plot).x.labels).toEqual(["100 °C"]);
  expect(boundsOf(plot, "212 °F").bottom).toBeLessThan(panelOf(plot).box.y);
  expect(panelOf(xyplot("y ~ x", data, { yscaleComponents: () => ({ ticks: [250] }) })).y.labels).toEqual(["250"]);
});

test("an axis hook draws each side in place of the default", () => {
  const axis = (a) =>
    a.side === "bottom" ? a.text(150, 0, "middle", { units: { y: "panel" }, pos: "below" }) : a.drawDefault();
  const all = texts(xyplot("y ~ x", data, { axis }));
  expect(all).toEqual(expect.arrayContaining(["middle", "1000"]));
  expect(all).not.toContain("250");
});

test.each([
  [{ xlim: [1, 1] }, /xlim takes two different ends/],
  [{ xlim: [1, 2, 3] }, /xlim takes the two ends/],
  [{ xlim: [0, 9], scales: { x: { log: 10 } } }, /positive numbers on a log axis/],
  [
    {
      xlim: [
        [0, 1],
        [1, 2],
      ],
      scales: "same",
    },
    /"free"/,
  ],
  [{ scales: "loose" }, /scales takes.*"free"/],
  [{ scales: { x: { log: 1 } } }, /scales\.x\.log/],
  [{ scales: { x: { at: [1, 2], labels: ["a"] } } }, /each of the 2 ticks/],
  [{ scales: { x: { labels: ["a"] } } }, /needs at/],
  [{ scales: { x: { format: "nonsense" } } }, /d3-format/],
  [{ scales: { x: { format: "%Y" } } }, /d3-format/],
  [{ scales: { col: "blurple" } }, /scales\.col takes a colour/],
  [{ timeZone: "Mars/Olympus" }, /timeZone takes a time zone/],
])("%j is refused", (options, message) => {
  expectError(() => xyplot("y ~ x | g", data, options), "bad-option", message);
});

test("an unknown option names the nearest known one, at any depth", () => {
  expectError(() => xyplot("y ~ x", data, { "as.table": true }), "unknown-option", /"asTable"/);
  expectError(
    () => xyplot("y ~ x", data, { scales: { x: { "tick.number": 3 } } }),
    "unknown-option",
    /scales\.x.*"tickNumber"/,
  );
});
