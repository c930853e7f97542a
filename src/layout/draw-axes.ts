// Draws the ticks and labels on the sides of a page's panels.
import { guard } from "../base/error.ts";
import { groupBy } from "../base/lists.ts";
import { layered, pick } from "../base/records.ts";
import type { Mark } from "../scene/marks.ts";
import { decorDrawing } from "../scene/record/recorder.ts";
import { mappingsOf, toPixel } from "../scene/scene.ts";
import type { Theme } from "../scene/theme.ts";
import type { AxisContext, Side } from "../trellis/options/scales.ts";
import { spaceOf } from "../trellis/panel-marks.ts";
import { type FittedSide, ticksOn } from "./axis-sides.ts";
import { isLevel } from "./bands.ts";
import type { PlacedPanel } from "./book.ts";
import { ruleMarks, type Sheet, strokeOf } from "./sheet.ts";
import { cornersOf, type Point, reachOf } from "./text/block.ts";

/** The real panels nearest a side, one in each row or column. */
export function outermost(panels: readonly PlacedPanel[], side: Side): PlacedPanel[] {
  const depth = ({ cell }: PlacedPanel): number =>
    ({ top: cell.row, bottom: -cell.row, left: cell.column, right: -cell.column })[side];
  const lines = groupBy(panels, ({ cell }) => (isLevel(side) ? cell.column : cell.row));
  return Array.from(lines.values(), (line) => line.reduce((a, b) => (depth(b) < depth(a) ? b : a)));
}

/** `standoff` is the thickness of the strips between the panels and this side's axis. */
export function drawAxes(
  sheet: Sheet,
  axis: FittedSide,
  panels: readonly PlacedPanel[],
  standoff: number,
  theme: Theme,
  custom?: (axis: AxisContext) => void,
): void {
  const hosts = new Set(axis.isEverywhere ? panels : outermost(panels, axis.side));
  const rules: Point[][] = [];
  for (const placed of custom ? panels : hosts) {
    const labelled = hosts.has(placed) && axis.isLabelled(placed.cell);
    let isDrawn = !hosts.has(placed);
    const drawDefault = (): void => {
      if (!isDrawn) drawAxis(sheet, axis, placed, labelled, standoff, rules);
      isDrawn = true;
    };
    if (!custom) drawDefault();
    else {
      const { panel, layer } = placed;
      const marks: Mark[] = [];
      const ticks = pick(ticksOn(axis.side, panel[axis.scale.name]), ["ticks", "labels"]);
      const context = {
        ...decorDrawing(spaceOf(panel), theme, marks),
        ...ticks,
        side: axis.side,
        packet: panel.packet,
        labelled,
        drawDefault,
      };
      guard(
        () => `The axis function failed on the ${axis.side} of packet ${panel.packet}`,
        () => custom(context),
      );
      sheet.add({ ...layer, clip: false, marks });
    }
  }
  sheet.draw(ruleMarks(rules, strokeOf(layered(theme.axisLine, pick(axis.scale.options, ["col", "alpha"])))));
}

function drawAxis(
  sheet: Sheet,
  fitted: FittedSide,
  { panel, layer }: PlacedPanel,
  isLabelled: boolean,
  standoff: number,
  rules: Point[][],
): void {
  const { side, scale, labels } = fitted;
  const { box } = layer;
  const axis = panel[scale.name];
  const mapping = mappingsOf(layer)[scale.name];
  const edge = { bottom: box.y + box.height, top: box.y, left: box.x, right: box.x + box.width }[side];
  const sign = side === "top" || side === "left" ? -1 : 1;
  const pointAt = (tick: number, out: number): Point =>
    isLevel(side) ? [toPixel(mapping, tick), edge + sign * out] : [edge + sign * out, toPixel(mapping, tick)];

  const own = ticksOn(side, axis);
  const blocks = labels?.blocks[fitted.axes.get(axis)!] ?? [];
  // Where categories have lost their labels, a short tick shows which ones the rest belong to.
  const isSparse = axis.kind === "category" && labels?.isThinned === true;
  const length = fitted.tickLength(isLabelled) || (isSparse && isLabelled ? 3 : 0);
  const base = length > 0 ? standoff : 0;
  if (length !== 0) {
    own.ticks.forEach(
      (tick, i) => (!isSparse || blocks[i]) && rules.push([pointAt(tick, base), pointAt(tick, base + length)]),
    );
    if (own === axis)
      for (const tick of axis.minorTicks) rules.push([pointAt(tick, base), pointAt(tick, base + length / 2)]);
  }
  if (!isLabelled || !labels) return;
  const { anchor, angle, outward } = labels.stance;
  blocks.forEach((block, i) => {
    if (!block) return;
    const [near] = reachOf(cornersOf(block, anchor, angle), outward);
    const at = pointAt(own.ticks[i], standoff + fitted.labelOffset - near);
    sheet.write({ role: axis.kind === "category" ? "category" : "tick", block, at, anchor, angle });
  });
}
