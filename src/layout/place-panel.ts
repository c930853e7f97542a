// Makes the layers of a panel, now that its size is known.
import { clamp, largest, total } from "../base/lists.ts";
import { type Box, type Layer, type Limits, mappingsOf, toPixel } from "../scene/scene.ts";
import { cellOf, type Size } from "../trellis/grid.ts";
import type { Planned, Room } from "../trellis/panel-marks.ts";
import type { Plan, PlannedPanel } from "../trellis/plan.ts";
import type { PlannedSubpanel } from "../trellis/subpanels.ts";
import type { PlacedPanel } from "./book.ts";
import type { Geometry } from "./geometry.ts";

/** A margin takes at most this share of a panel's shorter side. */
const WIDEST_MARGIN = 0.16;

export function panelPlacer(plan: Plan, geometry: Geometry): (panel: PlannedPanel) => PlacedPanel {
  const { arrangement, theme } = plan;
  const { width, height } = geometry.panels.panel;
  const margin = Math.min(plan.margin * geometry.theme.fontsize.text, WIDEST_MARGIN * Math.min(width, height));
  const inner = { width: width - 2 * margin, height: height - 2 * margin, margin };
  const pointRadius = pointRadiusOf(plan, inner);

  return (panel) => {
    const cell = cellOf(panel.place, arrangement, geometry.panels.grid);
    const layer: Layer = {
      box: geometry.boxOf(cell),
      xlim: widened(panel.x.limits, margin / inner.width),
      ylim: widened(panel.y.limits, margin / inner.height),
      clip: theme.clip.panel === "on",
      pointRadius,
      marks: sized(panel.marks, inner),
    };
    const sublayers = panel.subpanels.map((subpanel): Layer => {
      const box = boxOf(subpanel, layer);
      const marks = sized(subpanel.marks, { width: box.width, height: box.height, margin: 0 });
      return { ...layer, box, xlim: subpanel.x.limits, ylim: subpanel.y.limits, marks };
    });
    return { panel, cell, layer, sublayers };
  };
}

function sized(marks: readonly Planned[], size: Room): Layer["marks"] {
  return marks.flatMap((mark) => (typeof mark === "function" ? mark(size) : mark));
}

function widened([from, to]: Limits, share: number): Limits {
  return share > 0 ? [from - (to - from) * share, to + (to - from) * share] : [from, to];
}

function boxOf({ across, up }: PlannedSubpanel, layer: Layer): Box {
  const { x, y } = mappingsOf(layer);
  const [left, right] = across.map((edge) => toPixel(x, edge)).sort((a, b) => a - b);
  const [top, bottom] = up.map((edge) => toPixel(y, edge)).sort((a, b) => a - b);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Points are smaller where panels are small or crowded. */
function pointRadiusOf({ panels, theme }: Plan, { width, height }: Size): number {
  const pointsIn = ({ marks }: { marks: readonly Planned[] }): number =>
    total(marks, (mark) => ("kind" in mark && mark.kind === "points" ? mark.x.length : 0));
  const most = largest(
    panels.flatMap((panel) => [panel, ...panel.subpanels]),
    pointsIn,
    1,
  );
  const area = (width * height) / Math.max(1, panels[0]?.subpanels.length ?? 0);
  const crowding = clamp(1 - 0.25 * Math.log10(most / 500), 0.55, 1);
  const radius = Math.max(1.4, Math.min(3.4, 1.3 + Math.sqrt(area) / 150) * crowding);
  return (Math.round(radius * 10) / 10) * (theme.fontsize.points / 8);
}
