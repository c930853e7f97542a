import { expect, test } from "vitest";
import type { TextColumn } from "../../src/data/column.ts";
import { toColumn, valuesOf } from "../../src/data/columns.ts";
import { factor } from "../../src/data/factor.ts";
import { describeText, toTable } from "../../src/data/table.ts";
import { failure } from "../formula/scope.ts";

const read = (input: unknown) => Array.from<unknown>(valuesOf(toColumn(input, "x")));

test("a row may lack a key", () => {
  const table = toTable([{ x: 1 }, { x: 2, y: 5 }]);
  expect([table.rowCount, table.names]).toEqual([2, ["x", "y"]]);
  expect(table.column("y")).toEqual({ kind: "number", values: Float64Array.of(NaN, 5) });
});

test("a column is converted once, and only if it is used", () => {
  const table = toTable([{ x: 1, nested: {} }]);
  expect(table.column("x")).toBe(table.column("x"));
  expect(failure(() => table.column("nested")).message).toMatch(/"nested" holds an object in row 0/);
});

test("inherited names are no columns, unless the data have them", () => {
  for (const data of [[{ x: 1 }], { x: [1] }]) {
    expect(["constructor", "__proto__"].map(toTable(data).has)).toEqual([false, false]);
  }
  const table = toTable(JSON.parse('[{ "__proto__": 1, "constructor": "a" }, {}]'));
  expect(valuesOf(table.column("__proto__"))).toEqual(Float64Array.of(1, NaN));
  expect(valuesOf(table.column("constructor"))).toEqual(["a", null]);
});

test.each([
  [[], "no-rows", /no rows/],
  [{}, "no-rows", /no rows/],
  [{ x: [] }, "no-rows", /no rows/],
  [{ x: [1, 2], y: [1] }, "bad-data", /"x" has 2 values and "y" has 1 value/],
  [{ x: 5 }, "bad-data", /"x" must be an array/],
  [[{ x: 1 }, null], "bad-data", /Row 1/],
  [[[1, 2]], "bad-data", /Row 0/],
  ["data.csv", "bad-data", /"data.csv"/],
  [undefined, "bad-data", /undefined/],
  [Promise.resolve([]), "bad-data", /Await/],
])("%j is refused as %s", (data, code, message) => {
  expect(failure(() => toTable(data))).toMatchObject({ code, message: expect.stringMatching(message) });
});

test("null, undefined, NaN and invalid dates are missing in a column of any kind", () => {
  const missing = [null, undefined, NaN, new Date(NaN)];
  expect(read([...missing, 1n, 2])).toEqual([NaN, NaN, NaN, NaN, 1, 2]);
  for (const value of ["", false, new Date(0)])
    expect(read([value, ...missing])).toEqual([value, null, null, null, null]);
});

test("typed arrays of any kind are numbers", () => {
  for (const input of [Uint8Array.of(1, 2), Float32Array.of(1, 2), BigInt64Array.of(1n, 2n)])
    expect(read(input)).toEqual([1, 2]);
});

test("numbers with a stray word are marked as mixed, and the word is found", () => {
  const column = toColumn([1, null, "n/a", 4], "x") as TextColumn;
  expect(column).toEqual({ kind: "text", values: ["1", null, "n/a", "4"], mixed: true });
  expect(describeText(column)).toBe('text, such as "n/a" in row 2');
  expect(describeText({ kind: "text", values: [null, "1.5"] })).toBe('numbers written as text, such as "1.5" in row 1');
});

test("booleans among numbers are 0 and 1, but numbers among dates are refused", () => {
  expect(read([true, 2, null])).toEqual([1, 2, NaN]);
  expect(failure(() => read([new Date(0), 5])).message).toMatch(/dates, but also 5 in row 1/);
});

test("valuesOf picks rows, and gives a factor's labels", () => {
  expect(valuesOf(factor(["b", null, "a"]), [2, 1])).toEqual(["a", null]);
  expect(valuesOf(toColumn([5, 6, 7], "x"), Uint32Array.of(2, 2))).toEqual(Float64Array.of(7, 7));
});
