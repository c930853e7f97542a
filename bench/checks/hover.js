// Hovering over a mounted plot, in Chromium.
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import { rootPath } from "../support/paths.js";
import { isolated } from "../support/process.js";
import { median } from "../support/timing.js";

/** Runs in the page. Each time covers the search, the tooltip's layout and the ring about the point. */
async function timeInPage(rows) {
  const normal = () => Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random());
  const [x, y] = [0, 1].map(() => Float64Array.from({ length: rows }, normal));
  trellis.mount(document.querySelector("div"), trellis.xyplot("y ~ x", { x, y }));
  const times = [];
  for (let i = 0; i < 120; i++) {
    await new Promise(requestAnimationFrame);
    const event = new PointerEvent("pointermove", { clientX: 300 + 3 * i, clientY: 260 + 2 * i });
    const start = performance.now();
    document.querySelector("canvas").dispatchEvent(event);
    times.push(performance.now() - start);
    if (!document.querySelector("[role=tooltip]").offsetWidth) throw new Error("No tooltip showed.");
  }
  return times;
}

export async function hoverTimes(rows) {
  const executablePath = execFileSync("which", [process.env.CHROMIUM ?? "chromium"], { encoding: "utf8" }).trim();
  const args = ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    await page.setContent('<div style="width: 960px; height: 720px"></div>');
    await page.addScriptTag({ path: rootPath("dist/trellis.min.js") });
    return await page.evaluate(timeInPage, rows);
  } finally {
    await browser.close();
  }
}

export const checks = [
  {
    name: "hover",
    work: "slowest of 120 hovers over 1,000,000 points",
    limit: 16.7,
    unit: " ms",
    measure() {
      const times = isolated(import.meta.url, "hoverTimes", 1e6);
      return { value: Math.max(...times), detail: `median ${median(times).toFixed(1)} ms` };
    },
  },
];
