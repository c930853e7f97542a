// Quantile plots: the sorted values against Cleveland's f-values.
import { qqmath } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

export default qqmath("~ height | voice.part", singer, {
  distribution: "qunif",
  fValue: "fValues",
  type: "o",
  grid: true,
});
