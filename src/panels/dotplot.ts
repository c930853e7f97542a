import type { Schema } from "../base/check.ts";
import { layered, pick } from "../base/records.ts";
import { type Style, styleSchema } from "../scene/style.ts";
import type { PacketData, PanelContext, PanelGroup, PrepanelResult } from "../trellis/context.ts";
import { eachGroup, groupsOf, isFirst, styleOf } from "./support/groups.ts";
import { rangeOf } from "./support/needs.ts";
import {
  drawErrorBars,
  drawValueLabels,
  readingSchema,
  type ReadingSettings,
  readingsOf,
  spanOf,
} from "./support/readings.ts";
import { read } from "./support/settings.ts";
import { laneOf, placeOf } from "./support/slots.ts";
import { turned, upright, uprightData } from "./support/upright.ts";
import { drawTypes, xyplotSchema, type XyplotSettings } from "./xyplot.ts";

export interface DotplotSettings extends ReadingSettings, XyplotSettings {}

export const dotplotSchema: Schema<DotplotSettings> = { ...xyplotSchema, ...readingSchema };

/** Cleveland's dot plot: a dot for each value, on a rule for each category. Groups with error bars stand apart. */
export function dotplot(p: PanelContext, overrides?: DotplotSettings & Style): void {
  const { settings, style } = read(p, { name: "panel.dotplot", schema: dotplotSchema, styles: styleSchema }, overrides);
  const { horizontal, errorBars, valueLabels } = settings;
  if (isFirst(p)) drawRules((p as Partial<PanelGroup>).parent ?? p, horizontal);
  eachGroup(p, style, (group, own) => {
    const view = upright(group, horizontal);
    const readings = readingsOf(group, settings);
    const offset = errorBars === undefined ? 0 : laneOf(group, { boxWidth: 0.5 }, 1).offset;
    const [places, heights] = [
      readings.map(({ at }) => at + offset),
      readings.map(({ value }) => view.axes.y.position(value)),
    ];
    const look = styleOf(
      group,
      own,
      readings.map(({ row }) => row),
      readings.map(placeOf),
    );
    const dots = dotStyle(group, look);
    if (errorBars !== undefined) drawErrorBars(view, readings, places, pick(dots, ["col", "alpha"]));
    const [x, y] = (horizontal ? [heights, places] : [places, heights]).map((values) => Float64Array.from(values));
    drawTypes(group, { x, y }, settings, dots);
    if (valueLabels)
      drawValueLabels(view, readings, places, -Infinity, settings, { ...pick(look, ["col"]), offset: 0.7 });
  });
}

function drawRules(p: PanelContext, horizontal?: boolean): void {
  const view = upright(p, horizontal);
  const places = [...new Set(view.x)];
  view.segments(places, view.ylim[0], places, view.ylim[1], { alpha: 1, lty: 1, ...p.theme.dotLine });
}

/** Dots are solid, unless a symbol or a fill is asked for. */
function dotStyle({ label, theme, style, options }: PanelGroup, look: Style): Style {
  if (label === null) return layered<Style>(theme.dotSymbol, look);
  const isPlain = [options.pch, look.pch, style.fill].every((given) => given === undefined);
  return layered<Style>(
    { cex: style.cex ?? theme.dotSymbol.cex, fill: isPlain ? (look.col ?? style.col) : undefined },
    look,
  );
}

/** Room for the dots, their error bars and their labels. */
export function prepanelDotplot(p: PacketData, overrides?: DotplotSettings): PrepanelResult {
  const { settings } = read(p, { name: "prepanel.dotplot", schema: dotplotSchema }, overrides);
  const { x, axes } = uprightData(p, settings.horizontal);
  const readings = groupsOf(p).flatMap((group) => readingsOf(group, settings));
  return turned(
    { xlim: rangeOf(x), ylim: spanOf(readings, axes.y, null, Boolean(settings.valueLabels)) },
    settings.horizontal,
  );
}
