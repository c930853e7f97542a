// A long series, cut into as many pieces as let its slopes be banked to 45°.
import { tsplot } from "trellis-graphics";
import { sunspots } from "trellis-graphics/datasets";

export default tsplot("spots ~ year", sunspots, { cut: true });
