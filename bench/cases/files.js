// From a CSV file of ten columns to a PNG, each as a whole process.
import { appendFileSync, existsSync, renameSync, writeFileSync } from "node:fs";
import { hasPackages } from "../peers/r.js";
import { normals } from "../support/data.js";
import { outPath, rootPath } from "../support/paths.js";
import { processTime, run } from "../support/process.js";
import { duration } from "../support/tables.js";

const BLOCK = 100_000;

/** Made once, and kept in bench/out. A million rows take 73 MB. */
function csvOf(rows) {
  const path = outPath(`rows-${rows}.csv`);
  if (existsSync(path)) return path;
  const draft = `${path}.part`;
  writeFileSync(draft, "x,y,g,id,u,count,price,kind,note,day\n");
  for (let first = 0; first < rows; first += BLOCK) {
    const [x, y, u] = [1, 2, 3].map((k) => normals(BLOCK, 7919 * k + first));
    const line = (_, j) => {
      const i = first + j;
      const numbers = [i, u[j].toFixed(6), i % 997, Math.abs(50 * u[j]).toFixed(2)];
      const day = `2024-01-${String(1 + (i % 28)).padStart(2, "0")}`;
      return `${x[j].toFixed(6)},${y[j].toFixed(6)},g${i % 12},${numbers},k${i % 5},"text, ${i % 100}",${day}\n`;
    };
    appendFileSync(draft, Array.from({ length: BLOCK }, line).join(""));
  }
  renameSync(draft, path);
  return path;
}

const command = (rows) => [
  rootPath("dist/node/trellis.js"),
  "xyplot",
  "y ~ x | g",
  csvOf(rows),
  "-o",
  outPath("file.png"),
];

/** The milliseconds and the peak bytes of one run. */
function costOf(rows) {
  const report = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';
  const args = ["--import", report, ...command(rows)];
  const start = performance.now();
  const bytes = 1024 * Number(run(process.execPath, args));
  return { time: performance.now() - start, bytes };
}

const inR = (name, read, packages) => ({
  name: `${name} with lattice`,
  isInstalled: () => hasPackages(["lattice", "ragg", ...packages]),
  time() {
    const code = [
      "library(lattice)",
      `data <- ${read(JSON.stringify(csvOf(1e6)))}`,
      `ragg::agg_png(${JSON.stringify(outPath("file-peer.png"))}, 960, 720)`,
      "print(xyplot(y ~ x | g, data))",
      "invisible(dev.off())",
    ];
    return processTime("Rscript", ["-e", code.join("; ")], 3);
  },
});

export const cases = [
  { name: "file-read.csv", peer: inR("read.csv", (path) => `read.csv(${path})`, []) },
  {
    name: "file-fread",
    peer: inR("fread", (path) => `data.table::fread(${path}, select = c("x", "y", "g"))`, ["data.table"]),
  },
].map((row) => ({
  ...row,
  work: "the command on a CSV of 1,000,000 rows",
  target: 1,
  ours: () => processTime(process.execPath, command(1e6), 3),
}));

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;

export const checks = [
  {
    name: "file-time",
    work: "time for that CSV",
    limit: 3,
    unit: " s",
    measure: () => ({ value: processTime(process.execPath, command(1e6), 3) / 1000 }),
  },
  {
    name: "file-memory",
    work: "peak memory for that CSV",
    limit: 400,
    unit: " MB",
    measure: () => ({ value: costOf(1e6).bytes / 1e6 }),
  },
  {
    name: "file-growth",
    work: "time or memory, whichever grows more, for ten times its rows",
    limit: 12,
    unit: "×",
    measure() {
      const [small, large] = [costOf(1e6), costOf(1e7)];
      return {
        value: Math.max(large.time / small.time, large.bytes / small.bytes),
        detail: `${duration(small.time)} to ${duration(large.time)}; ${megabytes(small.bytes)} to ${megabytes(large.bytes)}`,
      };
    },
  },
];
