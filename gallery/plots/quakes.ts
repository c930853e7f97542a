// Earthquakes near Fiji, conditioned on overlapping intervals of depth.
import { xyplot } from "trellis-graphics";
import { quakes } from "trellis-graphics/datasets";

export default xyplot("lat ~ long | equal.count(depth, number = 8, overlap = 0.1)", quakes);
