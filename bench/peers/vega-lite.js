import { writeFileSync } from "node:fs";
import { parse, View } from "vega";
import { compile } from "vega-lite";
import { tables, toRows } from "../support/data.js";
import { warmTime } from "../support/timing.js";
import { toPNG } from "./resvg.js";

/** Vega-Lite sizes the cells of a facet and not the page, so these leave room for the axes and headers. */
function specification(panels) {
  const columns = Math.ceil(Math.sqrt(panels));
  return {
    data: { name: "table" },
    width: Math.floor(900 / columns) - 14,
    height: Math.floor(660 / Math.ceil(panels / columns)) - 25,
    mark: "point",
    encoding: {
      x: { field: "x", type: "quantitative" },
      y: { field: "y", type: "quantitative" },
      facet: { field: "g", type: "nominal", columns, spacing: 2, header: { labelPadding: 0 } },
    },
  };
}

function time({ table, rows, panels, path }, render) {
  const data = toRows(tables[table](rows, panels));
  return warmTime(async () => {
    const view = new View(parse(compile(specification(panels)).spec), { renderer: "none" }).data("table", data);
    writeFileSync(path, await render(view));
    view.finalize();
  });
}

export const timeWithCanvas = (job) => time(job, async (view) => (await view.toCanvas()).toBuffer("image/png"));
export const timeWithResvg = (job) => time(job, async (view) => toPNG(await view.toSVG()));
