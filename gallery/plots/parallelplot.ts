// A line for each flower, across its four measurements.
import { parallelplot } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";

export default parallelplot("~ . | Species", iris, { layout: [3, 1] });
