import { boolean, type Schema } from "../base/check.ts";
import { lineSchema, type LineStyle } from "../scene/style.ts";
import type { PanelContext } from "../trellis/context.ts";
import { eachGroup, singleStyle } from "./support/groups.ts";
import { batchesOf } from "./support/rows.ts";
import { read } from "./support/settings.ts";
import { summarize, type Summary, summaryCheck } from "./support/summaries.ts";
import { upright } from "./support/upright.ts";

export interface AverageSettings {
  /** What type "a" joins at each x. The default is "mean". */
  readonly fun?: Summary;
  /** Swaps the roles of x and y. The default is `true` when only y is categorical. */
  readonly horizontal?: boolean;
}

export interface AverageOptions extends AverageSettings, LineStyle {}

export const averageSchema: Schema<AverageSettings> = { fun: summaryCheck, horizontal: boolean };

/** Joins the average y at each x, as in an interaction plot. */
export function average(p: PanelContext, overrides?: AverageOptions): void {
  const { settings, style } = read(p, { name: "panel.average", schema: averageSchema, styles: lineSchema }, overrides);
  eachGroup(p, style, (group, own) => {
    const view = upright(group, settings.horizontal);
    const batches = batchesOf(view);
    const heights = batches.map(({ values }) => summarize(values, settings.fun ?? "mean", "fun"));
    view.lines(
      batches.map(({ at }) => at),
      heights,
      singleStyle(group, own),
    );
  });
}
