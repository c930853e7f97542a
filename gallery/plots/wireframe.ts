// The volcano, lit from the upper left.
import { wireframe } from "trellis-graphics";
import { volcano } from "trellis-graphics/datasets";

export default wireframe("height ~ row * column", volcano, { shade: true, aspect: [61 / 87, 0.4], panelAspect: 0.75 });
