// A Q-Q plot with its reference line and a 95% band.
import { qqmath } from "trellis-graphics";
import { mtcars } from "trellis-graphics/datasets";

export default qqmath("~ mpg", mtcars, { confidence: 0.95 });

export const size = { width: 520, height: 440 };
