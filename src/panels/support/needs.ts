// Pieces of prepanel functions.
import { joined } from "../../base/lists.ts";
import { extent } from "../../stats/summary.ts";
import type { PacketData, PrepanelResult } from "../../trellis/context.ts";
import { type Pairs, stepsOf } from "./rows.ts";

/** The range of several lists together. */
export function rangeOf(...lists: readonly ArrayLike<number>[]): [number, number] | null {
  return extent(lists.flatMap((list) => extent(list) ?? []));
}

/** Steps can be costly, and only banking needs them. */
export function isBanked(p: PacketData): boolean {
  return p.options.aspect === "xy";
}

export function stepsAlong(curves: readonly Pairs[]): PrepanelResult {
  return {
    dx: joined(
      Float64Array,
      curves.map(({ x }) => stepsOf(x)),
    ),
    dy: joined(
      Float64Array,
      curves.map(({ y }) => stepsOf(y)),
    ),
  };
}

/** Room for some curves, and for `data` if given, banked by the curves' steps. */
export function roomFor(curves: readonly Pairs[], data?: Pairs): PrepanelResult {
  const all = data ? [...curves, data] : curves;
  const span = (name: keyof Pairs): [number, number] | null => extent(all.flatMap((each) => extent(each[name]) ?? []));
  return { xlim: span("x"), ylim: span("y"), ...stepsAlong(curves) };
}
