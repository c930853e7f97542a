// The public module `trellis-graphics/stats`: the numerics, free of any drawing.
export { bandwidth, type BandwidthRule } from "./bandwidth.ts";
export { banking } from "./banking.ts";
export { boxplotStats, type BoxplotOptions, type BoxplotStats } from "./boxplot.ts";
export { density, type Density, type DensityOptions } from "./density.ts";
export {
  qbeta,
  qcauchy,
  qchisq,
  qexp,
  qf,
  qgamma,
  qlnorm,
  qlogis,
  qnorm,
  qt,
  qunif,
  qweibull,
} from "./distributions.ts";
export { coIntervals, type IntervalOptions } from "./intervals.ts";
export type { Kernel } from "./kernels.ts";
export { loess, type LoessFit, type LoessOptions } from "./loess.ts";
export { fValues, ppoints, type FValueOptions } from "./plotting-positions.ts";
export { quantile, type QuantileOptions, type QuantileType } from "./quantile.ts";
export type { Values } from "./values.ts";
