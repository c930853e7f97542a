// A box plot for each voice part.
import { bwplot } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

export default bwplot("voice.part ~ height", singer, { xlab: "Height (inches)" });

export const size = { width: 640, height: 480 };
