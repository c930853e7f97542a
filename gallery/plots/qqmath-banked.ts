// A panel function that adds a reference line, with the lines banked to 45°.
import { panel, prepanel, qqmath } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

export default qqmath("~ height | voice.part", singer, {
  aspect: "xy",
  prepanel: prepanel.qqmathline,
  panel(p) {
    panel.qqmathline(p, { col: "gray" });
    panel.qqmath(p);
  },
});
