// Memory is the resident set, which also counts typed arrays and the canvas's native buffers.
import { setImmediate } from "node:timers/promises";
import { tables } from "../support/data.js";
import { xyplot } from "../support/library.js";
import { outPath } from "../support/paths.js";
import { isolated } from "../support/process.js";

const WARM_UP_PLOTS = 200;

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
const draw = (data) => xyplot("y ~ x | g", data).save(outPath("memory.png"));

/** Native buffers are freed a turn of the event loop after their owners are collected. */
async function settledMemory() {
  globalThis.gc();
  await setImmediate();
  globalThis.gc();
  return process.memoryUsage();
}

export async function peakBeyondInput(rows) {
  await draw(tables.points(240, 12));
  const data = tables.points(rows, 12);
  const { rss } = await settledMemory();
  await draw(data);
  return 1024 * process.resourceUsage().maxRSS - rss;
}

export async function memoryAround(plots) {
  const data = tables.points(240, 12);
  for (let i = 0; i < WARM_UP_PLOTS; i++) await draw(data);
  const before = await settledMemory();
  for (let i = WARM_UP_PLOTS; i < plots; i++) await draw(data);
  return [before, await settledMemory()];
}

export const checks = [
  {
    name: "memory-peak",
    work: "peak memory a row beyond the input, 10,000,000 points",
    limit: 40,
    unit: " bytes",
    measure() {
      const bytes = isolated(import.meta.url, "peakBeyondInput", 1e7);
      return { value: bytes / 1e7, detail: megabytes(bytes) };
    },
  },
  {
    name: "memory-plots",
    work: `memory gained from plot ${WARM_UP_PLOTS} to plot 2,000`,
    // The allocator's own drift. A leak of one canvas in a hundred would be 50 MB.
    limit: 20,
    unit: " MB",
    measure() {
      const [before, after] = isolated(import.meta.url, "memoryAround", 2000);
      const change = (kind) => `${megabytes(before[kind])} to ${megabytes(after[kind])}`;
      return { value: (after.rss - before.rss) / 1e6, detail: `${change("rss")}; heap ${change("heapUsed")}` };
    },
  },
];
