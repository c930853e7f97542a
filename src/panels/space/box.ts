// The three far walls of the box, ruled at the ticks. The near ones are left open, so that nothing crosses the data.
import type { Drawing } from "../../scene/drawing.ts";
import type { LineStyle } from "../../scene/style.ts";
import type { PanelContext } from "../../trellis/context.ts";
import { drawAxes } from "./axes.ts";
import { shareOf, vector, type Vector, type View, viewOf } from "./view.ts";

export function drawBox(p: PanelContext): void {
  const view = viewOf(p, "The box");
  const { grid = true, parBox } = p.options as { grid?: boolean; parBox?: LineStyle };
  const walls = [0, 1, 2].flatMap((axis) =>
    [0, 1].filter((side) => (side === 0 ? view.eye[axis] > 0 : view.eye[axis] < 1)).map((side) => ({ axis, side })),
  );
  /** A place on a wall, by its shares of the two axes that follow the wall's own. */
  const on = ({ axis, side }: (typeof walls)[number], u: number, v: number): Vector =>
    vector((k) => [side, u, v][(k - axis + 3) % 3]);

  const rules = walls.flatMap((wall) => {
    const [across, up] = [1, 2]
      .map((step) => view.axes[(wall.axis + step) % 3])
      .map((axis) => axis.ticks.map((tick) => shareOf(axis, tick)));
    return [...across.map((u) => [on(wall, u, 0), on(wall, u, 1)]), ...up.map((v) => [on(wall, 0, v), on(wall, 1, v)])];
  });
  if (grid) drawPaths(p, view, rules, p.theme.referenceLine);
  const outlines = walls.map((wall) => [
    on(wall, 0, 0),
    on(wall, 1, 0),
    on(wall, 1, 1),
    on(wall, 0, 1),
    on(wall, 0, 0),
  ]);
  drawPaths(p, view, outlines, { ...p.theme.axisLine, ...parBox });
  p.atSize((drawing) => drawAxes(drawing, view, p.options));
}

function drawPaths(drawing: Drawing, { seen }: View, paths: readonly (readonly Vector[])[], style: LineStyle): void {
  const points = paths.flatMap((path) => [...path.map(seen), [NaN, NaN]]);
  drawing.lines(
    points.map(([x]) => x),
    points.map(([, y]) => y),
    { lty: 1, alpha: 1, ...style, units: "panel" },
  );
}
