import { boolean, type Check, either, fields, oneOf, type Schema, whole } from "../base/check.ts";
import { sequence } from "../base/lists.ts";
import { layered } from "../base/records.ts";
import type { Limits } from "../scene/scene.ts";
import { lineSchema, type LineStyle } from "../scene/style.ts";
import { linearTicks } from "../trellis/axes/number-ticks.ts";
import type { PanelAxis, PanelContext } from "../trellis/context.ts";
import { abline } from "./abline.ts";
import { read } from "./support/settings.ts";

interface Counts {
  /** How many evenly spaced horizontal lines. -1 puts them at the ticks, and -n at about n round numbers. Default 3. */
  readonly h?: number;
  /** The same for vertical lines. */
  readonly v?: number;
}

export interface GridOptions extends Counts, LineStyle {}

const schema: Schema<Counts> = { h: whole(-1000, 1000), v: whole(-1000, 1000) };

/** The `grid` option: lines at the ticks of both axes, only the horizontal or vertical ones, or {@link grid}'s options. */
export type Grids = boolean | "h" | "v" | GridOptions;

export const gridsCheck: Check = either(boolean, oneOf("h", "v"), fields({ ...schema, ...lineSchema }));

/** A reference grid. */
export function grid(p: PanelContext, overrides?: GridOptions): void {
  const { settings, style } = read(p, { name: "panel.grid", schema, styles: lineSchema, isAddition: true }, overrides);
  const { h = 3, v = 3 } = settings;
  abline(p, { ...style, reference: true, h: linesAlong(p.axes.y, p.ylim, h), v: linesAlong(p.axes.x, p.xlim, v) });
}

function linesAlong(axis: PanelAxis, [from, to]: Limits, count: number): ArrayLike<number> {
  if (count >= 0) return sequence(from, to, count + 2).slice(1, -1);
  return count === -1 || axis.kind !== "number"
    ? axis.ticks
    : linearTicks(Math.min(from, to), Math.max(from, to), -count);
}

export function drawGrids(p: PanelContext, given: Grids | undefined): void {
  if (given)
    grid(
      p,
      layered<GridOptions>(
        { h: given === "v" ? 0 : -1, v: given === "h" ? 0 : -1 },
        typeof given === "object" ? given : {},
      ),
    );
}
