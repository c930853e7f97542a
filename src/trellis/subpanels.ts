// Draws a packet into each subpanel of its panel.
import type { Limits } from "../scene/scene.ts";
import { extent } from "../stats/summary.ts";
import type { Axis } from "./axes/axis.ts";
import { loneAxis } from "./axes/lone.ts";
import { scaleOf } from "./axes/scale.ts";
import type { Backing } from "./backing.ts";
import type { PacketData, PrepanelFunction } from "./context.ts";
import type { Subpanel, Variables } from "./display.ts";
import { type Axes, panelMarks, type Planned, type Studio } from "./panel-marks.ts";

export interface PlannedSubpanel extends Axes, Pick<Subpanel, "across" | "up"> {
  readonly marks: readonly Planned[];
  readonly backing: Backing;
}

export function planSubpanel(
  studio: Studio,
  { across, up, variables, pair, x, y: wanted, panels }: Subpanel,
  panelNumber: number,
  backingOf: (axes: PacketData["axes"], variables: Variables) => Backing,
  packet: () => string,
): PlannedSubpanel {
  const y =
    typeof wanted === "function" ? heightAxis(wanted, (axis) => backingOf({ x, y: axis }, variables).data()) : wanted;
  const where = (): string => `${pair.y} against ${pair.x} in ${packet()}`;
  const backing = backingOf({ x, y }, variables);
  return {
    across,
    up,
    x,
    y,
    backing,
    marks: panelMarks(studio, { x, y, panelNumber, pair }, backing.data(), panels, where),
  };
}

/** The top of the subpanel is left clear for its name. */
const HEADROOM = 0.35;

function heightAxis(prepanel: PrepanelFunction, dataOf: (axis: PacketData["axes"]["y"]) => PacketData): Axis {
  const scale = scaleOf("y", { variables: {} }, { scales: { axs: "i" } }, () => {});
  const [low, high]: Limits = extent(Array.from(prepanel(dataOf(scale.axis))?.ylim ?? [], Number)) ?? [0, 1];
  return loneAxis(scale, 3, [Math.min(0, low) - 0.04 * high, high * (1 + HEADROOM)]);
}
