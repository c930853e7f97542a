// The same yields, with a panel for each year and site.
import { dotplot } from "trellis-graphics";
import { barley } from "trellis-graphics/datasets";

export default dotplot("variety ~ yield | year * site", barley);
