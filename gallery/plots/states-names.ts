// A panel function that plots each state as its name.
import { xyplot } from "trellis-graphics";
import { states } from "trellis-graphics/datasets";

export default xyplot("Murder ~ Population | state.region", states, {
  xlim: [-3000, 24000],
  panel: (p) => p.text(p.x, p.y, p.column("state.name"), { cex: 0.8 }),
});
