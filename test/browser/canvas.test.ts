import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { useChromium } from "./harness/chromium.ts";
import { difference } from "./harness/pixels.ts";
import { plots, type PlotName } from "./plots.ts";
import { tolerance } from "./tolerance.ts";

/** The exports of the page's program. */
declare const app: { plots: typeof plots };

const openPage = useChromium();
const setup = { body: `<canvas width="960" height="720"></canvas>`, program: `export * from "./plots.ts";` };

const draw = (page: Page, name: PlotName) =>
  page.locator("canvas").evaluate((canvas: HTMLCanvasElement, name) => void app.plots[name]().draw(canvas), name);

const sizes = (page: Page) =>
  page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => ({
    onPage: [canvas.clientWidth, canvas.clientHeight],
    backingStore: [canvas.width, canvas.height],
  }));

describe.each([1, 2])("on a screen of density %i", (scale) => {
  test.each(Object.keys(plots) as PlotName[])("%s looks as it does in Node's PNG", async (name) => {
    const page = await openPage({ ...setup, deviceScaleFactor: scale });
    await draw(page, name);
    const inNode = await plots[name]().toPNG({ width: 960, height: 720, scale });
    expect(await difference(await page.locator("canvas").screenshot(), inNode, 6 * scale)).toBeLessThan(tolerance);
  });
});

test("a dense screen gets a backing store to match, and drawing again does not grow it", async () => {
  const page = await openPage({ ...setup, deviceScaleFactor: 2 });
  for (const name of ["boxes", "singers"] as const) {
    await draw(page, name);
    expect(await sizes(page)).toEqual({ onPage: [960, 720], backingStore: [1920, 1440] });
  }
  const inNode = await plots.singers().toPNG({ scale: 2 });
  expect(await difference(await page.locator("canvas").screenshot(), inNode, 12)).toBeLessThan(tolerance);
});

test("a plot is described the same in Chromium as in Node", async () => {
  const page = await openPage(setup);
  const inChromium = await page.evaluate(() => app.plots.boxes().describe());
  expect(inChromium).toEqual(plots.boxes().describe());
});
