import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createCanvas, loadImage } from "canvas";
import { describe, expect, onTestFinished, test } from "vitest";
import * as browser from "../../src/render/host.browser.ts";
import * as host from "../../src/render/host.ts";
import { sceneToSVG } from "../../src/render/svg.ts";
import { typeface } from "../../src/scene/typeface.ts";
import { pixelLayer } from "../../src/scene/scene.ts";
import {
  BLUE,
  difference,
  font,
  greenAt,
  lines,
  normals,
  page,
  panel,
  points,
  rect,
  render,
  sceneOf,
  text,
  type Pixels,
} from "./scenes.ts";

const cloud = (count: number) => panel([points(normals(count, 1), normals(count, 2))]);
const sample = sceneOf(
  [
    cloud(20),
    pixelLayer([
      rect(100, 10, 190, 40, { fill: BLUE }),
      lines([100, 190], [50, 70], { dash: [4, 4] }),
      text(100, 85, "Ångström 12"),
    ]),
  ],
  200,
);
const own = {
  ...font,
  typeface: typeface("Own", { regular: readFileSync(new URL("../../fonts/Arimo-boldItalic.ttf", import.meta.url)) }),
};

async function decode(image: Uint8Array | string): Promise<Pixels> {
  const loaded = await loadImage(typeof image === "string" ? image : Buffer.from(image));
  const context = createCanvas(loaded.width, loaded.height).getContext("2d");
  context.drawImage(loaded, 0, 0);
  return context.getImageData(0, 0, loaded.width, loaded.height);
}

describe("PNG and JPEG", () => {
  test("a PNG holds the pixels of the canvas, and is the same each time", async () => {
    const png = await host.encodePNG(sample, 2);
    expect(difference(await decode(png), render(sample, 2)).most).toBe(0);
    expect(await host.encodePNG(sample, 2)).toEqual(png);
  });

  test("a JPEG has white under a transparent background", async () => {
    expect(greenAt(await decode(await host.encodeJPEG({ ...sample, background: 0 }, 1)), 2, 2)).toBe(255);
  });

  test("text is drawn with the files of its typeface", async () => {
    const expected = await host.encodePNG(
      page([text(5, 50, "Own", { font: { ...font, bold: true, italic: true } })]),
      1,
    );
    expect(await host.encodePNG(page([text(5, 50, "Own", { font: own })]), 1)).toEqual(expected);
  });
});

describe("SVG", () => {
  test("it is an image with a title, a description and real text", () => {
    const svg = sceneToSVG(sample, 2);
    expect(svg).toContain('width="400" height="200" viewBox="0 0 200 100" role="img"');
    expect(svg).toContain("<title>A title</title>\n<desc>A description</desc>");
    expect(svg).toContain(">Ångström 12</text>");
  });

  test("markup is escaped and control characters are dropped", () => {
    const svg = sceneToSVG({ ...page([text(5, 50, '<b>&"\u0000\ud800')]), title: "</title>\u0008" }, 1);
    expect(svg).toContain(">&lt;b&gt;&amp;&quot;</text>");
    expect(svg).toContain("<title>&lt;/title&gt;</title>");
  });

  test("a symbol is defined once", () => {
    const svg = sceneToSVG(sample, 1);
    expect([svg.match(/<path id/g)!.length, svg.match(/<use/g)!.length]).toEqual([1, 20]);
  });

  test("plots that define different things share no id", () => {
    const ids = (svg: string): string[] => svg.match(/ id="\w+"/g)!;
    const other = sceneOf([panel([points([0], [0], { size: 2 })], { x: 5, y: 5, width: 50, height: 50 })]);
    expect(new Set([...ids(sceneToSVG(sample, 1)), ...ids(sceneToSVG(other, 1))]).size).toBe(4);
  });

  test("only text of estimated width is fitted", () => {
    expect(sceneToSVG(page([text(5, 50, "日本"), text(5, 70, "Japan")]), 1).match(/textLength="\d+"/g)).toEqual([
      'textLength="24"',
    ]);
  });

  test("a typeface's own files are embedded", () => {
    expect(sceneToSVG(page([text(5, 50, "Own", { font: own })]), 1)).toMatch(
      /@font-face\{font-family:"Own \w+".*base64,AAEAAA/,
    );
  });

  test("past the limit on points, they are an image", async () => {
    const svg = sceneToSVG(sceneOf([cloud(1000)]), 1, 999);
    expect(svg).not.toContain("<use");
    expect(await decode(/href="(data:[^"]+)"/.exec(svg)![1])).toMatchObject({ width: 240, height: 240 });
  });
});

describe("PDF", () => {
  const hasPoppler = !spawnSync("pdftoppm", ["-v"]).error;
  const poppler = (tool: string, input: Uint8Array, ...options: string[]) => spawnSync(tool, options, { input }).stdout;

  test("it has every page at 0.75 points to the pixel, with one small font, and is the same each time", async () => {
    const pdf = await host.encodePDF([sample, sample, page([])]);
    const source = Buffer.from(pdf).toString("latin1");
    expect(source.match(/MediaBox\[.*?\]/g)).toEqual([
      "MediaBox[0 0 150 75]",
      "MediaBox[0 0 150 75]",
      "MediaBox[0 0 75 75]",
    ]);
    expect(source.match(/FontFile2/g)).toHaveLength(1);
    expect(pdf.length).toBeLessThan(12_000);
    expect(await host.encodePDF([sample, sample, page([])])).toEqual(pdf);
  });

  test.runIf(hasPoppler)("its text can be selected, even where the font lacks the characters", async () => {
    const pdf = await host.encodePDF([
      sample,
      page([text(5, 50, "日本語")]),
      page([text(5, 50, "Own", { font: own })]),
    ]);
    expect(poppler("pdftotext", pdf, "-", "-").toString().trim().split(/\s+/)).toEqual([
      "Ångström",
      "12",
      "日本語",
      "Own",
    ]);
  });

  test.runIf(hasPoppler).each([Infinity, 0])("it shows the PNG's picture, with a limit of %d points", async (limit) => {
    const scene = { ...sample, layers: [...sample.layers, cloud(300)] };
    const picture = poppler("pdftoppm", await host.encodePDF([scene], limit), "-r", "288", "-png", "-");
    expect(difference(await decode(picture), await decode(await host.encodePNG(scene, 3))).mean).toBeLessThan(3);
  });
});

describe("files", () => {
  function folderWithOldFile(): string {
    const folder = mkdtempSync(join(tmpdir(), "trellis-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "a.png"), "old");
    return folder;
  }
  const write = (folder: string, ...names: string[]) =>
    host.writeFiles(names.map((name) => ({ path: join(folder, name), bytes: Buffer.from("new") })));

  test("they replace old ones and leave nothing else", async () => {
    const folder = folderWithOldFile();
    await write(folder, "a.png", "b.png");
    expect([readdirSync(folder), readFileSync(join(folder, "a.png"), "utf8")]).toEqual([["a.png", "b.png"], "new"]);
  });

  test.each([
    ["missing/b.png", /the folder ".*missing" does not exist/],
    ["taken", /not a file/],
  ])("when %s cannot be written, nothing changes", async (name, message) => {
    const folder = folderWithOldFile();
    mkdirSync(join(folder, "taken"));
    await expect(write(folder, "a.png", name)).rejects.toMatchObject({
      code: "io",
      message: expect.stringMatching(message),
    });
    expect([readdirSync(folder), readFileSync(join(folder, "a.png"), "utf8")]).toEqual([["a.png", "taken"], "old"]);
  });
});

test("the browser's host has the same exports, and says what to use for what it cannot do", async () => {
  expect(Object.keys(browser).sort()).toEqual(Object.keys(host).sort());
  for (const attempt of [
    () => browser.encodePDF([]),
    () => browser.writeFiles([]),
    () => browser.encodePNG(sample, 1),
  ]) {
    await expect(attempt()).rejects.toMatchObject({ code: "io", message: expect.stringContaining("toSVG") });
  }
});
