// An axis that all panels share and that no prepanel function has a say in: z, or a variable of a matrix of plots.
import type { Limits } from "../../scene/scene.ts";
import { extent } from "../../stats/summary.ts";
import { type Axis, axisOf } from "./axis.ts";
import { limitsOf } from "./limits.ts";
import type { Scale } from "./scale.ts";
import { sharesOf } from "./shares.ts";

/** It spans `range`, which is by default that of its variable, with about so many `intervals` between its ticks. */
export function loneAxis(scale: Scale, intervals: number, range: Limits | null = rangeOf(scale)): Axis {
  const [share] = sharesOf({ ...scale, relation: "same" }, [{ packet: NO_PACKET, cell: null }]);
  const [limits] = limitsOf(scale, [share], [{ range, reversed: false }]);
  return axisOf(scale, share, limits, intervals, {});
}

const NO_PACKET = { index: 0, levels: [], cases: /* @__PURE__ */ new Uint32Array(), n: 0 };

function rangeOf({ variable, axis }: Scale): Limits | null {
  if (!variable || variable.column.kind === "factor") return null;
  return extent(axis.log ? variable.column.values.map(axis.position) : variable.column.values);
}
