// The series cut into pieces and stacked, on sliced scales.
import { xyplot } from "trellis-graphics";
import { sunspots } from "trellis-graphics/datasets";

export default xyplot("spots ~ year | equal.count(year, 4, 0.1)", sunspots, {
  type: "l",
  aspect: "xy",
  layout: [1, 4],
  scales: { x: "sliced" },
  strip: false,
});
