// Banking to 45° shows that sunspot cycles rise faster than they fall.
import { xyplot } from "trellis-graphics";
import { sunspots } from "trellis-graphics/datasets";

export default xyplot("spots ~ year", sunspots, { type: "l", aspect: "xy", lwd: 1 });

export const size = { width: 960, height: 140 };
