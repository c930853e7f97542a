// The same plot from its parts, with a key written out.
import { bwplot } from "trellis-graphics";
import { orchardSprays } from "trellis-graphics/datasets";

export default bwplot("decrease ~ treatment", orchardSprays, {
  groups: "rowpos",
  panel: "superpose",
  panelGroups: "average",
  xlab: "treatment",
  key: { lines: true, text: [1, 2, 3, 4, 5, 6, 7, 8], columns: 4, title: "Row position" },
});

export const size = { width: 720, height: 520 };
