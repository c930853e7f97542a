// Jitter, in the formula and across the categories, shows the ties.
import { stripplot } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

export default stripplot("voice.part ~ jitter(height)", singer, {
  aspect: 1,
  jitterData: true,
  xlab: "Height (inches)",
});

export const size = { width: 560, height: 500 };
