// A resistant line for each kind of gearbox.
import { mtcars } from "trellis-graphics/datasets";
import { resistantLinePlot } from "trellis-graphics/eda";

export default resistantLinePlot("mpg ~ wt | am", mtcars);

export const size = { width: 720, height: 380 };
