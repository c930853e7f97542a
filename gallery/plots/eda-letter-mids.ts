// The mids of the letter values drift least at a power near −0.25.
import { mtcars } from "trellis-graphics/datasets";
import { letterValuePlot } from "trellis-graphics/eda";

export default letterValuePlot("~ hp", mtcars, { p: [-0.5, -0.25, 0, 0.25, 0.5], layout: [5, 1] });

export const size = { width: 860, height: 280 };
