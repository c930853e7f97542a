import { createCanvas } from "canvas";
import { panel, xyplot } from "trellis-graphics";
import { expect, test } from "vitest";
import { boxes, colorsOf, expectError, panelOf, points, range, runs } from "../support/inspect.ts";

const cloud = {
  x: range(2000).map((i) => Math.sin(i) * (i % 7)),
  y: range(2000).map((i) => Math.cos(1.3 * i) * (i % 5)),
};

test("hexagons are regular at any size, and each point is in the nearest", () => {
  for (const size of [
    { width: 600, height: 200 },
    { width: 300, height: 700 },
  ]) {
    const drawn = panelOf(xyplot("y ~ x", cloud, { panel: (p) => panel.hexbin(p, { xbins: 12 }) }), size);
    const pixels = ([x, y]) => [
      (x * drawn.box.width) / (drawn.x.limits[1] - drawn.x.limits[0]),
      (y * drawn.box.height) / (drawn.y.limits[1] - drawn.y.limits[0]),
    ];
    const hexagons = runs(drawn, "polygon").map((ring) => ring.map(pixels));
    const radius = drawn.box.width / 12 / Math.sqrt(3);
    hexagons[0].forEach(([x, y], i) =>
      expect(Math.hypot(x - hexagons[0].at(i - 1)[0], y - hexagons[0].at(i - 1)[1])).toBeCloseTo(radius, 5),
    );
    const centres = hexagons.map((ring) => [ring[0][0], (ring[0][1] + ring[3][1]) / 2]);
    const isHeld = ([x, y]) => centres.some(([u, v]) => Math.hypot(x - u, y - v) <= radius + 1e-6);
    expect(cloud.x.every((x, i) => isHeld(pixels([x, cloud.y[i]])))).toBe(true);
  }
});

test("a smoothed scatter keeps its most isolated points", () => {
  const data = { x: [...cloud.x, 40], y: [...cloud.y, 40] };
  const drawn = panelOf(xyplot("y ~ x", data, { panel: "smoothScatter", panelOptions: { nrpoints: 1, nbin: 20 } }));
  expect(points(drawn)).toEqual([[40, 40]]);
  expect(boxes(drawn).length).toBeGreaterThan(9);
});

test("cells are described as polygons, without those that have no colour", () => {
  const drawn = (col) => panelOf(xyplot("y ~ x", cloud, { panel: (p) => p.cells([0, 1, 3], [0, 2], col) }));
  expect([boxes(drawn([null, "red"])), colorsOf(drawn([null, "red"]), "polygon")[0]]).toEqual([
    [{ x: [1, 3], y: [0, 2] }],
    "#ff0000",
  ]);
  expectError(() => drawn(["red"]), "bad-option", /each of its 2 cells/);
});

test("many cells drawn as an image match the same cells drawn as rectangles", () => {
  const [edges, all] = [range(121), range(120 * 120)];
  const col = all.map((i) => (i % 11 === 0 ? null : `rgb(${(i * 7) % 256}, ${i % 120}, 90)`));
  const [column, row] = [all.map((i) => i % 120), all.map((i) => Math.floor(i / 120))];
  const pixelsOf = (draw) => {
    const canvas = createCanvas(500, 400);
    xyplot("y ~ x", cloud, { panel: draw, xlim: [-5, 110], ylim: [125, 0] }).draw(canvas);
    return canvas.getContext("2d").getImageData(0, 0, 500, 400).data;
  };
  const image = pixelsOf((p) => p.cells(edges, edges, col));
  const plain = pixelsOf((p) =>
    p.rect(
      column,
      row,
      column.map((x) => x + 1),
      row.map((y) => y + 1),
      { fill: col, border: null },
    ),
  );
  // They may round an edge that falls on the very middle of a pixel differently.
  expect(image.filter((value, i) => Math.abs(value - plain[i]) > 2).length / image.length).toBeLessThan(0.02);
});

test("rasterizeAbove decides when a vector file embeds its points as an image", async () => {
  const plot = xyplot("sin(x) ~ x", { x: range(30_000) });
  expect([plot.toSVG().includes("<image"), plot.toSVG({ rasterizeAbove: 100 }).includes("<image")]).toEqual([
    false,
    true,
  ]);
  expect(Buffer.from(await plot.toPDF({ rasterizeAbove: 100 })).includes("/Subtype/Image")).toBe(true);
});
