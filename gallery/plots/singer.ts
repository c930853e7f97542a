// The heights of choral singers, as a normal Q-Q plot for each voice part.
import { qqmath } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";

export default qqmath("~ height | voice.part", singer);
