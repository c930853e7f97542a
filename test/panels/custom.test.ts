import { panel, qqmath, xyplot } from "trellis-graphics";
import { expect, test } from "vitest";
import { boxes, colorsOf, expectError, marks, panelOf, panels, points, round, runs } from "../support/inspect.ts";

const data = { x: [1, 2, 3, 4], y: [10, 100, 1000, null], g: ["a", "b", "a", "b"], name: ["p", "q", null, "s"] };
const drawn = (draw, options = {}) =>
  panelOf(xyplot("y ~ x", data, { xlim: [0, 10], ylim: [0, 100], panel: draw, ...options }));

test("a panel gets its packet's coordinates, rows, columns and options", () => {
  const seen = [];
  const look = (p) =>
    seen.push([
      p.packet,
      p.levels,
      [...p.x],
      [...p.y],
      p.subscripts,
      p.column("name"),
      p.column("x * 2"),
      p.options.mine,
    ]);
  xyplot("y ~ x | g", data, { subset: "x > 1", scales: { y: { log: 10 } }, panelOptions: { mine: 7 }, panel: look });
  expect(seen).toEqual([
    [0, ["a"], [3], [3], [2], [null], [6], 7],
    [1, ["b"], [2, 4], [2, NaN], [1, 3], ["q", "s"], [4, 8], 7],
  ]);
});

test("each group has its label, rows and style, and a plot without groups has one", () => {
  let groups;
  drawn((p) => (groups = p.groups.map((g) => [g.label, g.subscripts, g.style.col])), {
    groups: "g",
    col: ["red", "blue"],
  });
  expect(groups).toEqual([
    ["a", [0, 2], "red"],
    ["b", [1, 3], "blue"],
  ]);
  drawn((p) => (groups = p.groups.map((g) => [g.label, g.x.length])));
  expect(groups).toEqual([[null, 4]]);
});

test("coordinates may be single values, lists, or fractions of the panel", () => {
  expect(points(drawn((p) => p.points([1, 2], 5)))).toEqual([
    [1, 5],
    [2, 5],
  ]);
  expect(points(drawn((p) => p.points(0.5, 0.25, { units: "panel" })))).toEqual([[5, 25]]);
  expect(points(drawn((p) => p.points(0.5, 0.25, { units: { y: "panel" } })))).toEqual([[0.5, 25]]);
});

test("segments, arrows and rectangles leave out items with a missing end, and keep their colours", () => {
  const col = ["#000001", "#000002", "#000003"];
  const segments = drawn((p) => p.segments([1, NaN, 3], 0, [1, 2, 3], 5, { col }));
  expect(runs(segments)).toEqual([
    [
      [1, 0],
      [1, 5],
    ],
    [
      [3, 0],
      [3, 5],
    ],
  ]);
  expect([...new Set(colorsOf(segments, "lines"))]).toEqual([col[0], col[2]]);
  expect(runs(drawn((p) => p.arrows(0, 0, 1, 1, { ends: "both" })))).toEqual([
    [
      [0, 0],
      [1, 1],
    ],
  ]);
  expect(boxes(drawn((p) => p.rect([1, 3], 0, [2, 4], [5, null])))).toEqual([{ x: [1, 2], y: [0, 5] }]);
});

test("a line takes a colour for each point or for each run, and differing widths split it", () => {
  expect(runs(drawn((p) => p.lines([1, 2, 3], [1, 2, 3], { col: ["red", "blue", "blue"] })))).toHaveLength(2);
  const two = (style) => drawn((p) => p.lines([1, 2, NaN, NaN, 3, 4], [1, 2, 0, 0, 3, 4], style));
  expect(colorsOf(two({ col: ["#000001", "#000002"] }), "lines").at(-1)).toBe("#000002");
  expect(two({ lwd: [1, 3] }).marks.map(({ x }) => x)).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test("a pair for adj sets both sides of a label, even when they are equal", async () => {
  const baseline = async (adj) => {
    const svg = await xyplot("y ~ x", data, { panel: (p) => p.text(2, 500, "note", { adj }) }).toSVG();
    return +/y="([\d.]+)">note</.exec(svg)[1];
  };
  const middle = await baseline(1);
  for (const across of [0, 1]) {
    expect(await baseline([across, 1])).toBeCloseTo(middle + 7, -0.5);
    expect(await baseline([across, 0])).toBeCloseTo(middle - 7, -0.5);
  }
});

test("text takes any values, skips missing ones, and breaks lines", () => {
  const labels = (values) =>
    marks(
      drawn((p) => p.text(1, 1, values)),
      "text",
    ).flatMap((mark) => mark.labels);
  expect(labels([0.1 + 0.2, null, true, "a\nb", new Date("2024-03-01")])).toEqual([
    "0.3",
    "true",
    "a",
    "b",
    "2024-03-01",
  ]);
});

test("a letter as pch is drawn as text", () => {
  expect(drawn((p) => p.points([1, 2], 1, { pch: ["A", 16] })).marks.map(({ kind }) => kind)).toEqual([
    "text",
    "points",
  ]);
});

test("a built-in panel draws changed values, group by group", () => {
  const halved = drawn((p) => panel.xyplot({ ...p, y: p.y.map((y) => y / 2) }, { col: ["#000001", "#000002"] }), {
    groups: "g",
  });
  expect(points(halved)).toEqual([
    [1, 5],
    [3, 500],
    [2, 50],
  ]);
  expect(colorsOf(halved, "points")).toEqual(["#000001", "#000001", "#000002", "#000002"]);
  expect(points(drawn((p) => panel.xyplot(p, p.options), { main: "Passed along" }))).toHaveLength(3);
});

test("superpose hands each group to panelGroups", () => {
  const own = drawn(
    (p) => panel.superpose(p, { col: ["#000001", "#000002"], panelGroups: (g) => g.points(g.index, 0) }),
    { groups: "g" },
  );
  expect([points(own), colorsOf(own, "points")]).toEqual([
    [
      [0, 0],
      [1, 0],
    ],
    ["#000001", "#000002"],
  ]);
  expect(runs(drawn(undefined, { groups: "g", panelGroups: "average" }))).toEqual([
    [
      [1, 10],
      [3, 1000],
    ],
  ]);
});

test("a prepanel replaces the parts that it returns", () => {
  const { x, y } = panelOf(xyplot("y ~ x", data, { prepanel: () => ({ ylim: [100, 0] }) }));
  expect([x.limits.map(round), y.limits.map(round)]).toEqual([
    [0.79, 4.21],
    [107, -7],
  ]);
  expectError(() => xyplot("y ~ x", data, { prepanel: () => ({ ylims: [0, 1] }) }), "unknown-option", /"ylim"/);
});

test("a panel that throws fails the plot, naming the packet and keeping the cause", () => {
  const cause = new Error("boom");
  const fail = (p) => {
    if (p.packet === 1) throw cause;
  };
  expect(
    expectError(() => xyplot("y ~ x | g", data, { panel: fail }), "callback", /packet 1 \(g = b\): boom/).cause,
  ).toBe(cause);
});

test("mistakes in a panel are named", () => {
  expectError(() => drawn((p) => p.points([1, 2], [1, 2, 3])), "bad-option", /2 values for x and 3 for y/);
  expectError(() => drawn((p) => p.points(1, 1, { color: "red" })), "unknown-option", /"col"/);
  expectError(() => drawn((p) => p.points("left", 1)), "bad-option", /"left"/);
  expectError(() => drawn((p) => panel.xyplot(p, { tpye: "l" })), "unknown-option", /"type"/);
  expectError(() => drawn(async () => {}), "bad-option", /async/);
  expectError(() => qqmath([1], { panel: "bwplot" }), "bad-option", /"qqmathline"/);
});

test("a warning that many packets give appears once", () => {
  const plot = xyplot("y ~ x | x", data, { panel: (p) => p.warn("Look out.") });
  expect(plot.warnings.at(-1)).toBe("In packet 0 (x = 1) and 3 others: Look out.");
  expect(panels(plot)).toHaveLength(4);
});
