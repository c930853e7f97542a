// The black-and-white theme tells groups apart by symbol and dash.
import { xyplot } from "trellis-graphics";
import { vaDeaths } from "trellis-graphics/datasets";

export default xyplot("rate ~ age", vaDeaths, {
  groups: "population",
  type: "o",
  theme: "bw",
  ylab: "Deaths per 1,000",
});

export const size = { width: 640, height: 440 };
