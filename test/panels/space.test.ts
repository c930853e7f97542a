import { lab } from "d3-color";
import { cloud, project, wireframe } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";
import { describe, expect, test } from "vitest";
import { expectError, marks, panelOf, range, runs } from "../support/inspect.ts";

const cube = range(8).map((i) => ({ x: i & 1, y: (i >> 1) & 1, z: i >> 2 }));
const exact = { scales: { axs: "i" } } as const;

/** Where the cube's corners fall, as fractions of the panel. */
function corners(options) {
  let seen;
  cloud("z ~ x * y", cube, { ...exact, ...options, panel: (p) => void (seen = project(p, p.x, p.y, p.z)) });
  return range(8).map((i) => ({ x: seen.x[i], y: seen.y[i], nearness: seen.nearness[i] }));
}
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const words = (plot, size?) => marks(panelOf(plot, size), "text").flatMap(({ labels }) => labels);

describe("a cube", () => {
  test("that is not turned shows x across and y up, with z towards the eye", () => {
    expect(corners({ screen: {}, perspective: false })).toEqual(
      cube.map(({ x, y, z }) => ({ x, y, nearness: z - 0.5 })),
    );
  });

  test.each([
    [{ x: -90 }, ({ x, z }) => [x, z]],
    [{ z: 90 }, ({ x, y }) => [1 - y, x]],
    [{ y: 90 }, ({ y, z }) => [z, y]],
    [{ z: 90, x: -90 }, ({ y, z }) => [1 - y, z]],
    [[{ z: 45 }, { z: 45 }], ({ x, y }) => [1 - y, x]],
  ])("turned by %j shows the face that it should", (screen, expected) => {
    corners({ screen, distance: 0 }).forEach(({ x, y }, i) => {
      expect(x).toBeCloseTo(expected(cube[i])[0], 9);
      expect(y).toBeCloseTo(expected(cube[i])[1], 9);
    });
  });

  test("seen along its diagonal is a regular hexagon", () => {
    const seen = corners({ screen: { z: 45, x: -(Math.acos(1 / Math.sqrt(3)) * 180) / Math.PI }, distance: 0 });
    expect(apart(seen[4], seen[3])).toBeCloseTo(0, 9);
    for (const i of [0, 1, 2, 5, 6, 7]) expect(apart(seen[i], seen[4])).toBeCloseTo(0.5, 9);
  });

  test("in perspective has its near face larger by the ratio of the distances", () => {
    const seen = corners({ screen: {}, distance: 0.25 });
    expect(apart(seen[4], seen[5]) / apart(seen[0], seen[1])).toBeCloseTo(4.5 / 3.5, 9);
  });

  test("has the sides that aspect gives it", () => {
    const seen = corners({ screen: { x: -90 }, distance: 0, aspect: [1, 0.4] });
    expect(apart(seen[0], seen[4]) / apart(seen[0], seen[1])).toBeCloseTo(0.4, 9);
  });
});

describe("cloud", () => {
  test("draws nearer points later, across groups", () => {
    const data = { x: [0, 0, 0, 0], y: [0, 0, 0, 0], z: [3, 1, 4, 2], g: ["a", "a", "b", "b"] };
    const colors = (screen) =>
      marks(panelOf(cloud("z ~ x * y", data, { groups: "g", col: ["red", "blue"], screen })), "points")[0].color;
    expect(colors({})).toEqual(["#ff0000", "#0000ff", "#ff0000", "#0000ff"]);
    expect(colors({ x: 180 })).toEqual(["#0000ff", "#ff0000", "#0000ff", "#ff0000"]);
  });

  test("leaves out, and counts, points outside its box", () => {
    const plot = cloud("z ~ x * y", cube, { zlim: [0.5, 2] });
    expect(plot.warnings).toEqual(["Left out 4 rows outside the limits of the box."]);
    expect(marks(panelOf(plot), "points")[0].x.filter(Number.isFinite)).toHaveLength(4);
  });

  test.each([undefined, { z: 130, x: -70 }, { z: -100, x: -120 }, { y: 30, x: 20 }])(
    "names its three axes when turned by %j",
    (screen) => {
      const plot = cloud("Sepal.Length ~ Petal.Length * Species", iris, { screen, xlab: "Petal" });
      expect(words(plot)).toEqual(expect.arrayContaining(["Sepal.Length", "Petal", "setosa", "7"]));
      expect(plot.describe().pages[0].texts).toEqual([]);
    },
  );

  test("takes scales for each axis, or arrows", () => {
    const data = { x: [1, 2], y: [1, 2], z: [1, 1000] };
    const scales = { x: { draw: false }, y: { at: [1.5], labels: ["middle"] }, z: { log: true } };
    expect(words(cloud("z ~ x * y", data, { scales, zlab: null })).sort()).toEqual([
      "1",
      "10",
      "100",
      "1000",
      "middle",
      "x",
      "y",
    ]);
    expect(words(cloud("z ~ x * y", data, { scales: { arrows: true } })).sort()).toEqual(["x", "y", "z"]);
  });

  test("refuses options that have no meaning in space", () => {
    expectError(() => cloud("z ~ x * y", cube, { abline: [0, 1] } as any), "unknown-option", /project/);
    expectError(() => cloud("z ~ x * y", cube, { aspect: "iso" } as any), "bad-option", /aspect/);
  });
});

describe("wireframe", () => {
  const steps = range(9).map((i) => i / 8);
  const sheet = (height, g = "") => steps.flatMap((x) => steps.map((y) => ({ x, y, z: height(x, y), g })));

  /** The colour that is left on top at a point in space, once all facets are painted. */
  function shownAt(data, options, [x, y, z]) {
    let spot;
    const plot = wireframe("z ~ x * y", data, {
      ...options,
      panel: ["wireframe", (p) => void (spot = project(p, x, y, z))],
    });
    const drawn = panelOf(plot);
    const [u, v] = [spot.x[0], spot.y[0]];
    const holds = (ring) =>
      ring.filter(([x0, y0], i) => {
        const [x1, y1] = ring[(i + 1) % ring.length];
        return y0 > v !== y1 > v && u < x0 + ((v - y0) * (x1 - x0)) / (y1 - y0);
      }).length % 2;
    const [{ x: xs, color }] = marks(drawn, "polygon");
    const colors = color.filter((_, i) => Number.isFinite(xs[i]) && !Number.isFinite(xs[i - 1]));
    return colors[runs(drawn, "polygon").findLastIndex(holds)];
  }

  test.each([10, 100, 190, 280])("lets a peak hide what is behind it, when turned by %d°", (z) => {
    const peak = sheet((x, y) => Math.max(0, 1 - 4 * Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5))));
    const options = { screen: { z, x: -65 }, drape: true, at: [0, 0.01, 1], colRegions: ["blue", "red"] };
    expect(shownAt(peak, options, [0.5, 0.5, 0.6])).toBe("#ff0000");
  });

  test("shows the upper of two crossing planes from above, and the lower from below", () => {
    const data = [...sheet((x) => x, "rising"), ...sheet(() => 0.45, "flat")];
    const options = (x) => ({ groups: "g", fill: ["blue", "red"], screen: { x }, distance: 0 });
    const at = (turn, x) => shownAt(data, options(turn), [x, 0.44, 0.45]);
    expect([at(0, 0.44), at(0, 0.46)]).toEqual(["#0000ff", "#ff0000"]);
    expect([at(180, 0.44), at(180, 0.46)]).toEqual(["#ff0000", "#0000ff"]);
  });

  test("shades a plane evenly, and more brightly when it faces the light", () => {
    const shades = (lightSource) =>
      new Set(
        marks(
          panelOf(
            wireframe(
              "z ~ x * y",
              sheet((x) => x),
              { shade: true, fill: "gray", screen: {}, lightSource },
            ),
          ),
          "polygon",
        ).flatMap(({ color }) => color),
      );
    const [facing, away] = [shades([-1, 0, 1]), shades([1, 0, 0.2])];
    expect([facing.size, away.size]).toEqual([1, 1]);
    expect(lab([...facing][0]).l).toBeGreaterThan(lab([...away][0]).l + 20);
  });

  test("leaves a hole at a missing value, and has a key only when draped", () => {
    const plot = wireframe(
      "z ~ x * y",
      sheet((x, y) => (x === 0.5 && y === 0.5 ? null : x)),
    );
    expect(runs(panelOf(plot), "polygon")).toHaveLength(60);
    expect([plot.describe().key.length, plot.update({ drape: true, cuts: 4 }).describe().key.length]).toEqual([0, 5]);
  });

  test("says when a surface is no grid", () => {
    expect(wireframe("Sepal.Length ~ Petal.Length * Sepal.Width", iris).warnings.join()).toContain("no grid");
  });
});
