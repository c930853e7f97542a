// The public module `trellis-graphics`.
export { type ErrorCode, TrellisError } from "./base/error.ts";

export type { Value } from "./data/column.ts";
export type { ColumnInput } from "./data/columns.ts";
export { type Factor, factor, type FactorOptions } from "./data/factor.ts";
export { equalCount, type EqualCountOptions, type Shingle, shingle } from "./data/shingle.ts";
export type { Data } from "./data/table.ts";
export type { UserFunction } from "./formula/evaluate.ts";

export { barchart, type BarchartOptions } from "./displays/barchart.ts";
export { bwplot, type BwplotOptions } from "./displays/bwplot.ts";
export { cloud, type CloudOptions } from "./displays/cloud.ts";
export { densityplot, type DensityplotOptions } from "./displays/densityplot.ts";
export { dotplot, type DotplotOptions } from "./displays/dotplot.ts";
export { ecdfplot, type EcdfplotOptions } from "./displays/ecdfplot.ts";
export { histogram, type HistogramOptions } from "./displays/histogram.ts";
export { contourplot, levelplot, type LevelplotOptions } from "./displays/levelplot.ts";
export { parallelplot, type ParallelplotOptions } from "./displays/parallelplot.ts";
export { plotShingle } from "./displays/plot-shingle.ts";
export { qq, type QqOptions } from "./displays/qq.ts";
export { qqmath, type QqmathOptions } from "./displays/qqmath.ts";
export { rfs, type RfsOptions } from "./displays/rfs.ts";
export { splom, type SplomOptions } from "./displays/splom.ts";
export { stripplot, type StripplotOptions } from "./displays/stripplot.ts";
export type { CommonOptions } from "./displays/support/define.ts";
export { tmd, type TmdOptions } from "./displays/tmd.ts";
export { tsplot, type TsplotOptions } from "./displays/tsplot.ts";
export { wireframe, type WireframeOptions } from "./displays/wireframe.ts";
export { withDefaults } from "./displays/with-defaults.ts";
export { xyplot, type XyplotOptions } from "./displays/xyplot.ts";

export * as panel from "./panels/panel.ts";
export * as prepanel from "./panels/prepanel.ts";
export { project } from "./panels/space/view.ts";
export type { ArrowStyle, Drawing, MarkStyle, SizedDrawing, TextMarkStyle } from "./scene/drawing.ts";
export type {
  PacketData,
  PanelContext,
  PanelFunction,
  PanelGroup,
  PrepanelFunction,
  PrepanelResult,
} from "./trellis/context.ts";

export { arrange, type ArrangeOptions } from "./plot/arrange.ts";
export type { Description } from "./plot/describe.ts";
export type { Figure } from "./plot/figure.ts";
export type { Output } from "./plot/output.ts";
export type { Trellis } from "./plot/trellis.ts";

export type { Typeface } from "./scene/font.ts";
export { type Label, math } from "./scene/math.ts";
export type { Style, TextStyle } from "./scene/style.ts";
export { simpleTheme, type Theme, type ThemeSettings } from "./scene/theme.ts";
export { themes } from "./scene/themes.ts";
export { typeface } from "./scene/typeface.ts";
export { type KeyOptions, type Legend, simpleKey } from "./trellis/options/keys.ts";
export type { AxisComponents, AxisContext, AxisOptions, AxisTicks, Scales } from "./trellis/options/scales.ts";
export type { StripContext, StripOptions } from "./trellis/options/strips.ts";
export type { PageContext } from "./trellis/options/common.ts";
export type { Title } from "./trellis/options/titles.ts";
