import { boolean, either, fraction, isList, type Schema, where } from "../base/check.ts";
import { lineSchema, type LineStyle } from "../scene/style.ts";
import type { PanelContext } from "../trellis/context.ts";
import { eachGroup } from "./support/groups.ts";
import { read } from "./support/settings.ts";

interface Rugs {
  /** Positions along the x axis, or `true` for the packet's own. With neither `x` nor `y`, each numeric axis has a rug. */
  readonly x?: boolean | ArrayLike<number | Date | null>;
  /** The same as `x`, along the y axis. */
  readonly y?: boolean | ArrayLike<number | Date | null>;
  /** `false` puts the rugs at the top and right. */
  readonly regular?: boolean;
  /** Where the marks start and end, as fractions of the panel. By default they cover 3% of it. */
  readonly start?: number;
  /** Where each tick ends, as a fraction of the panel. */
  readonly end?: number;
}

export interface RugOptions extends Rugs, LineStyle {}

const positions = either(boolean, where("a list of positions", isList));
const schema: Schema<Rugs> = { x: positions, y: positions, regular: boolean, start: fraction, end: fraction };

/** A short mark at the panel's edge for each value. */
export function rug(p: PanelContext, overrides?: RugOptions): void {
  const { settings, style } = read(p, { name: "panel.rug", schema, styles: lineSchema, isAddition: true }, overrides);
  const { regular = true, start = regular ? 0 : 0.97, end = regular ? 0.03 : 1 } = settings;
  const byDefault = (name: "x" | "y"): boolean => !settings.x && !settings.y && p.axes[name].kind !== "category";

  for (const name of ["x", "y"] as const) {
    const given = settings[name] ?? byDefault(name);
    const draw = (on: PanelContext, at: Exclude<Rugs["x"], boolean>, own: LineStyle): void =>
      name === "x"
        ? on.segments(at, start, at, end, { lwd: 1, lty: 1, ...own, units: { y: "panel" } })
        : on.segments(start, at, end, at, { lwd: 1, lty: 1, ...own, units: { x: "panel" } });
    if (given === true) eachGroup(p, style, (group, own) => draw(group, group[name], own));
    else if (given) draw(p, given, style);
  }
}
