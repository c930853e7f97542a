// A box for each species, with spikes that show where the points stand.
import { cloud } from "trellis-graphics";
import { iris } from "trellis-graphics/datasets";

export default cloud("Sepal.Length ~ Petal.Length * Petal.Width | Species", iris, {
  layout: [3, 1],
  type: ["p", "h"],
  alpha: 0.6,
});

export const size = { width: 960, height: 380 };
