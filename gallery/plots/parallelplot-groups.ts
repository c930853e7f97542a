// Upright axes, with cars grouped by their cylinders.
import { parallelplot } from "trellis-graphics";
import { mtcars } from "trellis-graphics/datasets";

export default parallelplot("~ mpg + disp + hp + wt + qsec", mtcars, { groups: "cyl", horizontalAxis: false });
