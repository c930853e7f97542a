// Groups laid over one another.
import { histogram } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";

export default histogram("~ Sepal.Length", iris, { groups: "Species", breaks: 15, type: "count" });

export const size = { width: 640, height: 420 };
