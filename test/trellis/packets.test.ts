import { bwplot, equalCount, factor, plotShingle, qqmath, shingle, xyplot } from "trellis-graphics";
import { barley, iris, singer } from "trellis-graphics/datasets";
import { expect, test, vi } from "vitest";
import { boxes, expectError, panelOf, panels, points, range } from "../support/inspect.ts";

const data = { x: [1, 2, 3, 4], y: [5, 6, 7, 8], z: [9, 10, 11, 12], g: ["a", "b", "a", "b"], h: ["u", "u", "v", "w"] };
const sizes = (plot) => panels(plot).map(({ n }) => n);

test("the first conditioning variable runs fastest, and empty packets keep their panels", () => {
  const all = panels(xyplot("y ~ x | g * h", data));
  expect(all.map(({ strips }) => strips.join(""))).toEqual(["au", "bu", "av", "bv", "aw", "bw"]);
  expect(all.map(({ n }) => n)).toEqual([1, 1, 1, 0, 0, 1]);
  expect(all.map(({ column, row }) => `${column}${row}`)).toEqual(["02", "12", "01", "11", "00", "10"]);
});

test("a row is in each interval of a shingle that holds it, and one in none is reported", () => {
  const plot = xyplot("y ~ x | s", {
    ...data,
    s: shingle(data.x, [
      [1, 2],
      [2, 3],
    ]),
  });
  expect(panels(plot).map(points)).toEqual([
    [
      [1, 5],
      [2, 6],
    ],
    [
      [2, 6],
      [3, 7],
    ],
  ]);
  expect(plot.warnings).toEqual(["Left out 1 row where s is in none of its intervals."]);
});

test("strips name a variable only when its levels are numbers or intervals", () => {
  const strip = (condition) => panelOf(xyplot(`y ~ x | ${condition}`, data)).strips[0];
  expect(["g", "x", "factor(x)", "equal.count(x, 2, 0)", "x > 2"].map(strip)).toEqual([
    "a",
    "x = 1",
    "x = 1",
    "x: 1–2",
    "x > 2 = FALSE",
  ]);
});

test("subset takes an expression, truth values, row numbers or a function, and expressions see all rows", () => {
  for (const subset of [
    "g == 'b'",
    "c(2, 4)",
    "-c(1, 3)",
    [false, true, false, true],
    [1, 3],
    Uint8Array.of(0, 1, 0, 1),
    (row) => row.g === "b",
  ]) {
    expect(points(panelOf(xyplot("I(y - mean(y)) ~ x", data, { subset })))).toEqual([
      [2, -0.5],
      [4, 1.5],
    ]);
  }
});

test("groups takes an expression, values or a function", () => {
  for (const groups of ["g", data.g, factor(data.g), (row) => row.g]) {
    expect(
      xyplot("y ~ x", data, { groups })
        .describe()
        .key.map(({ label }) => label),
    ).toEqual(["a", "b"]);
  }
});

test("unused levels are dropped, unless kept for conditions, for data, or for both", () => {
  const shape = (dropUnusedLevels) => {
    const all = panels(bwplot("g ~ x | h", data, { subset: [0], dropUnusedLevels }));
    return [all.length, all[0].y.labels.length];
  };
  expect([undefined, false, { cond: false }, { data: false }].map(shape)).toEqual([
    [1, 1],
    [3, 2],
    [3, 1],
    [1, 2],
  ]);
});

test("terms joined by + are groups, and their rows repeat in subscripts", () => {
  let seen;
  const plot = xyplot("y + z ~ x", data, { subset: "x > 2", panel: (p) => void (seen = p.subscripts) });
  expect(seen).toEqual([2, 3, 2, 3]);
  expect(sizes(plot)).toEqual([4]);
  expect(plot.describe().key.map(({ label }) => label)).toEqual(["y", "z"]);
});

test("terms get panels with outer or with groups, and are a sum without allowMultiple", () => {
  expect(panels(xyplot("y + z ~ x", data, { outer: true })).map(({ strips }) => strips)).toEqual([["y"], ["z"]]);
  expect(sizes(xyplot("y + z ~ x", data, { groups: "g" }))).toEqual([4, 4]);
  expect(points(panelOf(xyplot("y + z ~ x", data, { allowMultiple: false })))[0]).toEqual([1, 14]);
  expectError(
    () => xyplot("y + z ~ x", data, { groups: "g", outer: false, allowMultiple: true }),
    "bad-option",
    /outer/,
  );
});

test("a shingle as the category axis shows its intervals, and counts each row once", () => {
  const panel = panelOf(
    bwplot("s ~ y", {
      ...data,
      s: shingle(data.x, [
        [1, 3],
        [2, 4],
      ]),
    }),
  );
  expect([panel.n, panel.y.labels]).toEqual([4, ["1–3", "2–4"]]);
  expect(boxes(panel).map(({ x }) => x)).toEqual([
    [5.5, 6.5],
    [6.5, 7.5],
  ]);
});

test("each reason for leaving rows out is counted", () => {
  const plot = xyplot(
    "y ~ x | g",
    { x: [1, null, 3, 4, 5], y: [1, 2, Infinity, 0, 5], g: ["a", "a", "a", "a", null], s: [null, 1, 1, 1, 1] },
    { groups: "s", scales: { y: { log: true } } },
  );
  expect(plot.warnings).toEqual([
    "Left out 1 row where g is missing.",
    "Left out 1 row where x is missing.",
    "Left out 1 row where y is infinite.",
    "Left out 1 row where s is missing.",
    "Left out 1 row where y is 0 or less, which a log axis cannot show.",
  ]);
});

test("empty, one-row, constant and all-missing packets get finite limits", () => {
  const all = panels(
    xyplot(
      "y ~ x | g",
      { x: [1, 2, 2, null], y: [1, 7, 7, null], g: factor([..."abbc"], { levels: [..."abcd"] }) },
      { scales: "free", dropUnusedLevels: false },
    ),
  );
  expect(all.map(({ y }) => y.limits.map((end) => +end.toFixed(2)))).toEqual([
    [0.5, 1.5],
    [6.5, 7.5],
    [0.58, 7.42],
    [0.58, 7.42],
  ]);
});

test("bad data are refused with their cause", () => {
  expectError(() => qqmath("~ g", data), "bad-data", /g must be numbers.*"a" in row 0/);
  expectError(() => xyplot("y ~ x", { x: [1, "n/a"], y: [1, 2] }), "bad-data", /"n\/a" in row 1/);
  expectError(() => xyplot("y + g ~ x", data), "bad-data", /share an axis/);
  expectError(() => xyplot("y ~ x", data, { subset: "x > 9" }), "no-rows", /subset keeps none of the 4 rows/);
  expectError(() => xyplot("y ~ x", data, { subset: [4] }), "bad-option", /from 0 to 3/);
  expectError(() => xyplot("y ~ x", data, { groups: [1, 2] }), "bad-option", /2 values.*4 rows/);
  expectError(() => xyplot("~ x", data), "bad-formula", /each side/);
  expectError(() => qqmath("y ~ x", data), "bad-formula", /nothing before/);
});

test("more than 10,000 packets are refused, naming the variable", () => {
  const id = range(20_000);
  expectError(() => xyplot("id ~ id | id", { id }), "limit", /id has.*equal\.count\(id\)/);
  expectError(() => xyplot("id ~ id | I(id %% 150) * I(id %% 101)", { id }), "limit", /150 levels/);
  expect(sizes(xyplot("id ~ id | id", { id }, { subset: "id < 2" }))).toEqual([1, 1]);
});

test("update rearranges without evaluating the formula again, and leaves the first plot as it was", () => {
  const same = vi.fn((values) => values);
  const plot = xyplot("same(yield) ~ variety | site", barley, { functions: { same }, scales: { x: { rot: 45 } } });
  const before = plot.describe();
  const updated = plot.update({ layout: [2, 3], indexCond: "mean(y)", scales: { y: "free" } });
  expect(same).toHaveBeenCalledTimes(1);
  expect(updated.describe().pages[0].columns).toBe(2);
  expect(plot.describe()).toEqual(before);
  expect(updated.update({ layout: undefined, indexCond: null, scales: { y: "same" } }).describe()).toEqual(before);
  expect(sizes(plot.update({ subset: "site == 'Morris'" }))).toEqual([20]);
});

test("neither the caller nor a panel function can change a plot's data or options", () => {
  const [x, options] = [
    Float64Array.of(3, 1, 2),
    { main: { label: "Before" }, prepanel: (p) => void p.x.sort(), panel: (p) => (p.points(p.x, p.y), p.x.fill(0)) },
  ];
  const plot = xyplot("y ~ x", { x, y: [1, 2, 3] }, options);
  options.main.label = "After";
  expect([...x]).toEqual([3, 1, 2]);
  expect(points(panelOf(plot))).toEqual([
    [3, 1],
    [1, 2],
    [2, 3],
  ]);
  expect(plot.update({}).toSVG()).toContain("Before");
});

test("summary gives the packets' sizes by level, and is what the console shows", async () => {
  const plot = xyplot("y ~ x | g * h", data);
  expect(plot.summary()).toBe(
    "xyplot(y ~ x | g * h): 4 rows in 6 packets\n\ng \\ h  u  v  w\na      1  1  0\nb      1  0  1",
  );
  expect((await import("node:util")).inspect(plot)).toBe(plot.summary());
  expect(qqmath("~ height | voice.part", singer).summary()).toMatch(/Bass 2 +26/);
});

test("a shingle's plot has a bar for each interval", () => {
  const cuts = equalCount(iris["Sepal.Length"], { number: 3 });
  expect(boxes(panelOf(plotShingle(cuts))).map(({ x }) => x[1].toFixed(2))).toEqual(
    cuts.intervals.map(([, high]) => high.toFixed(2)),
  );
});
