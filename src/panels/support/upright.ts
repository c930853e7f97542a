// A panel function is written once, upright, and drawn on its side by swapping x and y.
import type { PacketData, PanelContext, PrepanelResult } from "../../trellis/context.ts";

export type Upright = Pick<
  PanelContext,
  "x" | "y" | "xlim" | "ylim" | "axes" | "points" | "lines" | "polygon" | "segments" | "arrows" | "rect" | "text"
>;

/** With `horizontal`, a view of `p` whose `x` is the panel's y axis. */
export function upright(p: PanelContext, horizontal: boolean = false): Upright {
  if (!horizontal) return p;
  return {
    x: p.y,
    y: p.x,
    xlim: p.ylim,
    ylim: p.xlim,
    axes: { x: p.axes.y, y: p.axes.x },
    points: (x, y, style) => p.points(y, x, style),
    lines: (x, y, style) => p.lines(y, x, style),
    polygon: (x, y, style) => p.polygon(y, x, style),
    segments: (x0, y0, x1, y1, style) => p.segments(y0, x0, y1, x1, style),
    arrows: (x0, y0, x1, y1, style) => p.arrows(y0, x0, y1, x1, style),
    rect: (x0, y0, x1, y1, style) => p.rect(y0, x0, y1, x1, style),
    text: (x, y, labels, style) => p.text(y, x, labels, style),
  };
}

export function uprightData(
  { x, y, axes }: PacketData,
  horizontal: boolean = false,
): Pick<PacketData, "x" | "y" | "axes"> {
  return horizontal ? { x: y, y: x, axes: { x: axes.y, y: axes.x } } : { x, y, axes };
}

/** An upright prepanel's result, turned back. */
export function turned({ xlim, ylim, dx, dy }: PrepanelResult, horizontal: boolean = false): PrepanelResult {
  return horizontal ? { xlim: ylim, ylim: xlim, dx: dy, dy: dx } : { xlim, ylim, dx, dy };
}
