// Ozone is skewed: its upper half reaches much further from the median.
import { airquality } from "trellis-graphics/datasets";
import { symmetryPlot } from "trellis-graphics/eda";

export default symmetryPlot("~ Ozone", airquality, { subset: "!is.na(Ozone)" });

export const size = { width: 480, height: 460 };
