// A random call: data, formula, options and page size.
import * as trellis from "trellis-graphics";
import { chooser } from "../support/random.ts";

const WORDS = [
  "a",
  "B",
  "north",
  "Treatment group",
  "concentration",
  "<b>&",
  "東京都",
  "x_1",
  "The quick brown fox jumps over",
  "é",
];

/** Each display, with the shapes of formula that it takes and some of its own options. */
const IN_SPACE = { scales: undefined, aspect: undefined, abline: undefined, xlab: undefined, ylab: undefined };

const DISPLAYS = {
  histogram: ({ one, some }) => [
    one("~ x", "~ k", "~ t", "~ x + y"),
    some(0.3, {
      type: () => one("count", "density"),
      breaks: () => one(5, "fd", null),
      stack: () => true,
      args: () => ({ mean: "mean(x)" }),
    }),
  ],
  densityplot: ({ one, some }) => [
    one("~ x", "~ t"),
    some(0.3, {
      bw: () => one("nrd", "SJ"),
      plotPoints: () => one("rug", false),
      fill: () => "gray",
      weights: () => "abs(x) %% 7",
    }),
  ],
  ecdfplot: () => ["~ x", {}],
  dotplot: ({ one, some }) => [
    one("k ~ x", "y ~ k"),
    some(0.3, { aggregate: () => "median", valueLabels: () => true, type: () => "o" }),
  ],
  barchart: ({ one, some }) => [
    one("k ~ x", "y ~ k"),
    {
      ...some(0.4, { stack: () => true, valueLabels: () => true }),
      ...one({}, { errorBars: "y" }, { aggregate: "mean", errorBars: "ci" }),
    },
  ],
  qq: () => ["I(y > median(y, na.rm = TRUE)) ~ x", {}],
  tmd: ({ one }) => [one("y ~ x", "~ x"), {}],
  rfs: ({ one }) => [one("y ~ k", "~ x + y"), {}],
  xyplot: ({ one, some }) => [
    one("y ~ x", "y ~ x", "y ~ t", "y ~ k", "k ~ x", "y + x ~ t", "log(y) ~ x"),
    some(0.3, {
      type: () => one("l", "h", "s", "a", ["p", "r", "g"], ["o", "smooth"], "spline"),
      jitterX: () => true,
      confidence: () => true,
    }),
  ],
  bwplot: ({ one, some }) => [
    one("k ~ x", "y ~ k", "~ x", "equal.count(y, 3) ~ x", "k ~ t"),
    some(0.3, { notch: () => true, varwidth: () => true, coef: () => 0, panel: () => ["violin", "bwplot"] }),
  ],
  stripplot: ({ one, some }) => [one("k ~ x", "y ~ k", "~ y"), some(0.3, { jitterData: () => true })],
  levelplot: ({ one, some }) => [
    one("x ~ i * j", "y ~ k * j", "x + y ~ i * b", "x ~ t * y"),
    some(0.3, {
      contour: () => true,
      labels: () => true,
      cuts: () => 3,
      center: () => 0,
      colorkey: () => ({ space: one("top", "left", "bottom") }),
    }),
  ],
  contourplot: ({ some }) => ["x ~ i * j", some(0.3, { region: () => true, labelStyle: () => "flat" })],
  parallelplot: ({ one, some }) => [
    one("~ x + y + t", "~ ."),
    some(0.3, { commonScale: () => true, horizontalAxis: () => false }),
  ],
  tsplot: ({ one, some }) => [one("x + y ~ t", "~ x"), some(0.3, { superpose: () => true, cut: () => one(true, 3) })],
  splom: ({ one, some }) => [
    one("~ x + y + t", "~ ."),
    { scales: undefined, ...some(0.3, { diagPanel: () => one("histogram", "densityplot"), asMatrix: () => true }) },
  ],
  cloud: ({ one, some }) => [
    one("x ~ y * t", "x ~ k * j"),
    { ...IN_SPACE, ...some(0.4, { type: () => "h", screen: () => one({}, { x: 90 }, { z: 200, x: 30 }) }) },
  ],
  wireframe: ({ some }) => [
    "x ~ i * j",
    { ...IN_SPACE, ...some(0.4, { shade: () => true, drape: () => true, distance: () => 1 }) },
  ],
  qqmath: ({ one, some }) => [
    one("~ x", "~ x + y"),
    some(0.3, {
      distribution: () => one("qunif", "qt(p, 3)", "qexp"),
      fValue: () => one("ppoints", [0, 0.5, 1]),
      tailsN: () => 2,
      confidence: () => 0.9,
      prepanel: () => "qqmathline",
    }),
  ],
};

export function randomCall(seed) {
  const random = chooser(seed);
  const { next, int, one, chance, list, some } = random;
  const n = one(1, 2, 5, 30, 30, 120, 300);
  const phrase = (most) => list(int(1, most), () => one(...WORDS)).join(" ");
  const withGaps = (values) => (chance(0.3) ? values.map((value) => (chance(0.15) ? null : value)) : values);
  const numbers = () => {
    const [offset, spread] = [one(0, 0, 0, 5, -3, 1e9), one(1, 1, 10, 1000, 1e-9, 1e18, 0)];
    return withGaps(list(n, () => (chance(0.005) ? Infinity : offset + spread * next())));
  };
  const categories = (most) => {
    const length = one(1, 1, 2, 6);
    const levels = list(int(1, most), (i) => `${phrase(length)} ${i}`);
    return withGaps(list(n, () => one(...levels)));
  };
  const span = one(1e3, 1e6, 1e8, 1e10, 1e12);
  const data = {
    x: numbers(),
    y: numbers(),
    i: list(n, (row) => row % 5),
    j: list(n, (row) => Math.floor(row / 5) ** 2),
    t: withGaps(list(n, () => new Date(1.7e12 + Math.floor(next() * span)))),
    k: categories(one(3, 12, 70)),
    a: categories(one(3, 6, 25)),
    b: categories(3),
    c: categories(2),
    g: categories(one(2, 5, 40)),
  };

  const display = one(...Object.keys(DISPLAYS));
  const [sides, own] = DISPLAYS[display](random);
  const conditions = one([], ["a"], ["a"], ["a", "b"], ["b", "c", "a"]);
  const title = () =>
    one(
      phrase(2),
      phrase(25),
      [phrase(1), phrase(3)],
      trellis.math("x^2_i"),
      { label: phrase(3), cex: 2, just: 0 },
      { label: phrase(2), rot: one(0, 30) },
      null,
    );
  const axis = () =>
    some(0.2, {
      relation: () => one("free", "sliced", "row", "column"),
      rot: () => one(0, 30, 45, 90, -60),
      alternating: () => one(false, 3, [2, 0, 1]),
      tck: () => one(0, -1, [1, 2]),
      cex: () => one(0.5, 2),
      tickNumber: () => int(1, 30),
      abbreviate: () => true,
      axs: () => "i",
    });
  const key = () =>
    some(0.3, {
      space: () => one("top", "bottom", "left", "right", "inside"),
      columns: () => int(1, 6),
      title: () => phrase(4),
      border: () => true,
      lines: () => true,
      cex: () => 1.5,
    });
  const options = {
    ...some(0.4, {
      groups: () => "g",
      scales: () => ({ ...some(0.15, { log: () => one(10, 2, "e") }), x: axis(), y: axis() }),
    }),
    ...some(0.15, {
      subset: () => "x > median(x, na.rm = TRUE)",
      layout: () => one([int(1, 5), int(1, 4)], [null, int(1, 3)], [int(1, 4), null], [0, int(1, 7)]),
      asTable: () => true,
      skip: () => [false, true, false],
      between: () => ({ x: one(1, [0, 3]), y: 1 }),
      aspect: () => one(1, 0.2, 4, "iso", "xy"),
      indexCond: () => "mean(x)",
      dropUnusedLevels: () => false,
      strip: () => one(false, { style: int(1, 5) }, { stripNames: true }),
      stripLeft: () => true,
      parStripText: () => one({ cex: 1.8 }, { lines: 2 }, { abbreviate: true }),
      main: title,
      sub: title,
      xlab: title,
      ylab: title,
      xlabTop: title,
      ylabRight: title,
      autoKey: key,
      grid: () => true,
      abline: () => one([0, 1], { h: 0.5, v: 1 }),
      theme: () => one("dark", "bw"),
      timeZone: () => "America/St_Johns",
    }),
    ...own,
    ...(conditions.length === 2 && chance(0.3) && { outerStrips: true }),
  };
  const size = one(
    { width: 300, height: 200 },
    { width: int(300, 1400), height: int(200, 1000) },
    { width: int(300, 600), height: int(200, 450) },
    {},
  );
  return {
    display,
    formula: sides + (conditions.length > 0 ? ` | ${conditions.join(" * ")}` : ""),
    data,
    options,
    size,
    conditions,
  };
}
