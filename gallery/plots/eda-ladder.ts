// A histogram and a box for each power of the ladder.
import { mtcars } from "trellis-graphics/datasets";
import { powerLadder } from "trellis-graphics/eda";

export default powerLadder("~ mpg", mtcars);
