// Letter values as nested boxes show the tails of large batches.
import { quakes } from "trellis-graphics/datasets";
import { letterValuePlot } from "trellis-graphics/eda";

export default letterValuePlot("stations ~ cut(depth, c(0, 100, 300, 500, 700))", quakes, {
  depth: 6,
  xlab: "Depth (km)",
});

export const size = { width: 640, height: 460 };
