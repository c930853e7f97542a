// The heights of a volcano, as colours.
import { levelplot } from "trellis-graphics";
import { volcano } from "trellis-graphics/datasets";

export default levelplot("height ~ row * column", volcano, { aspect: "iso", colorkey: { title: "Height (m)" } });
