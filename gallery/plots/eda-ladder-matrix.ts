// Each pair of powers, with its half-slopes.
import { cars } from "trellis-graphics/datasets";
import { powerLadder } from "trellis-graphics/eda";

export default powerLadder("dist ~ speed", cars);
