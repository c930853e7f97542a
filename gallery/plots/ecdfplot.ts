// Cumulative distributions of the yields in two years.
import { ecdfplot } from "trellis-graphics";
import { barley } from "trellis-graphics/datasets";

export default ecdfplot("~ yield", barley, { groups: "year" });

export const size = { width: 640, height: 420 };
