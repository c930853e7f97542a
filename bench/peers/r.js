import { spawnSync } from "node:child_process";
import { run } from "../support/process.js";

/** Whether R is installed, and these packages with it. */
export function hasPackages(names) {
  return spawnSync("Rscript", ["-e", "find.package(commandArgs(TRUE))", ...names]).status === 0;
}

/** The median warm milliseconds of the R code `work`, after `setUp` has run once. */
export function timeInR(setUp, work) {
  const code = `source("bench/peers/timing.R"); ${setUp}; cat(warm_time(function() { ${work} }))`;
  return Number(run("Rscript", ["-e", code]));
}

/** A peer that prints `plot`, an R expression of the data frame `data`, on ragg's PNG device. */
const withRagg = (library) => (plot) => ({
  name: `${library} with ragg`,
  isInstalled: () => hasPackages([library, "ragg"]),
  time: ({ table, rows, panels, path }) =>
    timeInR(
      `library(${library}); source("bench/peers/tables.R"); data <- tables$${table}(${rows}, ${panels})`,
      `ragg::agg_png(${JSON.stringify(path)}, 960, 720); print(${plot}); dev.off()`,
    ),
});

export const lattice = withRagg("lattice");
export const ggplot2 = withRagg("ggplot2");
