// The extended formula, with free scales and a key in the empty corner.
import { xyplot } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";

export default xyplot("Sepal.Length + Sepal.Width ~ Petal.Length + Petal.Width | Species", iris, {
  scales: "free",
  layout: [2, 2],
  autoKey: { x: 0.75, y: 0.75, corner: [0.5, 0.5] },
});
