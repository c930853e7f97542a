import { boolean, type Schema } from "../base/check.ts";
import { sequence } from "../base/lists.ts";
import { lineSchema, type LineStyle } from "../scene/style.ts";
import { confidenceBand, leastSquares, type LineFit } from "../stats/regression.ts";
import { extent } from "../stats/summary.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../trellis/context.ts";
import { confidenceCheck, drawBand, levelOf } from "./support/band.ts";
import { eachGroup, groupsOf, singleStyle } from "./support/groups.ts";
import { roomFor } from "./support/needs.ts";
import { read } from "./support/settings.ts";
import { drawLine, heightAt, type Line } from "./support/straight-line.ts";
import { turned, upright, uprightData } from "./support/upright.ts";

export interface LmlineSettings {
  /** A confidence band about the regression line: its level, or `true` for 0.95. */
  readonly confidence?: boolean | number;
  /** Swaps the roles of x and y. The default is `true` when only y is categorical. */
  readonly horizontal?: boolean;
}

export interface LmlineOptions extends LmlineSettings, LineStyle {}

export const lmlineSchema: Schema<LmlineSettings> = { confidence: confidenceCheck, horizontal: boolean };

function lineOf({ meanX, meanY, slope }: LineFit): Line {
  return { x: meanX, y: meanY, slope };
}

/** The least-squares line of each group. */
export function lmline(p: PanelContext, overrides?: LmlineOptions): void {
  const { settings, style } = read(p, { name: "panel.lmline", schema: lmlineSchema, styles: lineSchema }, overrides);
  const level = levelOf(settings.confidence);
  eachGroup(p, style, (group, own) => {
    const view = upright(group, settings.horizontal);
    const fit = leastSquares(view.x, view.y);
    if (!fit)
      return group.x.length > 0
        ? group.warn("A regression line needs two distinct x values, so none is drawn.")
        : undefined;
    const look = singleStyle(group, own);
    const x = sequence(view.xlim[0], view.xlim[1], 81);
    if (level && fit.n > 2) drawBand(view, group, { x, ...confidenceBand(fit, x, level) }, look);
    else if (level) group.warn("A confidence band needs three points, so none is drawn.");
    drawLine(view, lineOf(fit), look);
  });
}

/** Room for the data and for their regression lines, which are banked. */
export function prepanelLmline(p: PacketData, overrides?: Pick<LmlineSettings, "horizontal">): PrepanelResult {
  const { horizontal } = read(p, { name: "prepanel.lmline", schema: { horizontal: boolean } }, overrides)
    .settings as LmlineSettings;
  const lines = groupsOf(p).flatMap((group) => {
    const { x, y } = uprightData(group, horizontal);
    const fit = leastSquares(x, y);
    const ends = Float64Array.from(extent(x) ?? []);
    return fit ? { x: ends, y: ends.map((end) => heightAt(lineOf(fit), end)) } : [];
  });
  return turned(roomFor(lines, uprightData(p, horizontal)), horizontal);
}
