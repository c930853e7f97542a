import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import * as flechette from "@uwdata/flechette";
import * as arrow from "apache-arrow";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import lz4 from "lz4js";
import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { xyplot } from "trellis-graphics";
import { readTable } from "trellis-graphics/io";
import { unpackLZ4 } from "../../src/io/formats/lz4.ts";
import { bytesOf, plain, read, readWarned } from "./support.ts";

const TABLE = { g: ["a", null, "b"], y: [1.5, 2, null], day: ["2024-01-31", "2024-02-01T06:30:00", null] };
const DAYS = [new Date("2024-01-31"), new Date("2024-02-01T06:30Z"), null];
const ROWS = [0, 1, 2].map((i) => ({ g: TABLE.g[i], y: TABLE.y[i], day: DAYS[i] }));
const json = JSON.stringify;

describe("JSON", () => {
  const columns = { ...TABLE, day: DAYS };
  const lines = ROWS.map((row) => json(row)).join("\r\n");

  test.each<[string, string | Uint8Array]>([
    ["rows", json(ROWS, null, 2)],
    ["rows that lack keys", json(ROWS, (_, value) => value ?? undefined)],
    ["columns", json(columns)],
    ["rows in an envelope", json({ count: 3, tags: ["x"], results: ROWS })],
    ["lists under a header", json([Object.keys(TABLE), ...ROWS.map(Object.values)])],
    [
      "pandas's columns",
      json(Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, { ...values }]))),
    ],
    ["pandas's split", json({ columns: Object.keys(TABLE), index: [0, 1, 2], data: ROWS.map(Object.values) })],
    ["Python's NaN, with a last comma", json(ROWS).replace('"y":null', '"y":NaN').replace(/]$/, ",]")],
    ["numbers in quotes", json(ROWS).replace("1.5", '"1.5"')],
    ["named columns and rows", json({ columns: Object.keys(TABLE), rows: ROWS.map(Object.values) })],
    ["data beside links", json({ data: ROWS, links: [{ next: 2 }] })],
    ["lines", `${lines}\n\n`],
    ["gzipped lines with a byte-order mark", gzipSync(`\ufeff${lines}`)],
  ])("is read as %s", async (_, content) => expect(await read(content)).toEqual(TABLE));

  test("keeps the names of rows, whichever way round they are written", async () => {
    const table = { "row.names": ["p", "q"], g: ["a", "b"], y: [1, 2] };
    expect(await read('{"g":{"p":"a","q":"b"},"y":{"p":1,"q":2}}')).toEqual(table);
    expect(await read('{"p":{"g":"a","y":1},"q":{"g":"b","y":2}}')).toEqual(table);
  });

  test("joins nested keys with dots, and keeps codes as text", async () => {
    expect(await read('[{"a":{"b":1},"zip":"007","ok":true}]')).toEqual({ "a.b": [1], zip: ["007"], ok: [true] });
  });

  test.each([
    ['{"x":1}\n{"x":2}\n{"x":', /not valid JSON on line 3/],
    ['[\n{"x":1},\n{"x" 2}]', /not valid JSON on line 3/],
    ['[{"x":1},{"x":"oops"},{"x":3}]', /"oops" on record 2/],
    ['[{"x":1},5]', /record 2 is 5/],
    ['{"x":[1,2],"y":[1]}', /equal length/],
    ['{"a":[{"x":1}],"b":[{"x":2}]}', /several tables/],
    ["[]", /no rows/],
  ])("%j is refused", (text, message) => expect(read(text)).rejects.toThrow(message));
});

describe("a workbook", () => {
  const dated = (value: unknown) => (value instanceof Date ? { value, format: "yyyy-mm-dd hh:mm" } : value);
  const data = [Object.keys(TABLE), ...ROWS.map((row) => Object.values(row).map(dated))];
  const workbook = (sheets: Record<string, any>) =>
    writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
  function edited(bytes: Uint8Array, change: (xml: string) => string) {
    const files = unzipSync(bytes);
    return zipSync({ ...files, "xl/workbook.xml": strToU8(change(strFromU8(files["xl/workbook.xml"]))) });
  }

  test("is read below its title, from the first sheet that holds a table", async () => {
    expect(await read(await workbook({ Cover: [["Trial"]], Data: [["Yields"], [], ...data] }))).toEqual(TABLE);
  });

  test("names its other sheets, and gives the one asked for", async () => {
    const bytes = await workbook({
      One: data,
      Two: [
        ["x", "y"],
        [1, 2],
      ],
    });
    expect((await readWarned(bytes)).warnings).toEqual([expect.stringContaining('sheet: "Two"')]);
    for (const sheet of ["Two", 1]) expect(await read(bytes, { sheet })).toEqual({ x: [1], y: [2] });
    await expect(read(bytes, { sheet: "Three" })).rejects.toThrow('It has "One" and "Two"');
    expect(await read(edited(bytes, (xml) => xml.replace("<sheet ", '<sheet state="hidden" ')))).toEqual({
      x: [1],
      y: [2],
    });
  });

  test.each(["1", "true"])("may count its days from 1904, by date1904=%s", async (flag) => {
    const mark = (xml: string) =>
      xml.replace(/<workbookPr[^>]*>/, "").replace("<sheets", `<workbookPr date1904="${flag}"/><sheets`);
    expect((await read(edited(await workbook({ Data: data }), mark))).day[0]).toBe("2028-02-01");
  });

  test("reports a stray word by its row", async () => {
    await expect(read(await workbook({ Data: [["x"], [1], [], ["oops"], [3]] }))).rejects.toThrow('"oops" on row 4');
  });

  test("repeats a merged cell, and does not wrap a duration", async () => {
    const hours = (n: number) => ({ value: n / 24, format: "[h]:mm:ss" });
    const rows = [
      ["g", "t"],
      [{ value: "a", rowSpan: 2 }, hours(30)],
      [null, hours(0.5)],
    ];
    expect(await read(await workbook({ Data: rows }))).toEqual({ g: ["a", "a"], t: ["30:00:00", "00:30:00"] });
  });

  test("is not just any zip archive", async () => {
    await expect(read(zipSync({ "a.csv": bytesOf("x\n1") }))).rejects.toThrow("no xlsx workbook");
  });
});

describe("Parquet", () => {
  const columnData = [
    { name: "g", data: TABLE.g },
    { name: "y", data: TABLE.y },
    { name: "day", data: DAYS },
  ];
  const parquet = (columns: any = columnData) =>
    new Uint8Array(parquetWriteBuffer({ columnData: columns, rowGroupSize: 2 }));

  test("is read across its row groups, gzipped or not", async () => {
    expect(await read(parquet())).toEqual(TABLE);
    expect(await read(gzipSync(parquet()), { columns: ["y"] })).toEqual({ y: TABLE.y });
  });

  test("keeps its types unless others are given", async () => {
    const bytes = parquet([
      { name: "code", data: ["1", "2"] },
      { name: "n", data: [5n, -999n] },
    ]);
    expect(await read(bytes)).toEqual({ code: ["1", "2"], n: [5, -999] });
    expect(await read(bytes, { types: { code: "number" }, missing: ["-999"] })).toEqual({ code: [1, 2], n: [5, null] });
  });

  test("says when it is cut short", () => expect(read(parquet().subarray(0, 60))).rejects.toThrow("as Parquet"));
});

describe("Arrow", () => {
  const batch = (rows: typeof ROWS) =>
    new arrow.Table({
      g: arrow.vectorFromArray(
        rows.map(({ g }) => g),
        dictionary,
      ),
      y: arrow.vectorFromArray(
        rows.map(({ y }) => y),
        new arrow.Float64(),
      ),
      day: arrow.vectorFromArray(
        rows.map(({ day }) => day),
        new arrow.TimestampMicrosecond(),
      ),
    });
  const dictionary = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32());

  test.each(["file", "stream"] as const)("is read in its %s format, with dictionaries as factors", async (format) => {
    const whole = batch(ROWS);
    const table = await readTable(arrow.tableToIPC(whole.slice(0, 2).concat(whole.slice(2)), format));
    expect(plain(table)).toEqual(TABLE);
    expect(table.g).toMatchObject({ kind: "factor", levels: ["a", "b"] });
  });

  test("is read when its buffers are packed, as Feather's are", async () => {
    const { CompressionType, setCompressionCodec, tableFromArrays, tableToIPC } = flechette;
    setCompressionCodec(CompressionType.LZ4_FRAME, {
      encode: (bytes) => lz4.compress(bytes),
      decode: (bytes) => bytes,
    });
    const x = Array.from({ length: 30_000 }, (_, i) => (i % 7) + 0.5);
    const bytes = tableToIPC(tableFromArrays({ x }), { codec: CompressionType.LZ4_FRAME, format: "file" })!;
    expect(bytes.length).toBeLessThan(24_000);
    expect(await read(bytes)).toEqual({ x });
    await expect(read(bytes, { maxBytes: 100_000 })).rejects.toMatchObject({ code: "limit" });
  });

  test("has LZ4 frames whose blocks are stored as they are", () => {
    const bytes = Uint8Array.of(3, 1, 4, 1, 5);
    expect(unpackLZ4(lz4.compress(bytes), 5)).toEqual(bytes);
  });

  test("leaves out lists, and says so", async () => {
    const bytes = arrow.tableToIPC(arrow.tableFromArrays({ x: [1, 2], list: [[1], [2]] }));
    expect(await readWarned(bytes)).toEqual({ columns: { x: [1, 2] }, warnings: [expect.stringContaining('"list"')] });
  });

  test("from Flechette goes straight into a display, with its nulls", () => {
    const table = flechette.tableFromArrays({ x: [1, 2, 3], g: ["a", null, "b"] });
    expect(xyplot("x ~ x | g", table).warnings).toEqual(["Left out 1 row where g is missing."]);
  });
});

describe("a source", () => {
  const folder = mkdtempSync(join(tmpdir(), "trellis-io-"));
  const path = join(folder, "data (copy).CSV");
  writeFileSync(path, "x\n1\n2");

  test("is a path, a URL, a buffer or a blob", async () => {
    for (const source of [path, pathToFileURL(path), bytesOf("x\n1\n2").buffer, new Blob(["x\n1\n2"])])
      expect(await readTable(source)).toEqual({ x: Float64Array.of(1, 2) });
  });

  test.each<[any, any, RegExp]>([
    [join(folder, "absent.csv"), {}, /no such file/],
    [folder, {}, /is a folder/],
    ["x,y\n1,2", {}, /a string is a path/],
    [5, {}, /takes a path/],
    [path, { delimeter: ";" }, /Did you mean "delimiter"/],
    [path, { sheet: "One" }, /sheet does not apply/],
    [path, { columns: ["X"] }, /Did you mean "x"/],
    [gzipSync("x\n1\n2").subarray(0, 15), {}, /cut short/],
  ])("that is wrong is refused (%#)", (source, options, message) =>
    expect(readTable(source, options)).rejects.toThrow(message),
  );

  test("past the limit is refused, by its size or its unzipped size", async () => {
    const text = `x\n${"1\n".repeat(100_000)}`;
    for (const content of [text, gzipSync(text), await writeWorkbook([["x"], ...Array(2000).fill([1])]).toBuffer()])
      await expect(read(content, { maxBytes: 50_000 })).rejects.toThrow(/limit of 50000 bytes.*maxBytes/);
  });

  test("that will unzip past the limit is refused long before it has", async () => {
    const member = gzipSync(`${"x".repeat(999)}\n`.repeat(10_000));
    const bomb = new Blob(Array(2000).fill(member));
    let fetched = 0;
    const { slice } = bomb;
    bomb.slice = (start, end) => ((fetched = end!), slice.call(bomb, start, end));
    await expect(readTable(bomb)).rejects.toMatchObject({ code: "limit" });
    expect(fetched).toBeLessThan(bomb.size / 20);
  });
});
