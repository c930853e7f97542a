// The two years compared at each site, in mean-difference form, with the tails set apart.
import { barley } from "trellis-graphics/datasets";
import { qqPlot } from "trellis-graphics/eda";

export default qqPlot("year ~ yield | site", barley, { md: true, q: false, tails: true });

export const size = { width: 760, height: 500 };
