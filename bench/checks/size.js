// The largest inputs: a grid of a million cells, ten million points, and loess on a million.
import { normals, tables } from "../support/data.js";
import { levelplot, loess, xyplot } from "../support/library.js";
import { outPath } from "../support/paths.js";
import { isolated } from "../support/process.js";
import { duration } from "../support/tables.js";
import { warmTime } from "../support/timing.js";

export function timePoints(rows) {
  const data = tables.points(rows, 12);
  return warmTime(() => xyplot("y ~ x | g", data).save(outPath("size.png")));
}

export function timeLoess(rows) {
  const x = normals(rows, 12345);
  const y = normals(rows, 67891).map((noise, i) => Math.sin(x[i]) + noise);
  return warmTime(() => loess(x, y).fitted);
}

export function timeGrid(side) {
  const x = new Float64Array(side * side).map((_, i) => i % side);
  const y = x.map((_, i) => Math.floor(i / side));
  const z = normals(x.length, 12345).map((noise, i) => Math.sin(x[i] / 50) * Math.cos(y[i] / 80) + noise / 10);
  return warmTime(() => levelplot("z ~ x * y", { x, y, z }).save(outPath("grid.png")));
}

export const checks = [
  {
    name: "grid",
    work: "levelplot of a 1000 × 1000 grid",
    limit: 1,
    unit: " s",
    measure: () => ({ value: isolated(import.meta.url, "timeGrid", 1000) / 1000 }),
  },
  {
    name: "ten-million",
    work: "time for 10,000,000 points against 1,000,000",
    limit: 12,
    unit: "×",
    measure() {
      const [small, large] = [1e6, 1e7].map((rows) => isolated(import.meta.url, "timePoints", rows));
      return { value: large / small, detail: `${duration(small)} to ${duration(large)}` };
    },
  },
  {
    name: "loess",
    work: "loess on 1,000,000 points",
    limit: 2,
    unit: " s",
    measure: () => ({ value: isolated(import.meta.url, "timeLoess", 1e6) / 1000 }),
  },
];
