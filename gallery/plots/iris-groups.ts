// Groups, each with its regression line, and the automatic key.
import { xyplot } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";

export default xyplot("Sepal.Length ~ Petal.Length", iris, { groups: "Species", type: ["p", "r"] });

export const size = { width: 640, height: 480 };
