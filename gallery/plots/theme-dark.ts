// The dark theme, on log scales.
import { xyplot } from "trellis-graphics";
import { states } from "trellis-graphics/datasets";

export default xyplot("Area ~ Population", states, {
  groups: "state.region",
  scales: { log: true },
  grid: true,
  theme: "dark",
  main: "The states in 1975",
  xlab: "Population (thousands)",
  ylab: "Area (square miles)",
});

export const size = { width: 720, height: 520 };
