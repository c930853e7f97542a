// Histograms with a bin for each inch, and a normal density fitted to each.
import { histogram } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

export default histogram("~ height | voice.part", singer, {
  nint: 17,
  endpoints: [59.5, 76.5],
  layout: [2, 4],
  dmath: "dnorm",
  args: { mean: "mean(x)", sd: "sd(x)" },
  xlab: "Height (inches)",
});
