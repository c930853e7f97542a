// Upright boxes, with groups side by side.
import { bwplot } from "trellis-graphics";
import { barley } from "trellis-graphics/datasets";

export default bwplot("yield ~ site", barley, { groups: "year", ylab: "Yield (bushels per acre)" });

export const size = { width: 720, height: 440 };
