// Bars side by side, with their values.
import { barchart } from "trellis-graphics";
import { vaDeaths } from "trellis-graphics/datasets";

export default barchart("rate ~ age", vaDeaths, { groups: "population", valueLabels: ".0f", ylab: "Deaths per 1,000" });

export const size = { width: 720, height: 420 };
