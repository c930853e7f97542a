// Panels for two sets of paired values.
import type { PacketData, PanelContext, PrepanelResult } from "../trellis/context.ts";
import { abline } from "./abline.ts";
import { isFirst } from "./support/groups.ts";
import { rangeOf } from "./support/needs.ts";
import { type PanelXyplotOptions, prepanelXyplot, xyplot } from "./xyplot.ts";

/** Paired quantiles, over the line on which they would be equal. */
export function qq(p: PanelContext, overrides?: PanelXyplotOptions): void {
  if (isFirst(p)) abline(p, { a: 0, b: 1 });
  xyplot(p, overrides);
}

/** One range for both axes. */
export function prepanelQq(p: PacketData): PrepanelResult {
  const range = rangeOf(p.x, p.y);
  return { ...prepanelXyplot(p), xlim: range, ylim: range };
}

/** Differences against means, over the line of no difference. */
export function tmd(p: PanelContext, overrides?: PanelXyplotOptions): void {
  if (isFirst(p)) abline(p, { h: 0 });
  xyplot(p, overrides);
}
