// Spread grows with level, and the slope suggests a power.
import { orchardSprays } from "trellis-graphics/datasets";
import { spreadLevelPlot } from "trellis-graphics/eda";

export default spreadLevelPlot("decrease ~ treatment", orchardSprays);

export const size = { width: 520, height: 420 };
