// Four times the input takes 4 times as long if the work is linear, and 16 times if it is quadratic.
import { labels, tables } from "../support/data.js";
import { bwplot, xyplot } from "../support/library.js";
import { outPath } from "../support/paths.js";
import { isolated } from "../support/process.js";
import { duration } from "../support/tables.js";
import { warmTime } from "../support/timing.js";

/** Halfway between linear and quadratic, on a log scale. */
const LIMIT = 8;

const withLevels = (count) => tables.points(20 * count, count);

const dimensions = {
  rows: {
    n: 500_000,
    table: (count) => ({ ...tables.points(count, 12), group: labels(count, "s", 3, 12) }),
    draw: (data) => xyplot("y ~ x | g", data, { groups: "group" }),
  },
  groups: { n: 1000, table: withLevels, draw: (data) => xyplot("y ~ x", data, { groups: "g" }) },
  categories: { n: 1000, table: withLevels, draw: (data) => bwplot("g ~ x", data) },
  packets: { n: 400, table: withLevels, draw: (data) => xyplot("y ~ x | g", data) },
};

export function timeDimension(name, count) {
  const { table, draw } = dimensions[name];
  const data = table(count);
  return warmTime(() => draw(data).save(outPath(`growth-${name}.png`), { width: 1920, height: 1440 }));
}

export const checks = Object.entries(dimensions).map(([name, { n }]) => ({
  name: `growth-${name}`,
  work: `time for ${(4 * n).toLocaleString("en")} ${name} against ${n.toLocaleString("en")}`,
  limit: LIMIT,
  unit: "×",
  measure() {
    const [small, large] = [n, 4 * n].map((count) => isolated(import.meta.url, "timeDimension", name, count));
    return { value: large / small, detail: `${duration(small)} to ${duration(large)}` };
  },
}));
