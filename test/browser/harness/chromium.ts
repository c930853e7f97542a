import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, type Browser, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { bundle } from "./bundle.ts";

const flags = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Text is drawn in shades of one colour and without hinting, as in a PNG.
  "--disable-lcd-text",
  "--font-render-hinting=none",
];

export interface PageSetup {
  /** The content of the page's body. */
  body?: string;
  /** A page to go to instead. */
  url?: string;
  /** A module to bundle and run. Its exports become the page's global `app`. */
  program?: string;
  deviceScaleFactor?: number;
}

/**
 * Starts Chromium for the tests of the calling file, and returns a function that opens a page for one test.
 * That test fails if the page throws or writes to the console.
 */
export function useChromium(): (setup: PageSetup) => Promise<Page> {
  let browser: Browser | undefined;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: flags });
  });
  afterAll(() => browser?.close());

  return async ({ body, url, program, deviceScaleFactor = 1 }) => {
    const page = await browser!.newPage({ viewport: { width: 1280, height: 960 }, deviceScaleFactor });
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => complaints.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });

    if (url) await page.goto(url);
    else await page.setContent(`<!doctype html><meta charset="utf-8"><body style="margin: 0">${body}</body>`);
    if (program) await page.addScriptTag({ content: await bundle(program, { format: "iife", globalName: "app" }) });
    return page;
  };
}

/** Keeps a picture of the page in test/out/screenshots/, for the eye. */
export function keepPicture(page: Page, name: string) {
  return page.screenshot({ path: fileURLToPath(new URL(`../../out/screenshots/${name}.png`, import.meta.url)) });
}

function findChromium(): string {
  const names = process.env.CHROMIUM ? [process.env.CHROMIUM] : ["chromium", "chromium-browser"];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(existsSync);
  if (!found) throw new Error(`Cannot find ${names[0]}. Install Chromium, or set CHROMIUM to its path.`);
  return found;
}
