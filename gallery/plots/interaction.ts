// An interaction plot: the average at each treatment, joined for each row of the orchard.
import { xyplot } from "trellis-graphics";
import { orchardSprays } from "trellis-graphics/datasets";

export default xyplot("decrease ~ treatment", orchardSprays, {
  groups: "rowpos",
  type: "a",
  autoKey: { space: "right", points: false, lines: true },
});

export const size = { width: 720, height: 480 };
