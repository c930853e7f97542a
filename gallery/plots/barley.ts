// Cleveland's dot plot of barley yields: at Morris, the years seem to have been swapped.
import { dotplot } from "trellis-graphics";
import { barley } from "trellis-graphics/datasets";

export default dotplot("variety ~ yield | site", barley, {
  groups: "year",
  autoKey: { space: "right" },
  xlab: "Barley yield (bushels per acre)",
  aspect: 0.5,
  layout: [1, 6],
  ylab: null,
});

export const size = { width: 520 };
