// Violins, each under a narrow box.
import { bwplot } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

export default bwplot("height ~ voice.part", singer, { panel: ["violin", "bwplot"], boxRatio: 4 });

export const size = { width: 720, height: 440 };
