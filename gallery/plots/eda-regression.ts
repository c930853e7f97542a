// A regression with equal standard deviations on both axes, and loess.
import { cars } from "trellis-graphics/datasets";
import { regressionPlot } from "trellis-graphics/eda";

export default regressionPlot("dist ~ speed", cars, { loess: true, stats: true });

export const size = { width: 480, height: 460 };
