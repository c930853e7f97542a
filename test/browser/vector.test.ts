import { describe, expect, test } from "vitest";
import { useChromium } from "./harness/chromium.ts";
import { difference } from "./harness/pixels.ts";
import { renderPDF, textOfPDF } from "./harness/poppler.ts";
import { plots } from "./plots.ts";
import { tolerance } from "./tolerance.ts";

const openPage = useChromium();

// Viewers move thin lines and letters to whole pixels, which matters less when the pixels are small.
const scale = 3;

describe.each(["singers", "customPanel", "groups", "boxes", "clippedLine"] as const)("%s", (name) => {
  const plot = plots[name]();
  const differenceFromPNG = async (picture: Uint8Array) => difference(picture, await plot.toPNG({ scale }), 6 * scale);

  test("as SVG in Chromium looks like its PNG", async () => {
    const page = await openPage({ body: plot.toSVG(), deviceScaleFactor: scale });
    expect(await differenceFromPNG(await page.locator("body > svg").screenshot())).toBeLessThan(tolerance);
  });

  test("as PDF in Poppler looks like its PNG", async () => {
    expect(await differenceFromPNG(renderPDF(await plot.toPDF(), scale))).toBeLessThan(tolerance);
  });

  test("as PDF holds every label as text", async () => {
    const text = textOfPDF(await plot.toPDF());
    const labels = plot.describe().pages[0].texts;
    expect(labels.length).toBeGreaterThan(5);
    for (const label of labels) expect(text).toContain(label.text);
  });
});
