import { describe, expect, test } from "vitest";
import { xyplot } from "trellis-graphics";
import { readTable } from "trellis-graphics/io";
import { seededRandom } from "../../src/stats/random.ts";
import { bytesOf, column, read, readWarned } from "./support.ts";

describe("numbers", () => {
  test.each<[string[], (number | null)[]]>([
    [
      ["1,234.5", "12", "1,234"],
      [1234.5, 12, 1234],
    ],
    [
      ["1.234,5", "12", "1.234"],
      [1234.5, 12, 1234],
    ],
    [
      ["1,234,567", "1,234"],
      [1234567, 1234],
    ],
    [
      ["0,125", "1,234"],
      [0.125, 1.234],
    ],
    [
      ["1\u202f234,5", "1 000"],
      [1234.5, 1000],
    ],
    [
      ["1'234.5", "12,34,567"],
      [1234.5, 1234567],
    ],
    [
      ["12.5%", "7 %"],
      [12.5, 7],
    ],
    [
      ["$1,200.50", "-$3", "$-4", "($5.25)", "$(6)"],
      [1200.5, -3, -4, -5.25, -6],
    ],
    [
      ["12,50 €", "1.000 €"],
      [12.5, 1000],
    ],
    [
      ["3 kg", "4.5 kg"],
      [3, 4.5],
    ],
    [
      ["−3", "4-", "(5)", "+6", "１２"],
      [-3, -4, -5, 6, 12],
    ],
    [
      ["1e3", "1.5E-2", "2e+05", ".5", "5."],
      [1000, 0.015, 200000, 0.5, 5],
    ],
    [
      ["1,5E+03", "2,25"],
      [1500, 2.25],
    ],
    [
      ["Inf", "-inf", "1"],
      [Infinity, -Infinity, 1],
    ],
    [
      ["1", "NA", "N/A", "", "nan", "#N/A", "-", "null", "None", "."],
      [1, ...Array(9).fill(null)],
    ],
  ])("%j are read", async (cells, values) => expect(await column(cells)).toEqual(values));

  test("are the very doubles that JavaScript reads", async () => {
    const random = seededRandom(1);
    const cells = Array.from({ length: 5000 }, (_, i) => ((random() - 0.5) * 10 ** (i % 9)).toFixed(i % 19));
    expect(await column(cells)).toEqual(cells.map(Number));
  });

  test("with three digits after a comma are ambiguous, until decimal settles them", async () => {
    await expect(column(["1,234", "800"])).rejects.toThrow(/"v" is ambiguous: "1,234" on line 2.*decimal: "\."/);
    expect(await column(["1,234", "800"], { decimal: "." })).toEqual([1234, 800]);
    expect(await column(["1,234", "800"], { decimal: "," })).toEqual([1.234, 800]);
  });

  test("with three digits after a point are ambiguous only beside semicolons or decimal commas", async () => {
    expect(await column(["1.234"])).toEqual([1.234]);
    await expect(read("g;v\na;1.234")).rejects.toThrow("ambiguous");
    const { columns, warnings } = await readWarned("u;v\n0,5;1.234", { columns: ["v"] });
    expect(columns).toEqual({ v: [1234] });
    expect(warnings).toEqual([expect.stringMatching(/"v".*decimal: "\."/)]);
  });

  test("in different units are not put on one scale", async () => {
    await expect(column(["$3", "€4"])).rejects.toThrow("mixes $ and €");
    await expect(column(["5%", "0.07"])).rejects.toThrow("mixes percentages");
  });

  test("may stand for missing values", async () => {
    expect(await column(["-999", "1", "-999.0", "NA"], { missing: ["-999"] })).toEqual([null, 1, null, null]);
  });
});

describe("stray words among numbers", () => {
  const cells = ["1", "oops", "3", "4", "#DIV/0!", "6"];

  test("are an error that gives their lines", async () => {
    await expect(column(cells)).rejects.toThrow(/"v".*"oops" on line 3 and "#DIV\/0!" on line 6/);
  });

  test("are missing if someone is told, or if they are declared so", async () => {
    const warnings: string[] = [];
    const values = [1, null, 3, 4, null, 6];
    expect(await column(cells, { onWarning: (message) => warnings.push(message) })).toEqual(values);
    expect(warnings).toHaveLength(1);
    expect(await column(cells, { missing: ["oops", "#DIV/0!"] })).toEqual(values);
  });

  test("are kept if they are many, but make no category axis", async () => {
    const table = await readTable(bytesOf("x,y\n1,1\n2,low\n3,3\n4,low\n5,5\n6,high"));
    expect(table.y).toEqual([1, "low", 3, "low", 5, "high"]);
    expect(() => xyplot("y ~ x", table)).toThrow('"low"');
  });

  test("do not matter in a column that is not wanted", async () => {
    expect(await read("x,y\n1,1\n2,oops\n3,3", { columns: ["x"] })).toEqual({ x: [1, 2, 3] });
  });
});

describe("text", () => {
  test.each([
    [["007", "113", "020"]],
    [["12345678901234567890", "12345678901234567891"]],
    [["1.50", "2E4", "a", "b", "c"]],
    [["(1)", "(2)"]],
    [["1.2.10", "1.3.11"]],
    [["2010-11", "2011-12", "2012-13"]],
    [["12:30", "08:15"]],
    [["None", "Some", "-"]],
    [["5mg", "10mg"]],
  ])("%j stays as written", async (cells) => expect(await column(cells)).toEqual(cells));

  test("has NA as missing, unless missing says otherwise", async () => {
    expect(await column(["NA", "EU", ""])).toEqual([null, "EU", null]);
    expect(await column(["NA", "EU", ""], { missing: [] })).toEqual(["NA", "EU", null]);
  });

  test("has its accents composed, and levels that look alike are pointed out", async () => {
    expect(await column(["e\u0301", "é"])).toEqual(["é", "é"]);
    expect((await readWarned("g\nMorris\nMORRIS")).warnings).toEqual([
      expect.stringContaining('"Morris" and "MORRIS"'),
    ]);
  });

  test("of TRUE and false is truth values", async () => {
    expect(await column(["TRUE", "false", "NA"])).toEqual([true, false, null]);
  });

  test("is whatever types says", async () => {
    expect(await column(["1.10", "2"], { types: { v: "text" } })).toEqual(["1.10", "2"]);
    expect(await column(["007"], { types: { v: "number" } })).toEqual([7]);
    expect(await column(["yes", "N", "1"], { types: { v: "boolean" } })).toEqual([true, false, true]);
    await expect(column(["1"], { types: { w: "text" } })).rejects.toThrow('no column "w"');
  });
});

describe("dates", () => {
  test.each([
    ...["2024-01-31", "2024/1/31", "31/01/2024", "1/31/2024", "31.01.2024", "31.01.24", "31-01-2024", "1/31/24"],
    ...["31 Jan 2024", "31-Jan-24", "31JAN2024", "January 31st, 2024", "Wed, 31 Jan 2024", "2024年1月31日"],
  ])("%s is the last of January", async (cell) => expect(await column([cell])).toEqual(["2024-01-31"]));

  test.each([
    ["2024-01-31T13:05:00Z", "2024-01-31T13:05:00"],
    ["2024-01-31 13:05", "2024-01-31T13:05:00"],
    ["1/31/2024 1:05 PM", "2024-01-31T13:05:00"],
    ["1/31/2024 12:05:09 am", "2024-01-31T00:05:09"],
    ["2024-01-31 13:05:00.25+05:30", "2024-01-31T07:35:00.250Z"],
    ["Mar 2024", "2024-03-01"],
    ["2024-03", "2024-03-01"],
  ])("%s is %s", async (cell, instant) => expect(await column([cell])).toEqual([instant]));

  test("take their order from any that show it", async () => {
    expect(await column(["03/04/2024", "13/04/2024"])).toEqual(["2024-04-03", "2024-04-13"]);
    expect(await column(["03/04/2024", "04/13/2024"])).toEqual(["2024-03-04", "2024-04-13"]);
  });

  test("that never show it are ambiguous, until dateOrder settles them", async () => {
    await expect(column(["03/04/2024"])).rejects.toThrow(/"v" is ambiguous.*dateOrder: "dmy" or dateOrder: "mdy"/);
    await expect(column(["13/04/2024", "04/13/2024"])).rejects.toThrow("another order");
    await expect(column(["24-01-31"])).rejects.toThrow('dateOrder: "ymd"');
    expect(await column(["03/04/2024"], { dateOrder: "mdy" })).toEqual(["2024-03-04"]);
  });

  test("that do not exist are reported", async () => {
    await expect(column(["2023-02-28", "2023-02-29", "2023-03-01"])).rejects.toThrow('"2023-02-29" on line 3');
  });

  test("are in timeZone unless they name their own", async () => {
    expect(await column(["2024-07-01 12:00", "2024-07-01 12:00Z"], { timeZone: "Europe/Paris" })).toEqual([
      "2024-07-01T10:00:00",
      "2024-07-01T12:00:00",
    ]);
  });

  test("are read from numbers only when asked", async () => {
    const cells = ["45322", "20240131", "1706659200", "1706659200000"];
    expect(await column(cells, { types: { v: "date" } })).toEqual(Array(4).fill("2024-01-31"));
    expect((await readWarned("date\n45322")).warnings).toEqual([expect.stringContaining('types: {"date":"date"}')]);
  });
});

describe("what looks like one thing and is another", () => {
  test.each([
    [["192.168.100.200", "172.217.169.110"]],
    [["1E1", "2E3"]],
    [["2009-10", "2010-11"]],
    [["01.2024", "10.2024"]],
    [["Jan-24"]],
  ])("%j stays as written", async (cells) => expect(await column(cells)).toEqual(cells));

  test.each([
    [[...Array(30).fill("1.125"), "2,5"], /decimal/],
    [["1.234", "987", "12.500"], /decimal/],
    [["1.234 €", "2.345 €"], /decimal/],
    [["24/01/15", "24/01/16"], /"ymd"/],
  ])("%j is ambiguous", (cells, message) => expect(column(cells)).rejects.toThrow(message));

  test("dashes after francs and beside currencies are zeros", async () => {
    expect(await column(["12.-", "13.–", "8.50"])).toEqual([12, 13, 8.5]);
    expect(await column(["$ -", "$3"])).toEqual([0, 3]);
  });

  test("months and named zones are dates", async () => {
    expect(await column(["Jan-24", "02.2024", "10.2024", "11/2024"], { types: { v: "date" } })).toEqual([
      "2024-01-01",
      "2024-02-01",
      "2024-10-01",
      "2024-11-01",
    ]);
    expect(await column(["2024-01-01 10:00:00 EST"])).toEqual(["2024-01-01T15:00:00"]);
    await expect(column(["soon"], { types: { v: "date" } })).rejects.toThrow("cannot be read as dates");
  });

  test.each([
    ["v\n5k\n12k\n800", /"5k" on line 2/],
    ["v\nZA\nNA", /If it is a code/],
    ["Sales, 2024\nregion,v\nN,1\nS,2\nW,3", /skipLines: 1/],
  ])("%j is remarked on", async (text, message) => expect((await readWarned(text)).warnings.join()).toMatch(message));
});
