// The companion coplot, with local quadratic fits.
import { math, xyplot } from "trellis-graphics";
import { ethanol } from "trellis-graphics/datasets";

export default xyplot("NOx ~ E | C", ethanol, {
  type: ["g", "p", "smooth"],
  degree: 2,
  family: "gaussian",
  xlab: "Equivalence ratio",
  ylab: math("NO_x (\\mu g/J)"),
});
