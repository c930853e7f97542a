// Bars rise from an origin, which a log axis may not be able to show.
import { extent } from "../../stats/summary.ts";
import type { AxisScale } from "../../trellis/context.ts";
import type { Upright } from "./upright.ts";

/** The coordinate of a bar's foot: on a log axis, 0 is the panel's edge. */
export function baseOf({ axes, ylim }: Pick<Upright, "axes" | "ylim">, value: number): number {
  return axes.y.log && value <= 0 ? Math.min(...ylim) : axes.y.position(value);
}

/** The coordinates spanned by some heights, in original units, and by the origin that they rise from. */
export function heightRange(
  axis: AxisScale,
  heights: readonly ArrayLike<number>[],
  origin: number,
): [number, number] | null {
  const ends = heights.flatMap((own) => extent(Float64Array.from(own, axis.position)) ?? []);
  return ends.length > 0 ? extent([...ends, axis.position(origin)]) : null;
}
