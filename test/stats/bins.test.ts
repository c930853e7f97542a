// Expected values are from R 4.2.2.
import { expect, test } from "vitest";
import { binCounts, evenBreaks, histogramBreaks } from "../../src/stats/bins.ts";
import { hp, normals } from "./support.ts";

test.each([
  ["sturges", [50, 100, 150, 200, 250, 300, 350], [9, 10, 6, 5, 1, 1]],
  ["scott", [0, 100, 200, 300, 400], [9, 16, 6, 1]],
  ["fd", [50, 100, 150, 200, 250, 300, 350], [9, 10, 6, 5, 1, 1]],
  [3, [0, 100, 200, 300, 400], [9, 16, 6, 1]],
] as const)("breaks and counts by the rule %s agree with R", (rule, breaks, counts) => {
  expect(histogramBreaks(hp, rule)).toEqual(breaks);
  expect([...binCounts(hp, breaks).counts]).toEqual(counts);
});

test("breaks are exact decimals, and rounding adds no empty bin", () => {
  expect(histogramBreaks([0, 0.1 + 0.2], 3)).toEqual([0, 0.1, 0.2, 0.3]);
});

test("equal values get one bin about them, and no values get none", () => {
  expect([histogramBreaks([40, 40], "fd"), histogramBreaks([NaN], 5)]).toEqual([[39.5, 40.5], []]);
});

test("a far outlier does not make millions of bins", () => {
  expect(histogramBreaks([...normals(100), 1e12], "fd").length).toBeLessThan(15_000);
});

test("even breaks end exactly where they are asked to", () => {
  expect(evenBreaks(1, 2, 4)).toEqual([1, 1.25, 1.5, 1.75, 2]);
  expect(evenBreaks(0.1, 0.7, 7).at(-1)).toBe(0.7);
});

test("a value on a break goes to the bin that is closed there, and the outermost breaks are held", () => {
  expect([...binCounts([0, 1, 5], [0, 1, 5]).counts]).toEqual([2, 1]);
  expect([...binCounts([0, 1, 5], [0, 1, 5], { right: false }).counts]).toEqual([1, 2]);
});

test("a value that misses a break only by rounding counts as on it", () => {
  expect([...binCounts([0.1 + 0.2], [0, 0.3, 0.6]).counts]).toEqual([1, 0]);
});

test("dates on a break follow the same rule, though the tolerance is lost in their size", () => {
  const times = [1.7e12, 1.7e12 + 1, 1.7e12 + 2];
  expect([...binCounts(times, times).counts]).toEqual([2, 1]);
  expect([...binCounts(times, times, { right: false }).counts]).toEqual([1, 2]);
});

test("finite values beyond the breaks are counted apart", () => {
  expect(binCounts([-1, 0.5, 2, NaN, Infinity], [0, 1])).toEqual({ counts: Float64Array.of(1), outside: 2 });
});
