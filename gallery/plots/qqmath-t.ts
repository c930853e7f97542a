// Bare values against a t distribution.
import { qqmath } from "trellis-graphics";
import { mtcars } from "trellis-graphics/datasets";

export default qqmath(mtcars.mpg, { distribution: "qt(p, df = 10)", ylab: "Miles per gallon" });

export const size = { width: 480, height: 400 };
