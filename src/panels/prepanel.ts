// The built-in prepanel functions: `prepanel.*`.
export { prepanelBarchart as barchart } from "./barchart.ts";
export { prepanelBwplot as bwplot } from "./bwplot.ts";
export { prepanelDensityplot as densityplot } from "./densityplot.ts";
export { prepanelDotplot as dotplot } from "./dotplot.ts";
export { prepanelEcdfplot as ecdfplot } from "./ecdfplot.ts";
export { prepanelHistogram as histogram } from "./histogram.ts";
export { prepanelLevelplot as levelplot } from "./levelplot.ts";
export { prepanelLmline as lmline } from "./lmline.ts";
export { prepanelQq as qq } from "./qq.ts";
export { prepanelQqmath as qqmath } from "./qqmath.ts";
export { prepanelQqmathline as qqmathline } from "./qqmathline.ts";
export { prepanelLoess as loess, prepanelSpline as spline } from "./smooth.ts";
export { prepanelViolin as violin } from "./violin.ts";
export { prepanelXyplot as xyplot } from "./xyplot.ts";
