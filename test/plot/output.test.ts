import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { arrange, qqmath, stripplot, xyplot } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";
import { afterEach, beforeEach, expect, test } from "vitest";
import { expectError, panels, textFaults } from "../support/inspect.ts";

const plot = qqmath("~ height | voice.part", singer);
const paged = plot.update({ layout: [2, 2] });
const sizeOf = (png) => [16, 20].map((at) => new DataView(png.buffer, png.byteOffset).getUint32(at));

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "trellis-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test("a PNG is 960 × 720 by default, times the scale", async () => {
  expect(sizeOf(await plot.toPNG())).toEqual([960, 720]);
  expect(sizeOf(await plot.toPNG({ width: 400, height: 300, scale: 2 }))).toEqual([800, 600]);
});

test("the same call gives the same bytes, and another seed other jitter", async () => {
  const jittered = (seed) =>
    stripplot("voice.part ~ height", singer, { jitterData: true, seed }).toPNG({ width: 300, height: 200 });
  expect(Buffer.compare(await jittered(1), await jittered(1))).toBe(0);
  expect(Buffer.compare(await jittered(1), await jittered(2))).not.toBe(0);
});

test("save picks the format by extension, and numbers the pages except in a PDF", async () => {
  for (const name of ["a.png", "a.SVG", "a.pdf"]) await paged.save(join(folder, name));
  expect(await paged.save(join(folder, "b.jpg"), { page: 1 })).toEqual([join(folder, "b.jpg")]);
  expect(readdirSync(folder).sort()).toEqual(["a-1.SVG", "a-1.png", "a-2.SVG", "a-2.png", "a.pdf", "b.jpg"]);
  expect(readFileSync(join(folder, "a.pdf"), "latin1").match(/\/Type ?\/Page\b/g)).toHaveLength(2);
  expect(readFileSync(join(folder, "a-2.SVG"), "utf8")).toContain("Soprano 1");
});

test("a failed save leaves the file that was there", async () => {
  const path = join(folder, "kept.png");
  writeFileSync(path, "before");
  await expect(plot.save(path, { width: 40_000 })).rejects.toMatchObject({
    code: "limit",
    message: expect.stringContaining("32,767"),
  });
  await expect(plot.save(join(folder, "a.gif"))).rejects.toThrow(/\.png, \.jpg, \.svg or \.pdf/);
  expect([readFileSync(path, "utf8"), readdirSync(folder)]).toEqual(["before", ["kept.png"]]);
});

test("a plot of several pages warns unless a page is given", () => {
  expect(paged.describe().warnings[0]).toMatch(/2 pages/);
  expect(paged.describe({ page: 1 }).warnings).toEqual([]);
  expectError(() => paged.toSVG({ page: 2 }), "bad-option", /0 to 1/);
});

test("bad sizes are refused", () => {
  expectError(() => plot.describe({ width: 20_000, height: 20_000 }), "limit", /250 million/);
  expectError(() => plot.describe({ width: -1 }), "bad-option", /width takes/);
  expectError(() => plot.describe({ widht: 1 }), "unknown-option", /"width"/);
});

test("an SVG has a title and a description, and the user's text stays text", () => {
  const svg = xyplot("y ~ x | g", { x: [1], y: [1], g: ["<b>R&D</b>"] }, { main: "</text><i>" }).toSVG();
  expect(svg).toMatch(/<title[^>]*>&lt;\/text&gt;&lt;i&gt;<\/title>/);
  expect(svg).toMatch(/<desc[^>]*>1 panel of y against x, for &lt;b&gt;R&amp;D/);
});

test("arrange gives each plot its share of the page", () => {
  const single = qqmath(singer.height);
  const figure = arrange([single, null, plot, single], { widths: [1, 3] });
  const boxes = panels(figure).map(({ box }) => box);
  expect(boxes).toHaveLength(10);
  expect(boxes[0]).toEqual(panels(single, { width: 240, height: 360 })[0].box);
  expect(boxes[9].x > 240 && boxes[9].y > 360).toBe(true);
  expect(textFaults(figure.describe())).toEqual([]);
});

test("an arrangement has as many pages as its longest plot", () => {
  expect(
    arrange([plot, paged])
      .describe()
      .pages.map((page) => page.panels.length),
  ).toEqual([12, 4]);
  expectError(() => arrange([plot, plot, plot], { columns: 1, rows: 2 }), "bad-option", /3 plots/);
  expectError(() => arrange([plot, "plot"]), "bad-option", /\[1\] takes a plot/);
});
