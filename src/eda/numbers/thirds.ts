// Tukey's resistant methods cut the points into three batches along x.
import { TrellisError } from "../../base/error.ts";
import { count } from "../../base/wording.ts";
import { type Pairs, sortedByX } from "../../panels/support/rows.ts";

export type Thirds = readonly [Pairs, Pairs, Pairs];

/**
 * The thirds divide the distinct x values, so ties stay together. One value left over goes to the middle third, and two
 * to the outer ones. `null` if there are fewer than three.
 */
export function thirdsOf(points: Pairs): Thirds | null {
  const { x, y } = sortedByX(points);
  const starts = [...x.keys()].filter((i) => x[i] !== x[i - 1]);
  if (starts.length < 3) return null;
  const outer = Math.floor((starts.length + 1) / 3);
  const [first, second] = [starts[outer], starts[starts.length - outer]];
  const part = (from: number, to?: number): Pairs => ({ x: x.subarray(from, to), y: y.subarray(from, to) });
  return [part(0, first), part(first, second), part(second)];
}

export function requireThirds(points: Pairs, owner: string): Thirds {
  const thirds = thirdsOf(points);
  if (thirds) return thirds;
  const distinct = new Set(sortedByX(points).x).size;
  throw new TrellisError(
    "bad-data",
    `${owner} needs three distinct x values, and there ${distinct === 1 ? "is" : "are"} ${count(distinct, "value")}. Give it more data.`,
  );
}
