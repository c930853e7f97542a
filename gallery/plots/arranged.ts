// Three plots on one page.
import { arrange, bwplot, qqmath, xyplot } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";

const scatter = xyplot("Petal.Width ~ Petal.Length | Species", iris, { layout: [3, 1], scales: "sliced" });
const boxes = bwplot("Species ~ Sepal.Length", iris);
const quantiles = qqmath("~ Sepal.Width", iris, { groups: "Species" });

export default arrange([scatter, arrange([boxes, quantiles], { columns: 2 })], { columns: 1 });
