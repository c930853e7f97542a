import { qqmath } from "trellis-graphics";
import { qnorm, qt } from "trellis-graphics/stats";
import { expect, test } from "vitest";
import { colorsOf, expectError, panelOf, points, range, round, runs } from "../support/inspect.ts";

const drawn = (values, options?) => points(panelOf(qqmath(values, options)));

test("sorted values are plotted against normal quantiles at R's ppoints", () => {
  // qqnorm(c(30, 10, 20))
  expect(drawn([30, null, 10, 20])).toEqual([
    [-0.8694237733, 10],
    [0, 20],
    [0.8694237733, 30],
  ]);
  expect(drawn(range(20))[0][0]).toBe(round(qnorm(0.025)));
});

test("the distribution is a name, an expression or a function, and names its axis", () => {
  const title = (distribution) => qqmath([1, 2], { distribution }).describe().xlab;
  expect([undefined, "qunif", "qt(p, df = 10)", (p) => p].map(title)).toEqual([
    "Normal quantiles",
    "f-value",
    "t quantiles (df = 10)",
    "Theoretical quantiles",
  ]);
  expect(drawn([1, 2, 3], { distribution: "qt(p, df = 10)" })).toEqual(
    drawn([1, 2, 3], { distribution: (p) => qt(p, 10) }),
  );
  expectError(() => title("qnrom"), "unknown-function", /qnorm/);
  expectError(() => title(() => "wide"), "bad-option", /distribution must give a number/);
});

test("fValue picks the quantiles, and tailsN adds exact ends", () => {
  const uniform = { distribution: "qunif", fValue: [0.25, 0.5] };
  expect(drawn([1, 2, 3, 4], uniform)).toEqual([
    [0.25, 1.75],
    [0.5, 2.5],
  ]);
  expect(drawn([1, 2, 3, 4], { ...uniform, qtype: 1 })).toEqual([
    [0.25, 1],
    [0.5, 2],
  ]);
  expect(drawn(range(20), { ...uniform, tailsN: 1 })).toEqual([
    [0.025, 0],
    [0.25, 4],
    [0.5, 9],
    [0.975, 19],
  ]);
  expect(drawn([5, 6], { ...uniform, fValue: "fValues" }).map(([f]) => f)).toEqual([0.25, 0.75]);
});

test("the reference line passes through the quartiles", () => {
  const [line] = runs(
    panelOf(qqmath([0, 10, 20, 30, 40], { distribution: "qunif", panel: "qqmathline", xlim: [0.25, 0.75] })),
  );
  expect(line).toEqual([
    [0.25, 10],
    [0.75, 30],
  ]);
});

test("the band holds each order statistic with the given probability", () => {
  const [band] = runs(panelOf(qqmath([0, 0.25, 0.5, 0.75, 1], { distribution: "qunif", confidence: 0.9 })), "polygon");
  // The least of 5 uniform values is below t with probability 1 − (1 − t)^5.
  expect([band[0][1], band.at(-1)[1]]).toEqual([round(1 - 0.95 ** 0.2), round(1 - 0.05 ** 0.2)]);
});

test("a log scale applies to the sample, and a colour for each row follows the sorting", () => {
  const panel = panelOf(qqmath([100, 10], { scales: { y: { log: 10 } }, col: ["#000001", "#000002"] }));
  expect([points(panel).map(([, y]) => y), colorsOf(panel, "points")]).toEqual([
    [1, 2],
    ["#000002", "#000001"],
  ]);
});
