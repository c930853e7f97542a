// Contours, each with its label where it has room.
import { contourplot } from "trellis-graphics";
import { volcano } from "trellis-graphics/datasets";

export default contourplot("height ~ row * column", volcano, { aspect: "iso" });
