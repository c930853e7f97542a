// The public module `trellis-graphics/eda`: Tukey's exploratory tools.
export { reexpress, type ReexpressOptions } from "../stats/reexpress.ts";
export { type LetterValue, type LetterValueOptions, letterValues } from "./numbers/letter-values.ts";
export { type Offsets, qqOffsets } from "./numbers/qq-offsets.ts";
export { resistantLine, type StraightLine } from "./numbers/resistant-line.ts";
export { type SpreadLevel, spreadLevel, type SpreadLevelOptions } from "./numbers/spread-level.ts";
export { type ThreePointSummary, threePointSummary } from "./numbers/three-point.ts";
export { trim, type TrimOptions, trimRows } from "./numbers/trim.ts";

export { letterValuePlot, type LetterValuePlotOptions } from "./displays/letter-value-plot.ts";
export { levelledBoxplot, type LevelledBoxplotOptions } from "./displays/levelled-boxplot.ts";
export { normalPlot, type NormalPlotOptions, symmetryPlot, type SymmetryPlotOptions } from "./displays/one-batch.ts";
export { powerLadder, type PowerLadderOptions } from "./displays/power-ladder.ts";
export { type QqPlot, qqPlot, type QqPlotOptions } from "./displays/qq-plot.ts";
export { regressionPlot, type RegressionPlotOptions } from "./displays/regression-plot.ts";
export { type SpreadLevelPlot, spreadLevelPlot, type SpreadLevelPlotOptions } from "./displays/spread-level-plot.ts";
export {
  resistantLinePlot,
  type ResistantLinePlotOptions,
  threePointPlot,
  type ThreePointPlotOptions,
} from "./displays/thirds-plots.ts";
