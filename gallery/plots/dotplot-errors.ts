// Mean yields with their standard errors.
import { dotplot } from "trellis-graphics";
import { barley } from "trellis-graphics/datasets";

export default dotplot("site ~ yield", barley, {
  groups: "year",
  aggregate: "mean",
  errorBars: "se",
  valueLabels: ".1f",
});

export const size = { width: 640, height: 420 };
