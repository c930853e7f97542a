import * as arrow from "apache-arrow";
import { expect, test } from "vitest";
import { valuesOf } from "../../src/data/columns.ts";
import { toTable } from "../../src/data/table.ts";
import { failure } from "../formula/scope.ts";

const tableOf = (values: unknown[], type: arrow.DataType) =>
  new arrow.Table({ v: arrow.vectorFromArray(values, type) });
const read = (table: unknown) => Array.from<unknown>(valuesOf(toTable(table).column("v")));
const dictionary = () => new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32());
const day = new Date("2024-03-01");

test.each<[arrow.DataType, unknown[], unknown[]]>([
  [new arrow.Float64(), [1.5, null], [1.5, NaN]],
  [new arrow.Float16(), [1.5, 2], [1.5, 2]],
  [new arrow.Int32(), [1, -2], [1, -2]],
  [new arrow.Int64(), [1n, -2n], [1, -2]],
  [new arrow.Int64(), [null, 2n ** 40n], [NaN, 2 ** 40]],
  [new arrow.Bool(), [true, null], [true, null]],
  [new arrow.Utf8(), ["a", null], ["a", null]],
  [new arrow.DateDay(), [day, null], [day, null]],
  [new arrow.TimestampSecond(), [+day, null], [day, null]],
  [new arrow.TimestampNanosecond(), [+day, null], [day, null]],
  [new arrow.TimeMillisecond(), [1500], [1.5]],
  [new arrow.Null(), [null], [NaN]],
])("a column of %s is read", (type, values, expected) => {
  expect(read(tableOf(values, type))).toEqual(expected);
});

test("decimals keep their scale and sign", () => {
  const data = Uint32Array.of(12345, 0, 0, 0, -150, -1, -1, -1, 0, 1, 0, 0);
  const v = arrow.makeVector(arrow.makeData({ type: new arrow.Decimal(2, 20, 128), length: 3, data }));
  expect(read(new arrow.Table({ v }))).toEqual([123.45, -1.5, 42949672.96]);
});

test("dictionaries are factors in their own order, across chunks and slices", () => {
  const table = tableOf(["x", "lo", null, "hi"], dictionary())
    .concat(tableOf(["mid", "lo"], dictionary()))
    .slice(1);
  expect(toTable(table).column("v")).toMatchObject({ kind: "factor", levels: ["x", "lo", "hi", "mid"] });
  expect(read(table)).toEqual(["lo", null, "hi", "mid", "lo"]);
});

test("numbers run across chunks and slices", () => {
  const chunk = tableOf([1, 2, 3], new arrow.Float64());
  expect(read(chunk.concat(chunk).slice(2, 5))).toEqual([3, 1, 2]);
});

test("a vector serves as a column, and a table's rows as rows", () => {
  const table = tableOf([1, 2], new arrow.Int32());
  expect(read({ v: table.getChild("v") })).toEqual([1, 2]);
  expect(read(table.toArray())).toEqual([1, 2]);
});

test("a nested column is refused", () => {
  const list = new arrow.List(new arrow.Field("item", new arrow.Int32()));
  expect(failure(() => read(tableOf([[1]], list))).code).toBe("bad-data");
});
