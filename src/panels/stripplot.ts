import { boolean, type Schema } from "../base/check.ts";
import { type Style, styleSchema } from "../scene/style.ts";
import type { PanelContext } from "../trellis/context.ts";
import { read } from "./support/settings.ts";
import { xyplot, xyplotSchema, type XyplotSettings } from "./xyplot.ts";

export interface StripplotSettings extends XyplotSettings {
  /** Moves the points a little across their category, so that ties show. */
  readonly jitterData?: boolean;
}

export const stripplotSchema: Schema<StripplotSettings> = { ...xyplotSchema, jitterData: boolean };

/** The values of each category, as points along a line. */
export function stripplot(p: PanelContext, overrides?: StripplotSettings & Style): void {
  const { settings, style } = read(
    p,
    { name: "panel.stripplot", schema: stripplotSchema, styles: styleSchema },
    overrides,
  );
  const { jitterData, ...rest } = settings;
  xyplot(p, { ...rest, ...style, ...(jitterData && (rest.horizontal ? { jitterY: true } : { jitterX: true })) });
}
