// Incomes by region, with level and spread made equal, and the outliers named.
import { states } from "trellis-graphics/datasets";
import { levelledBoxplot } from "trellis-graphics/eda";

export default levelledBoxplot("Income ~ state.region", states, { type: "ls", outlierLabels: "state.name" });

export const size = { width: 640, height: 460 };
