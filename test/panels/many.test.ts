import { panel, parallelplot, splom, tsplot } from "trellis-graphics";
import { iris, sunspots } from "trellis-graphics/datasets";
import { describe, expect, test } from "vitest";
import { expectError, marks, panelOf, panels, points, range, runs, texts } from "../support/inspect.ts";

const data = { a: [0, 1, 2], b: [10, 30, 20], c: [5, 4, null], g: ["u", "v", "u"], id: [1, 2, 1] };

describe("splom", () => {
  const calls = (options) => {
    const seen = [];
    const note = (name) => (p) => void seen.push(`${name} ${p.pair.y}~${p.pair.x}`);
    splom("~ a + b", data, {
      upperPanel: note("upper"),
      lowerPanel: note("lower"),
      diagPanel: note("diagonal"),
      ...options,
    });
    return seen.sort();
  };

  test("calls each part's panel function with its pair", () => {
    expect(calls({})).toEqual(["diagonal a~a", "diagonal b~b", "lower a~b", "upper b~a"]);
    expect(calls({ asMatrix: true, diagPanel: null })).toEqual(["lower b~a", "upper a~b"]);
  });

  test("gives a panel function the pair's own values, rows, groups and limits", () => {
    let seen;
    const upperPanel = (p) =>
      void (seen = [[...p.x], [...p.y], p.subscripts, p.groups.map(({ label }) => label), p.ylim]);
    splom("~ a + b", data, { groups: "g", subset: "a > 0", upperPanel, pscales: { b: { limits: [0, 40] } } });
    expect(seen).toEqual([
      [1, 2],
      [30, 20],
      [1, 2],
      ["u", "v"],
      [0, 40],
    ]);
  });

  test("puts each pair's points in its own square, with the ticks beside them", () => {
    const pscales = [
      { limits: [0, 2], at: [1] },
      { limits: [10, 30], at: [15] },
    ];
    const drawn = panelOf(splom("~ a + b", data, { pscales, lowerPanel: null }));
    expect(points(drawn)).toEqual([
      [0.5, 1.5],
      [1, 2.5],
      [1.5, 2],
    ]);
    expect(drawn.x).toEqual({ limits: [0.5, 2.5], ticks: [1, 1.75], labels: ["1", "15"] });
  });

  test("of a table takes the numeric columns that do not group or condition", () => {
    const names = (plot) => marks(panelOf(plot), "text").flatMap(({ labels }) => labels);
    expect(names(splom(data))).toEqual(["a", "b", "c", "id"]);
    expect(names(splom(data, { groups: "factor(id)", varnames: ["A", "B", "C"] }))).toEqual(["A", "B", "C"]);
    expect(names(splom("~ . | id", data))).toEqual(["a", "b", "c"]);
  });

  test("has a key to its groups, and a panel for each packet", () => {
    expect(
      splom(iris, { groups: "Species", pch: 17 })
        .describe()
        .key.map(({ symbol }) => symbol),
    ).toEqual(Array(3).fill("filled-triangle"));
    expect(panels(splom("~ . | Species", iris)).map(({ n }) => n)).toEqual([50, 50, 50]);
  });

  test.each(["histogram", "densityplot"] as const)("keeps a %s within its square of the diagonal", (diagPanel) => {
    const drawn = panelOf(splom("~ Sepal.Width + Petal.Width", iris, { diagPanel, panel: () => {} }));
    const heights = drawn.marks[0].y.filter(Number.isFinite);
    expect([Math.min(...heights) > 0.5, Math.max(...heights) > 1.1, Math.max(...heights) < 1.5]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test("names what it cannot draw", () => {
    expectError(() => splom("~ a + g", data), "bad-data", /g must be numbers/);
    expectError(() => splom({ a: [1, 2], b: [1, 2], c: [1, "oops"] }), "bad-data", /c must be numbers.*"oops"/);
    expectError(() => splom("~ a", data), "bad-formula", /two numeric variables/);
    expectError(() => splom(data, { xlim: [0, 1] } as any), "unknown-option", /pscales/);
    expectError(() => splom(data, { pscales: { aa: {} } }), "bad-option", /Did you mean "a"/);
    expect(splom(data).warnings).toEqual(["Left out 1 row where c is missing."]);
  });
});

describe("parallelplot", () => {
  const lines = (options?) => runs(panelOf(parallelplot("~ a + b + c", data, options))).slice(3);

  test("scales each variable from its least to its greatest value, and stops a line at a missing one", () => {
    expect(lines()).toEqual([
      [
        [0, 1],
        [0, 2],
        [1, 3],
      ],
      [
        [0.5, 1],
        [1, 2],
        [0, 3],
      ],
      [
        [1, 1],
        [0.5, 2],
      ],
    ]);
    expect(texts(parallelplot("~ a + b + c", data))).toEqual(expect.arrayContaining(["Min", "Max", "b", "10 to 30"]));
  });

  test("can share one scale, stand upright, or take given ends", () => {
    expect(lines({ commonScale: true, horizontalAxis: false })[1]).toEqual([
      [1, 1],
      [2, 30],
      [3, 4],
    ]);
    expect(lines({ lower: 0, upper: (values) => 2 * Math.max(...values) })[1]).toEqual([
      [0.25, 1],
      [0.5, 2],
      [0.4, 3],
    ]);
  });

  test("colours a line by its group or its row, and counts each row once", () => {
    const grouped = parallelplot("~ a + b", data, { groups: "g" }).describe();
    const [drawn] = grouped.pages[0].panels;
    expect([drawn.n, drawn.marks.slice(1).map(({ color }) => color)]).toEqual([
      3,
      grouped.key.map(({ color }) => color),
    ]);
    const { color, x } = panelOf(parallelplot("~ a + b", data, { col: ["red", "lime", "blue"] })).marks[1];
    expect(color.filter((_, i) => Number.isFinite(x[i]))).toEqual([
      "#ff0000",
      "#ff0000",
      "#00ff00",
      "#00ff00",
      "#0000ff",
      "#0000ff",
    ]);
  });

  test("uses the same scales in every panel", () => {
    expect(panels(parallelplot("~ a + b | g", data)).map((each) => runs(each).at(-1))[1]).toEqual([
      [0.5, 1],
      [1, 2],
    ]);
  });
});

describe("tsplot", () => {
  const series = { t: [3, 1, 2], a: [30, 10, 20], b: [3, 2, 1], c: [0, 0, 1] };

  test("stacks series from the top, in order of time, each on its own scale", () => {
    const drawn = panels(tsplot("a + b ~ t", series));
    expect(drawn.map(({ strips, row }) => [strips[0], row])).toEqual([
      ["a", 0],
      ["b", 1],
    ]);
    expect(runs(drawn[0])).toEqual([
      [
        [1, 10],
        [2, 20],
        [3, 30],
      ],
    ]);
    expect(drawn[1].y.limits[1]).toBeLessThan(4);
  });

  test("superposes them all, or as screens says", () => {
    const plot = tsplot("a + b + c ~ t", series, { superpose: true });
    expect([panels(plot).length, plot.describe().key.map(({ label }) => label)]).toEqual([1, ["a", "b", "c"]]);
    const screened = panels(plot.update({ superpose: undefined, screens: [1, 2, 1] }));
    expect(screened.map((each) => [each.strips[0], runs(each).length])).toEqual([
      ["a, c", 2],
      ["b", 1],
    ]);
  });

  test("numbers the rows when there is no time", () => {
    expect(runs(panelOf(tsplot([5, 6, 7], { start: 2000, frequency: 4 })))).toEqual([
      [
        [2000, 5],
        [2000.25, 6],
        [2000.5, 7],
      ],
    ]);
    expectError(() => tsplot("a ~ t", series, { start: 1 }), "bad-option", /without a time/);
  });

  test("cuts a series into pieces of one width and one y scale", () => {
    const pieces = panels(
      tsplot(
        "y ~ t",
        range(30).map((t) => ({ t, y: t % 7 })),
        { cut: { number: 3, overlap: 0 } },
      ),
    );
    expect(pieces.map((each) => [each.row, each.n, runs(each)[0][0][0]])).toEqual([
      [0, 10, 0],
      [1, 10, 10],
      [2, 10, 20],
    ]);
    expect(new Set(pieces.map(({ x, y }) => `${(x.limits[1] - x.limits[0]).toFixed(6)} ${y.limits}`)).size).toBe(1);
  });

  test("cuts only a series that banking would make too flat", () => {
    expect(panels(tsplot("spots ~ year", sunspots, { cut: true })).length).toBeGreaterThan(3);
    expect(panels(tsplot(range(50), { cut: true }))).toHaveLength(1);
  });
});

test("a diagonal panel function can draw densities of several bandwidths", () => {
  const table = { a: [1, 2, 4, 8], b: [3, 1, 2, 5] };
  const curves = (...bandwidths) => {
    const diagPanel = (p) => bandwidths.forEach((bw) => panel.densityplot(p, { bw, plotPoints: false }));
    const plot = splom(table, { upperPanel: null, lowerPanel: null, diagPanel });
    return panelOf(plot).marks.filter(({ x }) => x.length > 50);
  };
  const [narrow, wide] = curves(0.5, 2);
  expect(narrow).toEqual(curves(0.5)[0]);
  expect(wide).toEqual(curves(2)[0]);
  expect(wide).not.toEqual(narrow);
});

test("a key of the caller's takes the place of a display's automatic one, unless both are asked for", () => {
  const labels = (options) =>
    parallelplot("~ a + b", data, { groups: "g", ...options })
      .describe()
      .key.map(({ label }) => label);
  expect(labels({})).toEqual(["u", "v"]);
  expect(labels({ key: { text: ["mine"] } })).toEqual(["mine"]);
  expect(labels({ key: { text: ["mine"] }, autoKey: true })).toEqual(["u", "v", "mine"]);
});
