// Every pair of measurements, by species.
import { splom } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";

export default splom(iris, { groups: "Species" });
