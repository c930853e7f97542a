// Several series, stacked, each on its own scale.
import { tsplot } from "trellis-graphics";
import { economics } from "trellis-graphics/datasets";

export default tsplot("psavert + uempmed + unemploy ~ date", economics);
