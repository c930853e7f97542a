import { bwplot, simpleKey, simpleTheme, themes, withDefaults, xyplot } from "trellis-graphics";
import { expect, test } from "vitest";
import { boundsOf, colorsOf, expectError, panelOf, range, textFaults, texts } from "../support/inspect.ts";

const data = { x: [1, 2, 3, 4], y: [1, 2, 3, 4], g: ["one", "one", "two", "three"] };
const plot = xyplot("y ~ x", data, { groups: "g" });
const keyOf = (options) => plot.update(options).describe().key;
const many = (n, options = {}) =>
  xyplot("x ~ x", { x: range(n), g: range(n).map((i) => `group ${i}`) }, { groups: "g", ...options });

test("the key shows the colours and symbols that are drawn", () => {
  const key = keyOf({ col: ["red", "green", "blue"], pch: [16, 2] });
  expect(key).toEqual([
    { label: "one", color: "#ff0000", symbol: "filled-circle" },
    { label: "three", color: "#008000", symbol: "triangle" },
    { label: "two", color: "#0000ff", symbol: "filled-circle" },
  ]);
  expect(keyOf({ type: "l" })[0].symbol).toBeNull();
  expect(keyOf({ autoKey: false })).toEqual([]);
});

test("the key follows a custom panel, whether it draws through a group or from a group's values", () => {
  const colors = ["#111111", "#222222", "#333333"];
  for (const draw of [
    (p, g) => g.points(g.x, g.y, { col: colors[g.index] }),
    (p, g) => p.lines(g.x, g.y, { col: colors[g.index] }),
  ]) {
    expect(keyOf({ panel: (p) => p.groups.forEach((g) => draw(p, g)) }).map(({ color }) => color)).toEqual(colors);
  }
});

test("a group keeps its colour when others are left out", () => {
  expect(keyOf({ subset: "g == 'two'" })).toEqual([keyOf({})[2]]);
});

test("symbols vary once the colours run out, and in the black-and-white theme at once", () => {
  const distinct = (key) => new Set(key.map(({ color, symbol }) => color + symbol)).size;
  expect(distinct(many(40).describe().key)).toBe(40);
  const key = keyOf({ theme: "bw" });
  expect([distinct(key), new Set(key.map(({ color }) => color)).size]).toEqual([3, 1]);
  expect(plot.update({ theme: "bw", type: "l", groups: "x > 2" }).toSVG()).toContain("stroke-dasharray");
});

test("numbers as groups give the key a title", () => {
  expect(texts(plot.update({ groups: "factor(x %% 2)" }))).toContain("x %% 2");
});

test.each(["top", "bottom", "left", "right"])("space puts the key at the %s", (space) => {
  const placed = plot.update({ autoKey: { space } });
  const [{ box }, label] = [panelOf(placed), boundsOf(placed, "two")];
  const sides = {
    top: label.bottom < box.y,
    bottom: label.top > box.y + box.height,
    left: label.right < box.x,
    right: label.left > box.x + box.width,
  };
  expect(Object.keys(sides).filter((side) => sides[side])).toEqual([space]);
});

test("x, y and corner put the key over the panels, which keep their size", () => {
  const placed = plot.update({ autoKey: { corner: [1, 0] } });
  const [{ box }, label] = [panelOf(placed), boundsOf(placed, "two")];
  expect(box).toEqual(panelOf(plot.update({ autoKey: false })).box);
  expect(
    label.left > box.x + box.width - 80 && label.bottom < box.y + box.height && label.top > box.y + box.height - 40,
  ).toBe(true);
});

test("a key too long for its side wraps into columns, and one too long for the page says so", () => {
  const size = { width: 800, height: 300 };
  const wrapped = many(30, { autoKey: { space: "right" } });
  expect(boundsOf(wrapped, "group 29", size).left).toBeGreaterThan(boundsOf(wrapped, "group 0", size).right);
  expect(wrapped.describe(size).warnings).toEqual([]);
  const crowded = many(3000).describe(size);
  expect(crowded.warnings[0]).toMatch(/key has no room for [\d,]+ entries/);
  expect(textFaults(crowded)).toEqual([]);
});

test("a key's columns come in the order written, and short ones are recycled unless rep is off", () => {
  const key = { text: ["a", "b", "c"], points: { col: ["red", "blue"], pch: 3 } };
  expect(keyOf({ key }).map(({ color }) => color)).toEqual(["#ff0000", "#0000ff", "#ff0000"]);
  expect(keyOf({ key: { ...key, rep: false } }).map(({ symbol }) => symbol)).toEqual(["plus", "plus", null]);
  expect(keyOf({ key: { ...key, reverseRows: true } }).map(({ label }) => label)).toEqual(["c", "b", "a"]);
  const left = (own) => boundsOf(plot.update({ key: { ...own, space: "right" } }), "a").left;
  expect(left({ points: key.points, text: key.text })).toBeGreaterThan(left(key));
});

test("simpleKey takes the groups' styles, and autoKey new labels", () => {
  expect(keyOf({ key: simpleKey(["one", "three", "two"]) })).toEqual(keyOf({}));
  expect(keyOf({ autoKey: { text: ["A", "B", "C"], lines: true, points: false } })[1]).toEqual({
    ...keyOf({})[1],
    label: "B",
    symbol: null,
  });
});

test("legend holds several keys and drawn ones", () => {
  const drawn = { width: 60, height: 20, draw: (d) => d.text(0.5, 0.5, "drawn") };
  const all = plot.update({
    legend: { left: { text: ["first"] }, bottom: drawn, inside: [{ text: ["second"], corner: [0, 1] }] },
  });
  expect(texts(all)).toEqual(expect.arrayContaining(["first", "second", "drawn"]));
  expect(textFaults(all.describe())).toEqual([]);
});

test("the theme gives way to parSettings, those to options, and those to the call", () => {
  const color = (options) => colorsOf(panelOf(xyplot("y ~ x", data, options)), "points")[0];
  const settings = { theme: "dark", parSettings: simpleTheme({ col: "#010101" }) };
  expect(color({ theme: "dark" })).toBe(themes.dark.plotSymbol.col);
  expect(color(settings)).toBe("#010101");
  expect(color({ ...settings, col: "#020202" })).toBe("#020202");
  expect(color({ ...settings, col: "#020202", panel: (p) => p.points(1, 1, { col: "#030303" }) })).toBe("#030303");
  expect(color({})).toBe(themes.default.plotSymbol.col);
});

test("a style list as long as the data follows its rows into their panels", () => {
  const col = ["#000001", "#000002", "#000003", "#000004"];
  expect(colorsOf(xyplot("y ~ x | x > 2", data, { col }).describe().pages[0].panels[1], "points")).toEqual(
    col.slice(2),
  );
});

test("withDefaults lays each call's options over its own", () => {
  const boxes = withDefaults(bwplot, { xlab: "Mine", scales: { x: { at: [2] } } });
  expect(boxes("g ~ x", data, { scales: { x: { labels: ["two"] } } }).describe()).toMatchObject({
    xlab: "Mine",
    pages: [{ panels: [{ x: { labels: ["two"] } }] }],
  });
  expect(boxes([1, 2, 3], { xlab: "Theirs" }).describe().xlab).toBe("Theirs");
  expect(bwplot("g ~ x", data).describe().xlab).toBe("x");
});

test.each([
  [{ col: "blurple" }, /col takes a colour/],
  [{ col: [] }, /empty list/],
  [{ pch: 99 }, /pch takes a symbol/],
  [{ lty: "wavy" }, /lty takes a line type/],
  [{ alpha: 2 }, /alpha takes a number from 0 to 1/],
  [{ key: { points: { col: ["red", 3] } } }, /key\.points\.col\[1\]/],
  [{ autoKey: { space: "middle" } }, /autoKey\.space/],
  [{ parSettings: { plotSymbol: { cex: "big" } } }, /parSettings\.plotSymbol\.cex/],
  [{ theme: "neon" }, /theme takes "default", "dark" or "bw"/],
])("%j is refused", (options, message) => {
  expectError(() => plot.update(options), "bad-option", message);
});
