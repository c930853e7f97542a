import { math, qqmath, stripplot, xyplot } from "trellis-graphics";
import { barley, mtcars, singer } from "trellis-graphics/datasets";
import { expect, test } from "vitest";
import { shorten } from "../../src/layout/text/shorten.ts";
import { boundsOf, expectError, panelOf, panels, range, textFaults, texts } from "../support/inspect.ts";

const small = { width: 400, height: 300 };
const categories = (labels, formula = "v ~ k") => stripplot(formula, { k: labels, v: range(labels.length) });
const slopeOf = ({ corners: [a, b] }) => Math.round((Math.atan2(a[1] - b[1], b[0] - a[0]) * 180) / Math.PI);
const cars = xyplot("mpg ~ wt | cyl * am", mtcars);

test("category labels wrap, then slant, then stand, and only then are thinned", () => {
  const labels = (n, stem) => range(n).map((i) => `${stem}${i}`);
  expect(texts(categories(labels(7, "first second ")), small)).toContain("second 4");
  expect(slopeOf(boundsOf(categories(labels(12, "Manchuria")), "Manchuria3", small))).toBe(45);
  expect(slopeOf(boundsOf(categories(labels(32, "Manchuria")), "Manchuria3", small))).toBe(90);
  expect(categories(labels(32, "Manchuria")).describe(small).warnings).toEqual([]);
  const thinned = categories(labels(90, "Manchuria")).describe(small);
  expect(thinned.warnings[0]).toMatch(/categories have no room/);
  expect(thinned.pages[0].panels[0].x.labels).toHaveLength(90);
  expect(textFaults(thinned)).toEqual([]);
});

test("a side that is not given grows for its categories, within reason", () => {
  const tall = categories(range(100).map(String), "k ~ v");
  expect(tall.describe()).toMatchObject({ width: 960, warnings: [] });
  expect(tall.describe().height).toBeGreaterThan(1300);
  expect(tall.describe({ height: 720 }).height).toBe(720);
  expect(categories(range(5000).map(String), "k ~ v").describe().height).toBe(720);
  expect(stripplot("variety ~ yield | site", barley).describe().height).toBe(720);
});

test("shortened labels keep what tells them apart", () => {
  const fits = (text) => text.length <= 8;
  expect(shorten(["short", "Manchuria and more"], fits)).toEqual(["short", "Manchur…"]);
  expect(shorten(["treatment works A", "treatment works B"], fits)).toEqual(["tre…ks A", "tre…ks B"]);
  expect(new Set(shorten(["a long start 1 and a long end", "a long start 2 and a long end"], fits)).size).toBe(2);
});

test("a narrow strip drops its variable's name before any of its level", () => {
  const plot = xyplot(
    "x ~ x | concentration",
    { x: range(12), concentration: range(12).map((i) => 100 + i) },
    { layout: [12, 1] },
  );
  expect(texts(plot, small)).toContain("111");
  expect(panels(plot, small)[11].strips).toEqual(["concentration = 111"]);
});

test("axes touch a real panel when the last row is part-filled", () => {
  const plot = qqmath("~ height | voice.part", singer, { layout: [3, 3], scales: { x: { alternating: 2, at: [0] } } });
  const labels = plot.describe().pages[0].texts.filter(({ text }) => text === "0");
  const tops = [6, 7, 5].map((i) => panels(plot)[i].box);
  labels.forEach(({ corners: [, , [x, y]] }, i) =>
    expect(Math.hypot(x - tops[i].x - tops[i].width / 2, y - tops[i].y)).toBeLessThan(32),
  );
  expect(labels).toHaveLength(3);
});

test("a long title wraps, a list is spread out, and null removes one", () => {
  const plot = cars.update({
    main: "word ".repeat(30).trim(),
    xlab: ["four", "six", "eight"],
    ylab: null,
    xlabTop: "above",
    ylabRight: "beside",
    sub: "below",
  });
  expect(
    texts(plot, small)
      .filter((text) => text.startsWith("word"))
      .join(" "),
  ).toBe("word ".repeat(30).trim());
  const [{ left, right }, { box }] = [boundsOf(plot, "six"), panels(plot)[1]];
  expect((left + right) / 2).toBeCloseTo(box.x + box.width / 2, 0);
  expect(plot.describe().ylab).toBeNull();
  expect(boundsOf(plot, "beside").left).toBeGreaterThan(900);
  expect(textFaults(plot.describe(small))).toEqual([]);
});

test("a title's style keeps its default label", () => {
  const plot = cars.update({ xlab: { cex: 2, just: "left" } });
  expect(boundsOf(plot, "wt").left).toBe(panelOf(plot).box.x);
});

test("only math() labels are interpreted", () => {
  expect(texts(cars.update({ main: "x^2 \\alpha", sub: math("x^-2 \\alpha\\^") }))).toEqual(
    expect.arrayContaining(["x^2 \\alpha", "x−2 α^"]),
  );
  expectError(() => math("\\alpah"), "bad-option", /Did you mean "alpha"/);
  expectError(() => math("x^{2"), "bad-option", /closing }/);
  expectError(() => math("x^"), "bad-option", /nothing after \^/);
});

test("strip options change the wording, and a function may return it or draw", () => {
  const strips = (strip) => panelOf(cars.update({ strip })).strips;
  expect(strips({ stripNames: false })).toEqual(["4", "0"]);
  expect(strips({ varName: ["Cylinders", "Gears"], sep: ": ", factorLevels: ["automatic", "manual"] })).toEqual([
    "Cylinders: 4",
    "Gears: automatic",
  ]);
  expect(strips((s) => `${s.name}/${s.levels[s.level]}`)).toEqual(["cyl/4", "am/0"]);
  expect(texts(cars.update({ strip: (s) => s.text(0.5, 0.5, `#${s.packet}.${s.variable}`) }))).toContain("#5.1");
  expect(texts(cars.update({ strip: false }))).not.toContain("cyl = 4");
  expectError(() => strips({ factorLevels: ["a"] }), "bad-option", /each of the 3 levels of cyl/);
});

test("strips can go on the left, or only on the outside", () => {
  expect(slopeOf(boundsOf(cars.update({ strip: false, stripLeft: true }), "cyl = 4"))).toBe(90);
  const outer = texts(cars.update({ outerStrips: true })).filter((text) => text.includes("="));
  expect(outer.sort()).toEqual(["am = 0", "am = 1", "cyl = 4", "cyl = 6", "cyl = 8"]);
  expectError(
    () => xyplot("mpg ~ wt | cyl", mtcars, { outerStrips: true }),
    "bad-option",
    /two conditioning variables/,
  );
});

test("parStripText sets the strips' height and abbreviates them", () => {
  const plot = qqmath("~ height | voice.part", singer);
  expect(panelOf(plot.update({ parStripText: { lines: 3 } })).box.height).toBeLessThan(panelOf(plot).box.height - 20);
  expect(texts(plot.update({ parStripText: { abbreviate: true, minlength: 4, dot: true } }))).toContain("Spr1.");
});

test("a page with no room for its panels is refused", () => {
  expectError(
    () => xyplot("x ~ x | x", { x: range(400) }, { layout: [400, 1] }).describe(small),
    "limit",
    /400 columns/,
  );
});
