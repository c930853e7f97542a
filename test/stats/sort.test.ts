import { describe, expect, test } from "vitest";
import { selectRanks } from "../../src/stats/select.ts";
import { order, sortedFinite, sortedPairs } from "../../src/stats/sort.ts";
import { normals } from "./support.ts";

const shapes: Record<string, (z: number, i: number) => number> = {
  normal: (z) => z,
  "heavily tied": (z) => Math.round(z) + 10,
  constant: () => 3,
  descending: (_, i) => 1e4 - i,
  "organ-pipe": (_, i) => Math.abs(i - 2500),
  "wildly skewed": (z) => Math.exp(150 * z),
  "nearly overflowing": (z) => Math.tanh(z) * Number.MAX_VALUE,
  subnormal: (z) => Math.round(Math.abs(z) * 50) * Number.MIN_VALUE,
  "date-like": (z) => 1.7e12 + Math.round(z * 1000),
};

describe.each(Object.entries(shapes))("%s values", (_, shape) => {
  const values = normals(5000).map(shape);
  const sorted = values.slice().sort();

  test("are sorted as the built-in sort does it", () => {
    expect(sortedFinite(values)).toEqual(sorted);
  });

  test("are ordered with ties left as they were", () => {
    expect([...order(values)]).toEqual([...values.keys()].sort((a, b) => values[a] - values[b]));
  });

  test("give the same order statistics by selection", () => {
    const ranks = [0, 1, 1250, 2499, 2500, 4999];
    expect(selectRanks(values.slice(), ranks)).toEqual(ranks.map((rank) => sorted[rank]));
  });
});

test("sorting drops NaN and infinities, and leaves its input alone", () => {
  const values = Float64Array.of(3, NaN, -Infinity, 1, Infinity);
  expect([...sortedFinite(values)]).toEqual([1, 3]);
  expect([...values]).toEqual([3, NaN, -Infinity, 1, Infinity]);
});

test("ordering puts infinities at the ends and NaN last", () => {
  expect([...order([NaN, Infinity, 2, -Infinity, NaN, 1, Infinity])]).toEqual([3, 5, 2, 1, 6, 0, 4]);
});

test("no values, one value and sorted values keep their order", () => {
  expect([[], [NaN], [1, 1, 2]].map((values) => [...order(values)])).toEqual([[], [0], [0, 1, 2]]);
});

test("pairs are sorted by x, without those that are not finite", () => {
  const { x, y, rows } = sortedPairs([3, 1, NaN, 2], [30, 10, 5, Infinity]);
  expect([[...x], [...y], [...rows]]).toEqual([
    [1, 3],
    [10, 30],
    [1, 0],
  ]);
});
