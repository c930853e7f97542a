// Basses against tenors, with the inner values shaded and the offsets that relate them.
import { singer } from "trellis-graphics/datasets";
import { qqPlot } from "trellis-graphics/eda";

export default qqPlot("voice.part ~ height", singer, { subset: "voice.part %in% c('Bass 2', 'Tenor 1')" });

export const size = { width: 480, height: 460 };
