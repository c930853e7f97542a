// A regression line with its 95% band.
import { xyplot } from "trellis-graphics";
import { cars } from "trellis-graphics/datasets";

export default xyplot("dist ~ speed", cars, { type: ["p", "r"], confidence: 0.95 });

export const size = { width: 560, height: 420 };
