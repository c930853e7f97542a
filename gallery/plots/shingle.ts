// The intervals of an equal-count shingle.
import { equalCount, plotShingle } from "trellis-graphics";
import { quakes } from "trellis-graphics/datasets";

export default plotShingle(equalCount(quakes.depth));

export const size = { width: 560, height: 360 };
