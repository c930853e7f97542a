// The displays that the command can name.
import { nearest } from "../base/wording.ts";
import * as eda from "../eda/index.ts";
import * as main from "../index.ts";
import type { Figure } from "../plot/figure.ts";
import { wrongCall } from "./flags.ts";

export type DisplayFunction = (formula: string, data: object, options: object) => Figure;

export const DISPLAYS: Readonly<Record<string, DisplayFunction>> = {
  xyplot: main.xyplot,
  histogram: main.histogram,
  densityplot: main.densityplot,
  ecdfplot: main.ecdfplot,
  qqmath: main.qqmath,
  bwplot: main.bwplot,
  stripplot: main.stripplot,
  dotplot: main.dotplot,
  barchart: main.barchart,
  qq: main.qq,
  tmd: main.tmd,
  rfs: main.rfs,
  tsplot: main.tsplot,
  levelplot: main.levelplot,
  contourplot: main.contourplot,
  splom: main.splom,
  parallelplot: main.parallelplot,
  cloud: main.cloud,
  wireframe: main.wireframe,
  qqPlot: eda.qqPlot,
  normalPlot: eda.normalPlot,
  symmetryPlot: eda.symmetryPlot,
  levelledBoxplot: eda.levelledBoxplot,
  letterValuePlot: eda.letterValuePlot,
  spreadLevelPlot: eda.spreadLevelPlot,
  regressionPlot: eda.regressionPlot,
  threePointPlot: eda.threePointPlot,
  resistantLinePlot: eda.resistantLinePlot,
  powerLadder: eda.powerLadder,
};

/** Those that need no formula. */
export const TAKE_TABLES: readonly DisplayFunction[] = [main.splom, main.parallelplot];

/** Names may be written in kebab case too. */
export function displayNamed(given: string): DisplayFunction {
  const names = Object.keys(DISPLAYS);
  const name = names.find((each) => each.toLowerCase() === given.replaceAll("-", "").toLowerCase());
  if (name) return DISPLAYS[name];
  throw wrongCall(`There is no display "${given}". Did you mean ${nearest(given, [...names, "columns"])}?`);
}
