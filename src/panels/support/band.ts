// Confidence bands.
import { boolean, type Check, either, numberWhere } from "../../base/check.ts";
import { layered } from "../../base/records.ts";
import type { Style } from "../../scene/style.ts";
import type { PanelGroup } from "../../trellis/context.ts";
import type { Upright } from "./upright.ts";

export const confidenceCheck: Check = either(
  boolean,
  numberWhere("a level between 0 and 1, such as 0.95", (level) => level > 0 && level < 1),
);

export function levelOf(confidence: boolean | number | undefined): number | null {
  return confidence === true ? 0.95 : confidence || null;
}

export interface Band {
  readonly x: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** In a pale shade of the colour of the line that it surrounds. */
export function drawBand(view: Upright, group: PanelGroup, { x, lower, upper }: Band, line: Style): void {
  const { col } = layered<Style>(group.theme.plotLine, group.style, line);
  const kept = [...x.keys()].filter((i) => Number.isFinite(x[i] + lower[i] + upper[i]));
  const back = kept.toReversed();
  view.polygon(
    [...kept, ...back].map((i) => x[i]),
    [...kept.map((i) => lower[i]), ...back.map((i) => upper[i])],
    { fill: col, border: null, alpha: 0.15 },
  );
}
