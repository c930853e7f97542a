// How much of the spread of heights the voice part explains.
import { rfs } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

export default rfs("height ~ voice.part", singer, { aspect: 1, grid: true, ylab: "Height (inches)" });

export const size = { width: 720, height: 420 };
