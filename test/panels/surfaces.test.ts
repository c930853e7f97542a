import { lab } from "d3-color";
import { contourplot, levelplot, panel, xyplot } from "trellis-graphics";
import { volcano } from "trellis-graphics/datasets";
import { describe, expect, test } from "vitest";
import { boxes, expectError, marks, panelOf, panels, range, runs, textFaults, texts } from "../support/inspect.ts";

const steps = range(41).map((i) => (i - 20) / 10);
const surface = (height, xs = steps, ys = steps) => xs.flatMap((x) => ys.map((y) => ({ x, y, z: height(x, y) })));
const contours = (data, at) => runs(panelOf(contourplot("z ~ x * y", data, { at, labels: false })));
const fills = (plot) => marks(panelOf(plot), "polygon").flatMap(({ color }) => color.filter((_, i) => i % 5 === 0));
const line = (z) => z.map((value, x) => ({ x, y: 0, z: value }));

describe("the contours", () => {
  test("of a plane are straight, and span an uneven grid", () => {
    const [only, ...others] = contours(
      surface((x, y) => x + 2 * y, [0, 1, 3, 7], [0, 0.5, 4]),
      5.5,
    );
    expect(others).toEqual([]);
    for (const [x, y] of only) expect(x + 2 * y).toBeCloseTo(5.5, 9);
    expect([only[0], only.at(-1)].sort()).toEqual([
      [0, 2.75],
      [5.5, 0],
    ]);
  });

  test("of a cone are closed circles", () => {
    const rings = contours(surface(Math.hypot), [0.55, 1.55]);
    expect(rings).toHaveLength(2);
    rings.forEach((ring, i) => {
      expect(ring[0]).toEqual(ring.at(-1));
      for (const [x, y] of ring) expect(Math.hypot(x, y)).toBeCloseTo(i + 0.55, 2);
    });
  });

  test.each([0.001, -0.001])("of a saddle at %d are two hyperbolas that keep to their own quadrants", (level) => {
    const offset = steps.map((step) => step + 0.05);
    const branches = contours(
      surface((x, y) => x * y, offset, offset),
      level,
    );
    expect(branches).toHaveLength(2);
    for (const branch of branches) {
      expect(new Set(branch.map(([x]) => Math.sign(x))).size).toBe(1);
      for (const [x, y] of branch) expect(x * y).toBeCloseTo(level, 9);
    }
  });

  test("stop at missing cells", () => {
    const parts = contours(
      surface((x, y) => (x === 0 && y === 0 ? null : x)),
      0.05,
    );
    expect(parts.map((part) => part.map(([, y]) => Math.abs(y)).sort()[0])).toEqual([0.1, 0.1]);
  });

  test.each([{}, { width: 320, height: 260 }])("have labels that stay apart and inside the panel, at %j", (size) => {
    const plot = contourplot("height ~ row * column", volcano, { cuts: 20, scales: { draw: false } });
    const { box, x, y, marks: all } = panelOf(plot, size);
    const labels = all
      .filter(({ kind }) => kind === "text")
      .map((mark) => [
        ((mark.x[0] - x.limits[0]) / (x.limits[1] - x.limits[0])) * box.width,
        ((mark.y[0] - y.limits[0]) / (y.limits[1] - y.limits[0])) * box.height,
      ]);
    expect(labels.length).toBeGreaterThan(3);
    labels.forEach(([u, v], i) => {
      expect(Math.min(u, v, box.width - u, box.height - v)).toBeGreaterThan(5);
      for (const [a, b] of labels.slice(0, i)) expect(Math.hypot(a - u, b - v)).toBeGreaterThan(10);
    });
  });

  test("are labelled with their own level", () => {
    const labels = marks(
      panelOf(
        contourplot(
          "z ~ x * y",
          surface((x) => x),
          { at: [-1, 0.5] },
        ),
      ),
      "text",
    );
    expect(labels.map(({ x, labels }) => [+x[0].toFixed(6), labels[0]])).toEqual([
      [-1, "−1.0"],
      [0.5, "0.5"],
    ]);
  });

  test("are drawn for each group in its colour", () => {
    const data = ["a", "b"].flatMap((g, k) => surface((x) => x + k).map((row) => ({ ...row, g })));
    const description = contourplot("z ~ x * y", data, { groups: "g", at: 0.55, labels: false }).describe();
    const lines = marks(description.pages[0].panels[0], "lines");
    expect(lines.map(({ x, color }) => [+x[0].toFixed(6), color])).toEqual([
      [0.55, description.key[0].color],
      [-0.45, description.key[1].color],
    ]);
  });
});

describe("levelplot", () => {
  test("puts the edges of uneven cells halfway between their lines, and leaves missing ones out", () => {
    const data = { x: [1, 2, 6, 1, 2], y: [0, 0, 0, 10, 10], z: [1, 2, 3, null, 5] };
    const drawn = panelOf(levelplot("z ~ x * y", data));
    expect([drawn.x.limits, drawn.y.limits]).toEqual([
      [0.5, 8],
      [-5, 15],
    ]);
    expect(
      boxes(drawn)
        .map(({ x, y }) => `${x} ${y}`)
        .sort(),
    ).toEqual(["0.5,1.5 -5,5", "1.5,4 -5,5", "1.5,4 5,15", "4,8 -5,5"]);
  });

  test("takes lines that differ only by rounding as one", () => {
    expect(
      levelplot("z ~ x * y", { x: [0.3, 1, 0.1 + 0.2, 1], y: [0, 0, 1, 1], z: [1, 2, 3, 4] }).describe().pages[0]
        .panels[0].x.limits[1],
    ).toBeCloseTo(1.35);
  });

  test("gives a value on a break to the band below, and warns of those outside", () => {
    const plot = levelplot("z ~ x * y", line([0, 1, 1.5, 2, 3]), { at: [0, 1, 2], colRegions: ["red", "blue"] });
    expect(fills(plot)).toEqual(["#ff0000", "#ff0000", "#0000ff", "#0000ff"]);
    expect(plot.warnings).toEqual(["Left out 1 cell whose z is outside at or zlim."]);
    expect(plot.describe().key.map(({ label, color }) => `${label} ${color}`)).toEqual([
      "0 to 1 #ff0000",
      "1 to 2 #0000ff",
    ]);
  });

  test("makes one more band than cuts, and takes bands without end", () => {
    expect(levelplot("z ~ x * y", line([0.2, 0.9]), { cuts: 6 }).describe().key).toHaveLength(7);
    const plot = levelplot("z ~ x * y", line([-9, 0.5, 9]), { at: [-Infinity, 0, 1, Infinity] });
    expect(plot.describe().key.map(({ label }) => label)).toEqual(["−∞ to 0", "0 to 1", "1 to ∞"]);
    expect(new Set(fills(plot)).size).toBe(3);
  });

  test("shares its colours between panels", () => {
    const [first, second] = panels(
      levelplot("z ~ x * y | g", { x: [1, 2, 1, 2], y: [1, 1, 1, 1], z: [0, 5, 5, 99], g: [1, 1, 2, 2] }),
    );
    expect(first.marks[0].color[5]).toBe(second.marks[0].color[0]);
  });

  test("spaces its colours by a log scale", () => {
    const plot = levelplot("z ~ x * y", line([1, 3, 30, 300, 1000]), { scales: { z: { log: true } }, cuts: 2 });
    expect(plot.describe().key.map(({ label }) => label)).toEqual(["1 to 10", "10 to 100", "100 to 1000"]);
  });

  test.each(["viridis", "magma", "cividis", "blues", "greys"] as const)(
    "has %s change evenly in lightness",
    (colRegions) => {
      const light = levelplot("z ~ x * y", line([0, 1]), { colRegions, cuts: 9 })
        .describe()
        .key.map(({ color }) => lab(color).l);
      const mean = (light[9] - light[0]) / 9;
      for (let i = 1; i < 10; i++) expect(Math.abs((light[i] - light[i - 1]) / mean - 1)).toBeLessThan(0.4);
    },
  );

  test.each(["blue-red", "purple-orange", "brown-green"] as const)(
    "centres %s on 0, with arms of equal lightness",
    (colRegions) => {
      const light = fills(levelplot("z ~ x * y", line([-2.75, -1.25, 0.25, 1.25, 2.75, 8]), { colRegions })).map(
        (color) => lab(color).l,
      );
      expect(Math.max(...light)).toBe(light[2]);
      expect(Math.max(Math.abs(light[0] - light[4]), Math.abs(light[1] - light[3]))).toBeLessThan(1.5);
    },
  );

  test.each(["top", "bottom", "left", "right"] as const)("has a titled key at the %s, clear of other text", (space) => {
    const plot = levelplot("height ~ row * column", volcano, { colorkey: { space, title: "Metres" }, main: "Volcano" });
    for (const size of [{}, { width: 340, height: 260 }]) {
      expect(textFaults(plot.describe(size))).toEqual([]);
      expect(texts(plot, size)).toEqual(expect.arrayContaining(["Metres", "100"]));
    }
  });

  test("takes labels for its key", () => {
    const colorkey = { labels: { at: [1, 9], labels: ["few", "many"] }, title: null };
    expect(texts(levelplot("z ~ x * y", line([0, 10]), { colorkey, scales: { draw: false } })).sort()).toEqual([
      "few",
      "many",
      "x",
      "y",
    ]);
  });

  test("shrinks cells by z", () => {
    expect(boxes(panelOf(levelplot("z ~ x * y", line([0, 1]), { shrink: { x: [0.5, 1] } }))).map(({ x }) => x)).toEqual(
      [
        [-0.25, 0.25],
        [0.5, 1.5],
      ],
    );
  });

  test("takes a matrix, whose rows run along x", () => {
    const seen = [];
    const options = { rowValues: ["b", "a"], panel: (p) => void seen.push([...p.x], [...p.y], [...p.z]) };
    expect(
      panelOf(
        levelplot(
          [
            [1, 2, 3],
            [4, 5, null],
          ],
          options,
        ),
      ).x.labels,
    ).toEqual(["b", "a"]);
    expect(seen).toEqual([
      [1, 1, 1, 2, 2, 2],
      [1, 2, 3, 1, 2, 3],
      [1, 2, 3, 4, 5, NaN],
    ]);
  });

  test("draws the mean of a repeated cell, and names it", () => {
    const plot = levelplot("z ~ x * y", { x: ["a", "a", "b"], y: [5, 5, 5], z: [0, 2, 1] });
    expect(new Set(fills(plot)).size).toBe(1);
    expect(plot.describe().key[0].label).toMatch(/^0\.5/);
    expect(plot.warnings).toEqual([expect.stringContaining("1 row repeats a cell, first at x = a, y = 5")]);
  });

  test("says when the data are no grid", () => {
    const scattered = (n) => range(n).map((i) => ({ x: i, y: (i * 7919) % n, z: i }));
    expect(levelplot("z ~ x * y", scattered(20)).warnings).toEqual([expect.stringContaining("no grid")]);
    expect(contourplot("z ~ x * y", line([1, 2, 3])).warnings).toEqual([expect.stringContaining("no grid")]);
    expectError(() => levelplot("z ~ x * y", scattered(5000)), "bad-data", /no grid.*5000 × 5000/);
  });

  test("refuses what it cannot draw", () => {
    expectError(() => levelplot("z ~ x", line([1])), "bad-formula", /z ~ x \* y/);
    expectError(() => levelplot("z ~ x * y", line(["a"])), "bad-data", /z must be numbers/);
    expectError(() => levelplot("z ~ x * y", line([1]), { at: 1 }), "bad-option", /two values or more/);
    expectError(() => levelplot([[1, 2], [3]]), "bad-data", /row 1 has 1 value/);
    expectError(() => xyplot("y ~ x", line([1]), { panel: panel.levelplot }), "bad-option", /z ~ x \* y/);
  });
});
