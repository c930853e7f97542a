import { writeFileSync } from "node:fs";
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { tables, toRows } from "../support/data.js";
import { warmTime } from "../support/timing.js";
import { toPNG } from "./resvg.js";

/** Plot does not wrap facets, so each level is given a column and a row, and a text mark for its strip. */
function toSVG(data, document) {
  const levels = [...new Set(data.map((row) => row.g))];
  const columns = Math.ceil(Math.sqrt(levels.length));
  const fx = (level) => levels.indexOf(level) % columns;
  const fy = (level) => Math.floor(levels.indexOf(level) / columns);
  const marks = [
    Plot.frame(),
    Plot.dot(data, { x: "x", y: "y", fx: (row) => fx(row.g), fy: (row) => fy(row.g) }),
    Plot.text(levels, { fx, fy, frameAnchor: "top", dy: 4 }),
  ];
  const svg = Plot.plot({ document, width: 960, height: 720, fx: { axis: null }, fy: { axis: null }, marks });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return svg.outerHTML;
}

export function timeWithResvg({ table, rows, panels, path }) {
  const data = toRows(tables[table](rows, panels));
  const { document } = parseHTML("<html></html>");
  return warmTime(() => writeFileSync(path, toPNG(toSVG(data, document))));
}
