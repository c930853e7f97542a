// Cleveland's coplot of engine exhaust against compression, given the equivalence ratio.
import { xyplot } from "trellis-graphics";
import { ethanol } from "trellis-graphics/datasets";

export default xyplot("NOx ~ C | equal.count(E, number = 9, overlap = 1/4)", ethanol, {
  type: ["g", "p", "smooth"],
  span: 1,
  prepanel: "loess",
  aspect: 2,
  layout: [5, 2],
  xlab: "Compression ratio",
});
