// Data in memory to a PNG on disk, warm, beside the fastest peer found for each kind of plot.
import { observablePlot, vegaLite } from "../peers/javascript.js";
import { ggplot2, lattice } from "../peers/r.js";
import { tables, toRows } from "../support/data.js";
import { bwplot, densityplot, qqmath, xyplot } from "../support/library.js";
import { outPath } from "../support/paths.js";
import { isolated } from "../support/process.js";
import { warmTime } from "../support/timing.js";

const scatter = { table: "points", draw: (data) => xyplot("y ~ x | g", data) };
const latticeScatter = lattice("xyplot(y ~ x | g, data)");

const plots = [
  { name: "points-1m", work: "xyplot, 1,000,000 points", ...scatter, peer: latticeScatter, target: 20 },
  { name: "points-100k", work: "xyplot, 100,000 points", ...scatter, rows: 1e5, peer: latticeScatter, target: 5 },
  {
    name: "qqmath",
    work: "qqmath, 1,000,000 values",
    table: "values",
    draw: (data) => qqmath("~ x | g", data),
    peer: lattice("qqmath(~ x | g, data)"),
    target: 15,
  },
  {
    name: "lines",
    work: "lines, 1,000,000 points",
    table: "walks",
    draw: (data) => xyplot("y ~ x | g", data, { type: "l" }),
    peer: lattice("xyplot(y ~ x | g, data, type = 'l')"),
    target: 5,
  },
  {
    name: "bwplot",
    work: "bwplot, 1,000,000 values, 8 boxes a panel",
    table: "boxes",
    draw: (data) => bwplot("box ~ x | g", data),
    peer: lattice("bwplot(box ~ x | g, data)"),
    target: 5,
  },
  {
    name: "densityplot",
    work: "densityplot, 1,000,000 values, no points",
    table: "values",
    draw: (data) => densityplot("~ x | g", data, { plotPoints: false }),
    peer: ggplot2("ggplot(data, aes(x)) + geom_density() + facet_wrap(~g)"),
    target: 5,
  },
  {
    name: "panels",
    work: "400 panels of 100 points",
    ...scatter,
    rows: 40_000,
    panels: 400,
    peer: vegaLite,
    target: 4,
  },
  { name: "small", work: "xyplot, 240 points", ...scatter, rows: 240, peer: observablePlot, target: 2 },
].map((plot) => ({ rows: 1e6, panels: 12, ...plot }));

export function timePlot(name, shape) {
  const { table, rows, panels, draw } = plots.find((plot) => plot.name === name);
  const columns = tables[table](rows, panels);
  const data = shape === "rows" ? toRows(columns) : columns;
  return warmTime(() => draw(data).save(outPath(`${name}.png`), { width: 960, height: 720 }));
}

export const cases = plots.map(({ name, work, target, peer, table, rows, panels }) => ({
  name,
  work,
  target,
  ours: () => isolated(import.meta.url, "timePlot", name, "columns"),
  fromRows: () => isolated(import.meta.url, "timePlot", name, "rows"),
  peer: { ...peer, time: () => peer.time({ table, rows, panels, path: outPath(`${name}-peer.png`) }) },
}));
