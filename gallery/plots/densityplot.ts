// A density for each group, over its values.
import { densityplot } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";

export default densityplot("~ Petal.Length", iris, { groups: "Species", ref: true });

export const size = { width: 640, height: 420 };
