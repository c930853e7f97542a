// Stacked bars.
import { barchart } from "trellis-graphics";
import { barley } from "trellis-graphics/datasets";

export default barchart("yield ~ variety | site", barley, {
  groups: "year",
  layout: [1, 6],
  stack: true,
  autoKey: { space: "right", reverseRows: true },
  ylab: "Barley yield (bushels per acre)",
  scales: { x: { rot: 45 } },
});
