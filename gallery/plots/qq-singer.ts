// The heights of basses against those of tenors, and the same as a mean-difference plot.
import { arrange, qq, tmd } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

const pairs = qq("voice.part ~ height", singer, { subset: "voice.part %in% c('Bass 2', 'Tenor 1')", aspect: 1 });

export default arrange([pairs, tmd(pairs)]);

export const size = { width: 820, height: 400 };
