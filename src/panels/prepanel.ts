// The built-in prepanel functions: `prepanel.*`.
export { prepanelBwplot as bwplot } from "./bwplot.ts";
export { prepanelLmline as lmline } from "./lmline.ts";
export { prepanelQqmath as qqmath } from "./qqmath.ts";
export { prepanelQqmathline as qqmathline } from "./qqmathline.ts";
export { prepanelLoess as loess, prepanelSpline as spline } from "./smooth.ts";
export { prepanelXyplot as xyplot } from "./xyplot.ts";
