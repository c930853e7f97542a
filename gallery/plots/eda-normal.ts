// The logarithms of horsepower against the normal distribution.
import { mtcars } from "trellis-graphics/datasets";
import { normalPlot } from "trellis-graphics/eda";

export default normalPlot("~ hp", mtcars, { p: 0 });

export const size = { width: 480, height: 460 };
