// Two conditioning variables, with strips only on the outside.
import { xyplot } from "trellis-graphics";
import { mtcars } from "trellis-graphics/datasets";

export default xyplot("mpg ~ wt | cyl * gear", mtcars, {
  outerStrips: true,
  groups: "factor(am, labels = c('automatic', 'manual'))",
  grid: true,
});
