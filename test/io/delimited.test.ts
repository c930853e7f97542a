import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readTable } from "trellis-graphics/io";
import { bytesOf, encoded, plain, read, readWarned } from "./support.ts";

const CLEAN = "site,yield,day\nMorris,27.5,2024-01-31\nDuluth,-3,2024-02-01\nMorris,1234.25,2024-03-15\n";
const TABLE = {
  site: ["Morris", "Duluth", "Morris"],
  yield: [27.5, -3, 1234.25],
  day: ["2024-01-31", "2024-02-01", "2024-03-15"],
};
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("a file reads as the clean one does", () => {
  test.each<[string, string | Uint8Array]>([
    ["when it is clean", CLEAN],
    ["with a byte-order mark", `\ufeff${CLEAN}`],
    ["in UTF-16", utf16(`\ufeff${CLEAN}`)],
    ["in big-endian UTF-16", utf16(`\ufeff${CLEAN}`).swap16()],
    ["in UTF-16 without a mark", utf16(CLEAN)],
    ["gzipped", gzipSync(CLEAN)],
    ["gzipped in two members", Buffer.concat([gzipSync(CLEAN.slice(0, 30)), gzipSync(CLEAN.slice(30))])],
    ["with Windows line ends", CLEAN.replaceAll("\n", "\r\n")],
    ["with old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["with mixed line ends", CLEAN.replace("\n", "\r\n")],
    ["without a last line end", CLEAN.trimEnd()],
    ["with semicolons", CLEAN.replaceAll(",", ";")],
    ["with tabs", CLEAN.replaceAll(",", "\t")],
    ["with bars", CLEAN.replaceAll(",", "|")],
    ["with spaces between fields", CLEAN.replaceAll(",", " ")],
    ["with semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
    ["with Excel's line naming the delimiter", `sep=;\n${CLEAN.replaceAll(",", ";")}`],
    ["with every field quoted", CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ["with spaces around fields", CLEAN.replaceAll(",", " , ")],
    ["with spaces before quotes", CLEAN.replace(/[^,\n]+/g, '"$&"').replaceAll(",", ", ")],
    ["with no-break spaces", CLEAN.replaceAll("Morris", "Morris\u00a0")],
    ["with a title", `Field trial\n\n${CLEAN}`],
    ["with a title that holds a comma", `Field trial, 2024\n${CLEAN}`],
    ["with a title padded by delimiters", `Field trial,,\n,,\n${CLEAN}`],
    ["with notes on the export", `Exported,2024-05-01\nRows,3\n\n${CLEAN}`],
    ["with comments", `# a, b, c\n${CLEAN.replace("Duluth", "# more\nDuluth")}`],
    ["with group names above the header", `Place,Harvest,Harvest\n${CLEAN}`],
    ["with blank rows", `\n${CLEAN.replace("Duluth", "\n  \n,,\nDuluth")}\n\n,,\n`],
    ["with a delimiter ending each line", CLEAN.replaceAll("\n", ",\n")],
    ["with empty columns on the left", CLEAN.replace(/^(?=.)/gm, ",")],
    ["with a note below", `${CLEAN}\nSource: the farm's books\n`],
    ["inside a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ])("%s", async (_, content) => expect(await read(content)).toEqual(TABLE));

  test("however its bytes are cut into chunks", async () => {
    const text = CLEAN.replaceAll("\n", "\r\n").replace("Duluth", '"Zü""ri\r\nch"');
    for (const bytes of [bytesOf(text), utf16(`\ufeff${text}`), gzipSync(text)]) {
      async function* singly() {
        for (const byte of bytes) yield Uint8Array.of(byte);
      }
      expect(plain(await readTable(singly()))).toEqual({ ...TABLE, site: ["Morris", 'Zü"ri\nch', "Morris"] });
    }
  });
});

describe("the header", () => {
  test.each([
    ["write.csv", '"","x"\n"1",5\n"2",6\n'],
    ["write.table", '"x"\t"y"\n"1"\t5\t0\n"2"\t6\t0\n'],
    ["write.table's spaces", '"x" "y"\n"1" 5 0\n"2" 6 0\n'],
  ])("of R's %s leaves the row names as text", async (_, content) => {
    expect(await read(content)).toMatchObject({ "row.names": ["1", "2"], x: [5, 6] });
  });

  test("may be years", async () => {
    expect(await read("Sales\ncountry,2001,2002\nPeru,1,2\nChad,3,4")).toEqual({
      country: ["Peru", "Chad"],
      2001: [1, 3],
      2002: [2, 4],
    });
  });

  test("is found below a title in a table of two columns, and in one of text", async () => {
    expect(await read("Heights\nx,y\n1,2\n3,4")).toEqual({ x: [1, 3], y: [2, 4] });
    expect(await read("Report,Heights\n\nx,y\n1,2\n3,4")).toEqual({ x: [1, 3], y: [2, 4] });
    expect(await read("Pets\na,b\ncat,dog\nrat,bat")).toEqual({ a: ["cat", "rat"], b: ["dog", "bat"] });
  });

  test("is not a row of words that follows a blank line in the data", async () => {
    const { columns } = await readWarned("g,y\na,1\nb,2\n\nc,oops\nd,4\ne,5");
    expect(columns.y).toEqual([1, 2, null, 4, 5]);
  });

  test("may be absent, which is said", async () => {
    const { columns, warnings } = await readWarned("1.5,2\n3,4");
    expect(columns).toEqual({ V1: [1.5, 3], V2: [2, 4] });
    expect(warnings).toEqual([expect.stringContaining("header: true")]);
    expect(await read("1.5,2\n3,4", { header: true })).toEqual({ "1.5": [3], 2: [4] });
    expect(await read("a,b\nc,d", { header: false })).toEqual({ V1: ["a", "c"], V2: ["b", "d"] });
  });

  test("can be placed by skipLines", async () => {
    expect(await read("a;b;c\n1;2;3\nx,y\n1,2", { skipLines: 2 })).toEqual({ x: [1], y: [2] });
  });

  test("numbers repeated names, and takes any name", async () => {
    const { columns, warnings } = await readWarned("x,x,__proto__\n1,2,3");
    expect(Object.entries(columns)).toEqual([
      ["x", [1]],
      ["x.1", [2]],
      ["__proto__", [3]],
    ]);
    expect(warnings).toEqual([expect.stringContaining('"x.1"')]);
  });
});

describe("rows", () => {
  test("of one column are not cut at their commas or spaces", async () => {
    expect(await read("x\n1,5\n2,25\n3")).toEqual({ x: [1.5, 2.25, 3] });
    expect(await read("city name\nNew York\nSan Jose")).toEqual({ "city name": ["New York", "San Jose"] });
  });

  test("of totals are no data, unless asked for or met before", async () => {
    const text = "g,y\na,1\nb,2\nTotal,3\n";
    await expect(read(text)).rejects.toThrow(/totals on line 4.*keepTotals: true/);
    expect((await readWarned(text)).columns.y).toEqual([1, 2]);
    expect((await read(text, { keepTotals: false })).y).toEqual([1, 2]);
    expect((await read(text, { keepTotals: true })).y).toEqual([1, 2, 3]);
    expect((await read(`${text}a,4\nTotal,4`)).y).toEqual([1, 2, 3, 4, 4]);
  });

  test("that are short are filled out, with a warning", async () => {
    const { columns, warnings } = await readWarned("a,b,c\n1,2,3\n4,5\n6,7,8");
    expect(columns.c).toEqual([3, null, 8]);
    expect(warnings).toEqual([expect.stringContaining("line 3")]);
  });

  test("keep their line numbers past blank lines, quoted line breaks and many chunks", async () => {
    const text = `Title\n\ng,y\n"two\nlines",1\n\n${'"a\nb",2\n'.repeat(20_000)}c,oops\n`;
    await expect(read(text)).rejects.toThrow('"oops" on line 40007');
  });

  test.each([
    ["a,b\n1,2\n3,4,5\n6,7", /3 fields on line 3, but the header has 2/],
    ['a,b\n1,2\n"3,4\n6,7', /line 3 has a quote that does not close/],
    ["a,b\n", /no rows/],
    [" \n", /empty/],
    ["%PDF-1.7", /is a PDF/],
    ["<!DOCTYPE html><p>Not found", /HTML/],
  ])("of %j are refused", (text, message) => expect(read(text)).rejects.toThrow(message));
});

describe("a code page", () => {
  const table = (words: string[]) => `name,n\n${words.map((word, i) => `${word},${i}`).join("\n")}`;

  test.each([
    ["windows-1252", ["Zürich", "Besançon", "5 € l’an", "São Tomé", "µg/m³"]],
    ["windows-1250", ["Łódź", "Gdańsk", "Białystok", "Plzeň"]],
    ["windows-1250", ["město", "Plzeň", "Říčany"]],
    ["windows-1252", ["Tromsø", "Forlì", "crème"]],
    ["windows-1251", ["Москва", "Новосибирск", "Екатеринбург", "Нижний Новгород", "Ростов на Дону", "Красноярск"]],
    ["shift_jis", ["東京都", "さいたま市", "北海道のデータ", "大阪府"]],
    ["gbk", ["北京市的人口", "上海是中国最大的城市", "广东省", "我们在这里工作"]],
    ["euc-kr", ["서울특별시의 인구", "부산은 대한민국에서 가장 큰 항구이다", "경기도"]],
  ])("such as %s is recognized, and named", async (encoding, words) => {
    const { columns, warnings } = await readWarned(encoded(table(words), encoding));
    expect(columns.name).toEqual(words);
    expect(warnings).toEqual([expect.stringContaining(`read as ${encoding}`)]);
  });

  test("is recognized long after the file's start", async () => {
    const { name } = await read(encoded(table([...Array(20_000).fill("plain"), "café"]), "windows-1252"));
    expect(name.at(-1)).toBe("café");
  });

  test("that is unclear is asked for", async () => {
    const bytes = encoded(table(["Ресу", "a"]), "windows-1251");
    await expect(read(bytes)).rejects.toThrow(/may be windows-1251 \("Ресу"\).*encoding: "windows-1251"/);
    expect((await read(bytes, { encoding: "windows-1251" })).name).toEqual(["Ресу", "a"]);
  });

  test("cannot begin in the middle of UTF-8", async () => {
    const start = bytesOf(table(["é", ...Array(20_000).fill("plain")]));
    await expect(read(Buffer.concat([start, Buffer.from("\ncaf\xe9,1\n", "latin1")]))).rejects.toThrow("Line 20003");
  });
});

test.each<[string, object]>([
  ["2024-01-15,-12.50,TESCO\n2024-01-16,-3.20,PRET", { V2: [-12.5, -3.2] }],
  ["Ann,34,170\nBob,41,182", { V1: ["Ann", "Bob"] }],
  ["dose,0.5,1,2\na,7,8,9", { dose: ["a"], "0.5": [7] }],
  ['"","0","1"\n"4",3,8\n"6",4,3', { "row.names": ["4", "6"], 1: [8, 3] }],
  [",Men,,Women,\nregion,2019,2020,2019,2020\nN,1,2,3,4\nS,5,6,7,8", { region: ["N", "S"], 2019: [1, 5] }],
  ["Net sales\n1 200\n3 400", { "Net sales": [1200, 3400] }],
  ["Gewicht, kg\n1,5\n2,25", { "Gewicht, kg": [1.5, 2.25] }],
  ['"x"\n"1" 1.5\n"2" 2', { x: [1.5, 2] }],
  ['"x" "y"\n1,5 3,5\n2,25 4,5', { x: [1.5, 2.25], y: [3.5, 4.5] }],
  ['"s" "n"\n"a \\"b\\" c" 1\n"d  e" 2', { s: ['a "b" c', "d  e"] }],
  ["  x     y\n  1   2.5 \n 10  13.5", { x: [1, 10], y: [2.5, 13.5] }],
  ['id,n\n="007",1\n\x1a', { id: ["007"] }],
])("the shape of %j is understood", async (text, table) => expect(await read(text)).toMatchObject(table));
