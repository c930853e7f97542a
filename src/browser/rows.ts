// Works out which row of the data each item of a drawing call stands for, so that panel functions need not say.
import { gather, groupBy } from "../base/lists.ts";
import type { Call } from "../scene/marks.ts";
import { order } from "../stats/sort.ts";
import type { PacketData } from "../trellis/context.ts";
import { allCases } from "../trellis/split/partition.ts";

type Rows = Pick<PacketData, "x" | "y" | "subscripts">;

const AXES = ["x", "y"] as const;
/** Looking values up one by one is kept for the few points that a panel singles out. */
const MOST_LOOKED_UP = 20_000;

/** A row for each point or ring, with -1 for none, or `null` if the call does not draw rows. */
export function rowsBehind(call: Call, data: Rows): ArrayLike<number> | null {
  const { kind, rows, items, x } = call;
  const count = items ? items[items.length - 1] + 1 || 0 : x.length;
  if (rows !== undefined) {
    if (typeof rows !== "function") return rows;
    return new Int32Array(count).map((_, i) => rows(i));
  }
  if (kind === "cells" || kind === "polygons") return null;
  if (kind === "rects") return items!.length === data.x.length && surrounds(call, data) ? data.subscripts : null;

  const same = AXES.filter((axis) => areEqual(call[axis], data[axis]));
  if (same.length === 2) return data.subscripts;
  const sorted = reordered(call, data, same);
  if (sorted) return sorted;
  // With a point for each row, some coordinate has been worked out from the data, as by jitter or a projection.
  if (x.length === data.x.length && (same.length > 0 || (kind === "points" && x.length > 1))) return data.subscripts;
  return kind === "points" && x.length <= MOST_LOOKED_UP ? lookedUp(call, data) : null;
}

function areEqual(a: Float64Array, b: Float64Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !(Number.isNaN(a[i]) && Number.isNaN(b[i]))) return false;
  return true;
}

/** Whether each rectangle reaches its own row's x or its y. */
function surrounds({ items, ...call }: Call, data: Rows): boolean {
  return AXES.some((axis) =>
    items!.every(
      (item, ring) => (call[axis][5 * ring] - data[axis][item]) * (call[axis][5 * ring + 2] - data[axis][item]) <= 0,
    ),
  );
}

/** The rows of a call that draws the same values in another order, as a Q-Q plot does. */
function reordered(call: Call, data: Rows, same: readonly string[]): Int32Array | null {
  const present = allCases(data.x.length).filter((i) => !Number.isNaN(data.x[i]) || !Number.isNaN(data.y[i]));
  if (present.length !== call.x.length) return null;
  const own = { x: gather(data.x, present), y: gather(data.y, present) };
  const shared = AXES.filter((axis) => mayBeSameValues(call[axis], own[axis]));
  if (shared.every((axis) => same.includes(axis))) return null;

  const [drawn, given] = [call, own].map((pairs) =>
    shared.reduce<ArrayLike<number>>(
      (ranks, axis) => gather(ranks, order(gather(pairs[axis], ranks))),
      allCases(present.length),
    ),
  );
  if (!shared.every((axis) => areEqual(gather(call[axis], drawn), gather(own[axis], given)))) return null;
  const [rows, { subscripts }] = [new Int32Array(present.length), data];
  for (let i = 0; i < rows.length; i++) rows[drawn[i]] = subscripts[present[given[i]]];
  return rows;
}

/** A quick test, by a sum of their bits, which their order cannot change. */
function mayBeSameValues(a: Float64Array, b: Float64Array): boolean {
  const [first, second] = [a, b].map((values) =>
    new Int32Array(values.map((value) => value + 0).buffer).reduce((sum, word) => (sum + word) | 0, 0),
  );
  return first === second && !a.every(Number.isNaN);
}

/** The rows of a call that draws some of the points, if every one of its points is a row's. */
function lookedUp(call: Call, data: Rows): Int32Array | null {
  const wanted = new Set(call.x);
  const near = allCases(data.x.length).filter((i) => wanted.has(data.x[i]));
  const byValue = groupBy(near, (i) => `${data.x[i]} ${data.y[i]}`);
  const rows = new Int32Array(call.x.length).fill(-1);
  for (let i = 0; i < rows.length; i++) {
    if (Number.isNaN(call.x[i] + call.y[i])) continue;
    const found = byValue.get(`${call.x[i]} ${call.y[i]}`)?.shift();
    if (found === undefined) return null;
    rows[i] = data.subscripts[found];
  }
  return rows;
}
