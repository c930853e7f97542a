// The built-in panel functions: `panel.*`.
export { abline } from "./abline.ts";
export { average } from "./average.ts";
export { bwplot } from "./bwplot.ts";
export { curve } from "./curve.ts";
export { fill } from "./fill.ts";
export { grid } from "./grid.ts";
export { lmline } from "./lmline.ts";
export { qqmath } from "./qqmath.ts";
export { qqmathline } from "./qqmathline.ts";
export { rug } from "./rug.ts";
export { loess, spline } from "./smooth.ts";
export { stripplot } from "./stripplot.ts";
export { superpose } from "./superpose.ts";
export { xyplot } from "./xyplot.ts";
