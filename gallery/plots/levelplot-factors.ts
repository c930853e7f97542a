// A grid of categories, for each year.
import { levelplot } from "trellis-graphics";
import { barley } from "trellis-graphics/datasets";

export default levelplot("yield ~ site * variety | year", barley, { colRegions: "blues", border: "white" });
