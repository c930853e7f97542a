import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { keepPicture, useChromium } from "./harness/chromium.ts";
import { decodePNG, inkedShare } from "./harness/pixels.ts";
import { serve } from "./harness/server.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const site = `${root}test/out/site`;
const openPage = useChromium();
beforeAll(() => void execFileSync("npx", ["tsx", "site/build.ts", site], { cwd: root }));

const playground = async () => openPage({ url: `${await serve(site)}/playground.html` });
const shows = (page: Page, text: RegExp) =>
  expect.poll(() => page.getByRole("img").getAttribute("aria-label"), { timeout: 10_000 }).toMatch(text);
const complains = (page: Page, text: RegExp) =>
  expect.poll(() => page.locator("#error").textContent(), { timeout: 10_000 }).toMatch(text);

test("the gallery has every picture, with its code", async () => {
  const page = await openPage({ url: `${await serve(site)}/index.html` });
  expect(await page.locator("section").count()).toBe(readdirSync(`${root}gallery/plots`).length);
  await keepPicture(page, "gallery");
  await page.getByRole("link", { name: "singer", exact: true }).click();
  expect(await page.locator("#singer code").textContent()).toContain('qqmath("~ height | voice.part", singer)');
  await expect
    .poll(() => page.locator("#singer img").evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBe(1920);
  await keepPicture(page, "gallery-entry");
});

test("the playground draws as one types, or shows the error", async () => {
  const page = await playground();
  await shows(page, /qqmath of ~ height/);
  await page.getByLabel("Data").selectOption("barley");
  await page.getByLabel("Formula").fill("variety ~ yeild | site");
  await complains(page, /Did you mean "yield"/);
  await keepPicture(page, "playground-error");
  await page.getByLabel("Formula").fill("site ~ yield | year");
  await page.getByLabel("Options").fill("{ main: alert(1) }");
  await complains(page, /do not parse/);
  await page.getByLabel("Options").fill("{ main: 'Barley', }");
  await shows(page, /^Barley/);
  await complains(page, /^$/);
  await keepPicture(page, "playground");
});

test("the playground starts every data set with a plot, also from a file: URL", async () => {
  const page = await openPage({ url: `${pathToFileURL(site)}/playground.html` });
  for (const name of await page.locator("#dataset option").allTextContents()) {
    await page.getByLabel("Data").selectOption(name);
    expect(await page.locator("#error").textContent(), name).toBe("");
    expect(await page.locator("#code").textContent()).toContain(`import { ${name} }`);
  }
});

test("a dropped file is plotted and downloaded, and nothing leaves the browser", async () => {
  const page = await playground();
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["day;net sales;shop\n03/04/2024;1,5;<b>A</b>\n04/05/2024;2,5;B\n"], "sales.csv"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await complains(page, /dateOrder/);
  await page.getByLabel("How to read it").fill('{ dateOrder: "dmy" }');
  await shows(page, /net sales against day, for <b>A<\/b> and B/);

  const saved = async (format: string) => {
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText(`Download ${format}`).click()]);
    return readFileSync(await download.path());
  };
  expect(inkedShare(await decodePNG(await saved("PNG")))).toBeGreaterThan(0.01);
  expect(String(await saved("SVG"))).toMatch(/^<svg.*&lt;b/s);
  expect(requests.filter((url) => !url.startsWith("blob:"))).toEqual([]);
});

test.each([
  ["a.csv.gz", gzipSync("u,v\n1,2\n3,4")],
  ["a.parquet", Buffer.from(parquetWriteBuffer({ columnData: ["u", "v"].map((name) => ({ name, data: [1, 2] })) }))],
])("a chosen %s is read in the browser too", async (name, buffer) => {
  const page = await playground();
  await page.locator("#file").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
  await shows(page, /v against u/);
});
