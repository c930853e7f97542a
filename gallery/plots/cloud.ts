// Three measurements in a box, by species.
import { cloud } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";

export default cloud("Sepal.Length ~ Petal.Length * Petal.Width", iris, { groups: "Species", pch: 16, cex: 1.2 });
