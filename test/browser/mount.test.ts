import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { keepPicture, useChromium } from "./harness/chromium.ts";
import { decodePNG, difference } from "./harness/pixels.ts";
import { serve } from "./harness/server.ts";
import { plots } from "./plots.ts";
import { tolerance } from "./tolerance.ts";

declare const app: any;
declare const window: any;

const openPage = useChromium();
const program = `
  export * from "trellis-graphics";
  export * from "trellis-graphics/browser";
  export * from "trellis-graphics/datasets";`;
const SIZE = { width: 960, height: 720 };

/** Mounts the plot that `make` returns in the page, and notes the brushes in `window.brushes`. */
async function mounted(make: () => unknown, { style = "width: 960px; height: 720px", deviceScaleFactor = 1 } = {}) {
  const page = await openPage({ body: `<div id="plot" style="${style}"></div>`, program, deviceScaleFactor });
  await page.evaluate(`
    window.brushes = [];
    window.plot = (${make})();
    window.handle = app.mount(document.querySelector("#plot"), plot, { onBrush: (rows) => brushes.push(rows) });
    0`);
  return page;
}

/** The pixel of a place in a panel's coordinates. */
async function pixel(page: Page, panel: number, u: number, v: number): Promise<[number, number]> {
  const { box, x, y } = await page.evaluate(
    ([size, i]: any) => {
      const { marks, ...rest } = window.plot.describe(size).pages[0].panels[i];
      return rest;
    },
    [SIZE, panel],
  );
  const share = ({ limits: [from, to] }: any, value: number) => (value - from) / (to - from);
  return [box.x + share(x, u) * box.width, box.y + (1 - share(y, v)) * box.height];
}

async function tipAt(page: Page, panel: number, u: number, v: number) {
  await page.mouse.move(...(await pixel(page, panel, u, v)));
  const tooltip = page.getByRole("tooltip");
  return (await tooltip.isVisible()) ? tooltip.textContent() : null;
}

async function drag(page: Page, panel: number, [x0, y0, x1, y1]: number[]) {
  await page.mouse.move(...(await pixel(page, panel, x0, y0)));
  await page.mouse.down();
  await page.mouse.move(...(await pixel(page, panel, x1, y1)), { steps: 3 });
  await page.mouse.up();
  return page.evaluate(() => window.brushes.at(-1));
}

/** Whether each place shows at full strength rather than under the veil. */
async function areLit(page: Page, places: [number, number, number][]) {
  await page.mouse.move(1200, 900);
  const { width, data } = await decodePNG(await page.screenshot());
  const lit = [];
  for (const place of places) {
    const [x, y] = (await pixel(page, ...place)).map(Math.floor);
    lit.push(Math.min(...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)) < 150);
  }
  return lit;
}

const backingStore = (page: Page) =>
  page.getByRole("img").evaluate((canvas: HTMLCanvasElement) => [canvas.width, canvas.height]);

describe("a mounted plot", () => {
  const singers = () => app.qqmath("~ height | voice.part", app.singer);

  test("follows its element's size, and looks as a PNG of that size does", async () => {
    const page = await mounted(singers, { deviceScaleFactor: 2 });
    expect(await backingStore(page)).toEqual([1920, 1440]);
    await page
      .locator("#plot")
      .evaluate((element) => Object.assign(element.style, { width: "500px", height: "600px" }) && 0);
    await expect.poll(() => backingStore(page)).toEqual([1000, 1200]);
    const inNode = await plots.singers().toPNG({ width: 500, height: 600, scale: 2 });
    expect(await difference(await page.locator("#plot").screenshot(), inNode, 12)).toBeLessThan(tolerance);
    await keepPicture(page, "resized");
  });

  test("follows the screen's density", async () => {
    const page = await mounted(singers);
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setDeviceMetricsOverride", {
      width: 1200,
      height: 900,
      deviceScaleFactor: 1.5,
      mobile: false,
    });
    await expect.poll(() => backingStore(page)).toEqual([1440, 1080]);
  });

  test("gives an element with no height three quarters of its width, and waits for one that is hidden", async () => {
    const page = await mounted(singers, { style: "width: 400px; display: none" });
    await page.locator("#plot").evaluate((element) => void (element.style.display = "block"));
    await expect.poll(() => backingStore(page)).toEqual([400, 300]);
  });

  test("shrinks with a row of flexible boxes", async () => {
    const page = await mounted(singers, { style: "flex: 1; height: 600px" });
    await page.evaluate(() => void Object.assign(document.body.style, { display: "flex", width: "300px" }));
    await expect.poll(() => backingStore(page)).toEqual([300, 600]);
  });

  test("has a text alternative, takes another plot, and leaves nothing behind", async () => {
    const page = await mounted(singers);
    expect(await page.getByRole("img").getAttribute("aria-label")).toMatch(
      /8 panels of height against Normal quantiles, for Bass 2/,
    );
    await page.evaluate(() => window.handle.update(app.xyplot("dist ~ speed", app.cars), { label: "Cars" }));
    expect(await page.getByRole("img", { name: "Cars" }).count()).toBe(1);
    await page.evaluate(() => window.handle.destroy());
    expect(await page.locator("#plot").innerHTML()).toBe("");
  });

  test("refuses what it cannot use", async () => {
    const page = await openPage({ body: "<canvas></canvas><div></div>", program });
    const messages = await page.evaluate(() => {
      const [plot, div] = [app.qqmath([1, 2]), document.querySelector("div")];
      return [
        [null, plot],
        [document.querySelector("canvas"), plot],
        [div, {}],
        [div, plot, { onbrush() {} }],
        [div, plot, { page: 3 }],
      ].map((args) => {
        try {
          return app.mount(...args);
        } catch (error: any) {
          return error.message;
        }
      });
    });
    expect(messages).toEqual(
      [/such as a div, not null/, /such as a div/, /takes a plot/, /"onBrush"/, /from 0 to 0/].map((each) =>
        expect.stringMatching(each),
      ),
    );
    expect(await page.locator("div").count()).toBe(1);
  });
});

describe("hovering shows", () => {
  test("the row under the pointer, as text alone", async () => {
    const page = await mounted(() =>
      app.xyplot("y ~ x | g", [
        { name: "<img src=x onerror=alert(1)>", x: 1, y: 2, g: "a", day: new Date("2024-03-01") },
        { name: "other", x: 3, y: 5, g: "b" },
      ]),
    );
    expect(await tipAt(page, 0, 1, 2)).toBe("x: 1\ny: 2\ng: a\nname: <img src=x onerror=alert(1)>\nday: 2024-03-01");
    expect(await page.locator("img").count()).toBe(0);
    await keepPicture(page, "hover");
    expect(await tipAt(page, 0, 3, 5)).toBe(null);
    expect(await tipAt(page, 1, 3, 5)).toContain("name: other");
  });

  test.each<[string, () => unknown, number[], RegExp]>([
    [
      "a sorted value's row",
      () => app.qqmath("~ v", { v: [9, null, 1, 5], id: ["a", "b", "c", "d"] }),
      [0, 5],
      /id: d/,
    ],
    ["a bar", () => app.barchart("n ~ k", { k: ["a", "b"], n: [3, 7] }), [2, 4], /^b: 7$/],
    ["a bin", () => app.histogram([1, 2, 2.5, 7], { breaks: [0, 4, 8] }), [2, 30], /^0 to 4\n3 rows \(75%\)$/],
    [
      "a box",
      () => app.bwplot("v ~ k", { v: [1, 2, 3, 4, 40], k: Array(5).fill("a") }),
      [1, 3],
      /^a\nMedian: 3\nBox: 2 to 4/,
    ],
    ["an outlier's row", () => app.bwplot("v ~ k", { v: [1, 2, 3, 4, 40], k: Array(5).fill("a") }), [1, 40], /^v: 40/],
    [
      "a cell",
      () => app.levelplot("height ~ row * column", app.volcano),
      [20.3, 31.2],
      /^row: 20\ncolumn: 31\nheight: 195$/,
    ],
    [
      "a cell with a border",
      () =>
        app.levelplot(
          [
            [1, 2],
            [3, 4],
          ],
          { border: "white" },
        ),
      [2.3, 1.2],
      /value: 3/,
    ],
    ["a row's line", () => app.parallelplot({ a: [0, 1], b: [0, 1], id: ["p", "q"] }), [1, 1.5], /id: q/],
    ["a point of a line", () => app.xyplot("spots ~ year", app.sunspots, { type: "l" }), [1957, 190.2], /year: 1957/],
    [
      "the row of a custom panel's point",
      () =>
        app.xyplot(
          "y ~ x",
          { x: [1, 2, 3], y: [4, 8, 6] },
          {
            panel: (p: any) =>
              p.points(
                p.x,
                p.y.map((y: number) => 12 - y),
              ),
          },
        ),
      [2, 4],
      /^x: 2\ny: 8$/,
    ],
    [
      "the row of a point that a custom panel singles out",
      () =>
        app.xyplot(
          "y ~ x",
          { x: [1, 2, 3], y: [4, 8, 6], id: [7, 8, 9] },
          { panel: (p: any) => p.points(p.x[2], p.y[2]) },
        ),
      [3, 6],
      /id: 9/,
    ],
    [
      "a custom panel's own words",
      () =>
        app.xyplot(
          "y ~ x",
          { x: [0, 9], y: [0, 9] },
          { panel: (p: any) => p.rect([1, 5], 1, [4, 8], 8, { tip: ["left", "right"] }) },
        ),
      [6, 3],
      /^right$/,
    ],
  ])("%s", async (_, make, [x, y], expected) => expect(await tipAt(await mounted(make), 0, x, y)).toMatch(expected));

  test("a row of a million without looking through them", async () => {
    const page = await mounted(() => {
      const x = new Float64Array(1e6).map((_, i) => (i * 0.618034) % 1);
      const rows = { x, y: x.map((_, i) => (i * 0.414214) % 1) };
      [rows.x[777], rows.y[777]] = [2, 2];
      return app.xyplot("y ~ x", rows);
    });
    await page.evaluate(() => window.handle.update(window.plot, { tooltip: ({ row }: any) => `Row ${row}` }));
    expect(await tipAt(page, 0, 2, 2)).toBe("Row 777");
  });
});

describe("a brush", () => {
  test("lights its rows in every panel of a shingle, and hands them over", async () => {
    const page = await mounted(() => {
      const x = [1, 2, 3, 4];
      return app.xyplot(
        "x ~ x | s",
        {
          x,
          s: app.shingle(x, [
            [1, 3],
            [2, 4],
          ]),
        },
        { pch: 16, cex: 3 },
      );
    });
    await page.evaluate(() =>
      document.body.addEventListener("brush", (event: any) => (window.heard = event.detail.rows)),
    );
    expect(await drag(page, 0, [2.5, 2.5, 3.5, 3.5])).toEqual([2]);
    expect(await page.evaluate(() => window.heard)).toEqual([2]);
    const places: [number, number, number][] = [
      [0, 3, 3],
      [1, 3, 3],
      [0, 2, 2],
      [1, 4, 4],
    ];
    expect(await areLit(page, places)).toEqual([true, true, false, false]);

    await page.keyboard.press("Escape");
    expect(await page.evaluate(() => window.brushes)).toEqual([[2], []]);
    expect(await areLit(page, places)).toEqual([true, true, true, true]);
    await page.evaluate(() => window.handle.select([3]));
    expect(await areLit(page, places)).toEqual([false, false, false, true]);
  });

  test("in one square of a matrix lights its rows in the others", async () => {
    const page = await mounted(() =>
      app.splom({ a: [1, 3], b: [3, 1] }, { pscales: Array(2).fill({ limits: [0, 4] }), pch: 16, cex: 3 }),
    );
    expect(await drag(page, 0, [0.6, 2.1, 0.9, 2.4])).toEqual([0]);
    expect(
      await areLit(page, [
        [0, 2.25, 0.75],
        [0, 1.75, 1.25],
      ]),
    ).toEqual([true, false]);
  });

  test.each<[string, () => unknown, number[], number[]]>([
    ["a histogram's range", () => app.histogram([1, 5, 2, 7], { breaks: [0, 4, 8] }), [1.5, 10, 6, 20], [1, 2]],
    [
      "rows inside a box",
      () => app.bwplot("v ~ k", { v: [1, 2, 3, 4, 5], k: Array(5).fill("a") }),
      [0.8, 1.5, 1.2, 3.5],
      [1, 2],
    ],
    ["bars", () => app.barchart("n ~ k", { k: ["a", "b"], n: [3, 7] }), [0.5, 4, 2.5, 5], [1]],
    [
      "cells",
      () =>
        app.levelplot([
          [1, 2],
          [3, 4],
        ]),
      [1.6, 0.6, 2.4, 2.4],
      [2, 3],
    ],
    [
      "lines that pass through it",
      () => app.parallelplot({ a: [0, 1, 0], b: [1, 0, 0] }),
      [0.4, 1.4, 0.6, 1.6],
      [0, 1],
    ],
  ])("takes %s", async (_, make, box, rows) => expect(await drag(await mounted(make), 0, box)).toEqual(rows));

  test("links the plots of one table on a page", async () => {
    const page = await mounted(() =>
      app.arrange([
        app.splom(app.iris, { groups: "Species" }),
        app.parallelplot(app.iris, { groups: "Species" }),
        app.histogram("~ Petal.Length", app.iris),
        app.cloud("Sepal.Length ~ Petal.Length * Petal.Width", app.iris),
      ]),
    );
    expect(await drag(page, 2, [0.9, 5, 2.5, 10])).toEqual([...Array(50).keys()]);
    await keepPicture(page, "brush");
  });
});

test("a key's entry highlights its group, by pointer or keyboard", async () => {
  const page = await mounted(() =>
    app.xyplot("x ~ x", { x: [1, 2], g: ["first", "second"] }, { groups: "g", pch: 16, cex: 3 }),
  );
  const lit = () =>
    areLit(page, [
      [0, 1, 1],
      [0, 2, 2],
    ]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await page.getByRole("button", { pressed: true }).getAttribute("aria-label")).toBe("first");
  expect(await lit()).toEqual([true, false]);

  const { corners } = await page.evaluate(
    (size) => window.plot.describe(size).pages[0].texts.find(({ text }: any) => text === "second"),
    SIZE,
  );
  await page.mouse.click(corners[0][0] + 9, corners[0][1] + 6);
  expect(await lit()).toEqual([false, true]);
  await page.keyboard.press("Space");
  expect(await lit()).toEqual([true, true]);

  await drag(page, 0, [0.95, 0.95, 1.1, 1.1]);
  await page.getByRole("button", { name: "second" }).click();
  expect(await page.evaluate(() => window.brushes)).toEqual([[0], []]);
});

test("pages turn by pointer or keyboard, and keep the highlighted group", async () => {
  const page = await mounted(() =>
    app.dotplot("variety ~ yield | site", app.barley, { groups: "year", layout: [2, 1] }),
  );
  const status = () => page.getByRole("status").textContent();
  await page.getByRole("button", { name: "1931" }).click();
  await page.getByRole("button", { name: "Next page" }).click();
  expect([await status(), await page.evaluate(() => window.handle.page)]).toEqual(["Page 2 of 3", 1]);
  expect(await page.getByRole("img").getAttribute("aria-label")).toContain("University Farm and Morris");
  expect(await page.getByRole("button", { pressed: true }).count()).toBe(1);
  await keepPicture(page, "pages");
  for (const [key, expected] of [
    ["Enter", 3],
    ["Enter", 3],
    ["ArrowLeft", 2],
    ["Home", 1],
  ] as const) {
    await page.keyboard.press(key);
    expect(await status()).toBe(`Page ${expected} of 3`);
  }
});

test("one script tag is enough, under the strictest policy", async () => {
  const files = {
    "/index.html": `<!doctype html><div id="plot"></div><script src="trellis.min.js"></script><script src="page.js"></script>`,
    "/page.js": `trellis.mount(document.querySelector("#plot"), trellis.xyplot("yield ~ site | year", trellis.datasets.barley, { groups: "variety", layout: [1, 1] }));`,
  };
  const policy = {
    "content-security-policy":
      "default-src 'none'; script-src 'self'; img-src 'self'; require-trusted-types-for 'script'",
  };
  const page = await openPage({
    url: `${await serve(fileURLToPath(new URL("../../dist", import.meta.url)), files, policy)}/index.html`,
  });
  const read = `import("/browser/src/io/index.js").then((io) => io.readTable(new Blob(["x\\n7"]))).then(({ x }) => x[0])`;
  expect(await page.evaluate(read)).toBe(7);
  await page.getByRole("button", { name: "Trebi" }).click();
  await page.getByRole("button", { name: "Next page" }).click();
  expect(await page.getByRole("status").textContent()).toBe("Page 2 of 2");
  expect((await page.getByRole("img").boundingBox())!.width).toBe(1264);
});
