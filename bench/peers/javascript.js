// The JavaScript peers. Their modules load only in the process that times them, as they may not be installed.
import { existsSync } from "node:fs";
import { rootPath } from "../support/paths.js";
import { isolated } from "../support/process.js";

const hasPackages = (names) => names.every((name) => existsSync(rootPath(`bench/node_modules/${name}`)));
const timeIn = (file, exportName, job) => isolated(new URL(file, import.meta.url), exportName, job);

export const vegaLite = {
  name: "Vega-Lite",
  isInstalled: () => hasPackages(["vega", "vega-lite", "@resvg/resvg-js"]),
  time: (job) => Math.min(timeIn("vega-lite.js", "timeWithCanvas", job), timeIn("vega-lite.js", "timeWithResvg", job)),
};

export const observablePlot = {
  name: "Observable Plot with resvg",
  isInstalled: () => hasPackages(["@observablehq/plot", "linkedom", "@resvg/resvg-js"]),
  time: (job) => timeIn("observable-plot.js", "timeWithResvg", job),
};
