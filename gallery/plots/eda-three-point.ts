// The half-slopes show that stopping distance curves upward with speed.
import { cars } from "trellis-graphics/datasets";
import { threePointPlot } from "trellis-graphics/eda";

export default threePointPlot("dist ~ speed", cars);

export const size = { width: 520, height: 420 };
