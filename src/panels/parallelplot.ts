import { boolean, type Schema } from "../base/check.ts";
import { clamp, times } from "../base/lists.ts";
import { keysOf, layered, pick } from "../base/records.ts";
import { lineSchema, type LineStyle, mapLists, recycled } from "../scene/style.ts";
import type { PanelContext } from "../trellis/context.ts";
import { eachGroup, isFirst } from "./support/groups.ts";
import { read } from "./support/settings.ts";
import { upright } from "./support/upright.ts";

export interface ParallelSettings {
  /** Whether the variables' axes run across the panel, which is the default, or up it. */
  readonly horizontalAxis?: boolean;
}

export const parallelSchema: Schema<ParallelSettings> = { horizontalAxis: boolean };

/** A line for each row, across the variables. `p.x` and `p.y` hold each row's values in turn, and the variables' places. */
export function parallelplot(p: PanelContext, overrides?: LineStyle): void {
  const { style } = read(p, { name: "panel.parallelplot", schema: {}, styles: lineSchema }, overrides);
  const { horizontalAxis = true } = p.options as ParallelSettings;
  const whole = upright(p, horizontalAxis);
  const places = times(whole.axes.x.categories.length, (i) => i + 1);
  if (isFirst(p))
    whole.segments(places, whole.ylim[0], places, whole.ylim[1], { ...p.theme.axisLine, alpha: 1, lty: 1 });

  // The more lines there are, the fainter each is.
  const crowding = clamp(6 / Math.sqrt(p.x.length / places.length), 0.03, 0.9);
  eachGroup(p, style, (group, own) => {
    const { x, y, lines } = upright(group, horizontalAxis);
    const across: number[] = [];
    const up: number[] = [];
    const behind: number[] = [];
    /** The first position of the row behind each unbroken run. */
    const rows: number[] = [];
    for (let i = 0, first = 0; i < x.length; i++) {
      if (group.subscripts[i] !== group.subscripts[first] || (i > first && x[i] === x[first])) first = i;
      if (Number.isNaN(x[i] + y[i])) continue;
      if (i === first || Number.isNaN(x[i - 1] + y[i - 1])) {
        rows.push(first);
        across.push(NaN);
        up.push(NaN);
        behind.push(-1);
      }
      across.push(x[i]);
      up.push(y[i]);
      behind.push(group.subscripts[i]);
    }
    const look = layered<LineStyle>({ lwd: 1, alpha: crowding }, pick(group.style, keysOf(lineSchema)), own);
    const byRow = (list: ArrayLike<unknown>): unknown[] =>
      rows.map((first) => recycled(list, list.length === x.length ? first : Math.floor(first / places.length)));
    if (rows.length > 0) lines(across, up, { ...mapLists(look, byRow), rows: behind });
  });
}
