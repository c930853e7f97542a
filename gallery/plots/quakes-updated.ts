// The same packets, updated to have true scales and smaller strips.
import { xyplot } from "trellis-graphics";
import { quakes } from "trellis-graphics/datasets";

const plot = xyplot("lat ~ long | equal.count(depth, number = 8, overlap = 0.1)", quakes);

export default plot.update({
  strip: { stripNames: true, stripLevels: true, varName: "Depth" },
  parStripText: { cex: 0.75 },
  aspect: "iso",
});
