import { existsSync, linkSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { describe, expect, test, vi } from "vitest";
import * as main from "trellis-graphics";
import { barley } from "trellis-graphics/datasets";
import * as eda from "trellis-graphics/eda";
import { DISPLAYS } from "../../src/cli/displays.ts";
import { flagOf, FLAGS } from "../../src/cli/flags.ts";
import { run } from "../../src/cli/run.ts";
import { terminalOf } from "../../src/cli/terminal.ts";

const folder = mkdtempSync(join(tmpdir(), "trellis-cli-"));
function file(name: string, content?: string) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const CSV = "x,y,g,when,Voice Part\n1,2,a,03/04/2024,alto\n2,4,b,04/05/2024,bass\n3,9,a,05/06/2024,alto\n";
const csv = file("data.csv", CSV);

async function trellis(args: string[], input = "") {
  const said = { stdout: "", stderr: "" };
  const writer = (name: keyof typeof said) => ({ write: (text: string) => (said[name] += text) });
  const status = await run(args, { stdin: Readable.from([input]), stdout: writer("stdout"), stderr: writer("stderr") });
  return { status, ...said };
}

async function described(args: string[], input?: string) {
  const { status, stdout, stderr } = await trellis([...args, "--describe"], input);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const asJSON = (value: unknown) => JSON.parse(JSON.stringify(value));
const points = (description: any) => description.pages[0].panels[0].marks[0];

describe("a plot", () => {
  test.each([
    ["png", "\x89PNG"],
    ["svg", "<svg"],
    ["pdf", "%PDF"],
    ["jpg", "\xff\xd8"],
  ])("is saved as %s, in silence", async (extension, start) => {
    const path = file(`plot.${extension}`);
    expect(await trellis(["xyplot", "y ~ x | g", csv, "-o", path])).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(path, "latin1").slice(0, start.length)).toBe(start);
  });

  test("of several pages lists its files, and does not warn of pages", async () => {
    const { stdout, stderr } = await trellis(["xyplot", "y ~ x | g", csv, "--layout", "1,1", "-o", file("p.svg")]);
    expect([stdout, stderr]).toEqual([`${file("p-1.svg")}\n${file("p-2.svg")}\n`, ""]);
  });

  test("is what the library makes of the same options", async () => {
    const flags = "--dataset barley -g year --subset yield>20 --layout 2,3 --as-table --aspect 0.5 --xlim -5,70";
    const more = "--main Barley --col red,rgb(0,0,255) --pch 1,plus --no-auto-key --theme bw --width 700 --height=900";
    const options = {
      ...{ groups: "year", subset: "yield>20", layout: [2, 3], asTable: true, aspect: 0.5, xlim: [-5, 70] },
      ...{ main: "Barley", col: ["red", "rgb(0,0,255)"], pch: [1, "plus"], autoKey: false, theme: "bw" },
    } as any;
    expect(await described(["dotplot", "variety ~ yield | site", ...`${flags} ${more}`.split(" ")])).toEqual(
      asJSON(main.dotplot("variety ~ yield | site", barley, options).describe({ width: 700, height: 900 })),
    );
  });

  test("takes options as JSON or from a file, with flags over them", async () => {
    const options = '{"xlab": "Across", "ylab": "Up", "groups": "g", "scales": {"y": {"at": [2, 4]}}}';
    for (const source of [options, file("options.json", `\ufeff${options}`)]) {
      const plot = await described(["xyplot", "y ~ x", csv, "--options", source, "--ylab", "Flag", "--log", "y"]);
      expect([plot.xlab, plot.ylab, plot.key.length]).toEqual(["Across", "Flag", 2]);
      expect(plot.pages[0].panels[0].y.ticks).toEqual([Math.log10(2), Math.log10(4)]);
    }
  });

  test("takes panel functions by name and from a module, which may ask for any column", async () => {
    const module = file("label.mjs", 'export default (p) => p.text(p.x, p.y, p.column("g"));');
    const { marks } = (await described(["xyplot", "y ~ x", csv, "--panel", `xyplot,lmline,${module}`])).pages[0]
      .panels[0];
    expect(marks.map(({ kind }: any) => kind)).toEqual(["points", "lines", "text"]);
    expect(marks[2].labels).toEqual(["a", "b", "a"]);
  });

  test("reads standard input", async () => {
    expect(points(await described(["xyplot", "y ~ x", "-"], CSV)).y).toEqual([2, 4, 9]);
  });

  test("finds a column whatever its case and spacing", async () => {
    const { panels } = (await described(["xyplot", "Y ~ x | voice.part", csv])).pages[0];
    expect(panels.map(({ strips }: any) => strips[0])).toEqual(["alto", "bass"]);
  });

  test("takes a year as the name of a column", async () => {
    expect(points(await described(["xyplot", "2020 ~ 2019", "-"], "g,2019,2020\na,1,2\nb,3,4")).y).toEqual([2, 4]);
  });

  test("needs no formula for a matrix of all numeric columns", async () => {
    const { marks } = (await described(["splom", csv, "--types", "when=text"])).pages[0].panels[0];
    expect(marks.flatMap(({ labels }: any) => labels ?? [])).toEqual(["x", "y"]);
  });

  test("can be any display that takes a formula", () => {
    const takesFormula = ([name, value]: [string, any]) => {
      if (typeof value !== "function" || /^[A-Z]/.test(name)) return false;
      try {
        value("y ~ (", { y: [1] });
      } catch (error: any) {
        return error.code === "syntax";
      }
    };
    const displays = Object.entries({ ...main, ...eda }).filter(takesFormula);
    expect(DISPLAYS).toEqual(Object.fromEntries(displays));
  });
});

describe("trouble with the data", () => {
  test("names the flag that settles it, which then does", async () => {
    const { status, stderr } = await trellis(["xyplot", "y ~ when", csv, "--describe"]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/"when".*--date-order dmy or --date-order mdy/)]);
    const plot = await described(["xyplot", "y ~ when", csv, "--date-order", "dmy"]);
    expect(points(plot).x[0]).toBe(Date.UTC(2024, 3, 3));
  });

  test("is a warning on standard error if the plot can still be drawn", async () => {
    const { status, stderr } = await trellis(["xyplot", "y ~ x", "-", "-o", file("w.svg")], "x,y\n1,1\n2,oops\n3,3");
    expect(status).toBe(0);
    expect(stderr).toMatch(/^Warning: .*"oops" on line 3.*--missing oops or --types y=text.\nWarning: Left out 1 row/);
  });

  test("cannot send commands to the terminal", async () => {
    expect((await trellis(["columns", "-"], "a\x1b[2J,b\nx\x9b,1")).stdout).not.toMatch(/[^\P{Cc}\n]/u);
  });
});

test.each<[number, string, RegExp]>([
  [2, "", /Name a display/],
  [2, "xyplt y~x DATA --describe", /Did you mean xyplot/],
  [2, "xyplot DATA --describe", /comes a formula/],
  [2, "xyplot y~( DATA --describe", /\^/],
  [2, "xyplot y~x DATA", /-o plot.png/],
  [2, "xyplot y~x --describe", /Name a file/],
  [2, "xyplot y~x DATA -o a.gif", /\.png/],
  [2, "xyplot y~x DATA --describe -o a.png", /either/],
  [2, "xyplot y~x DATA --describe --group g", /Did you mean --groups/],
  [2, "xyplot y~x DATA --groups --describe", /needs a value/],
  [2, "xyplot y~x DATA --describe --width wide", /takes a number/],
  [2, "xyplot y~x DATA --describe --options {x}", /not valid JSON/],
  [2, 'xyplot y~x DATA --describe --options {"asTabel":true}', /asTable/],
  [2, "xyplot y~x DATA --describe --panel ./absent.js", /no file/],
  [2, "xyplot y~x DATA --describe --dataset singer", /no use/],
  [2, "xyplot y~x --describe --dataset singers", /Did you mean singer/],
  [2, "xyplot y~wen DATA --describe", /Did you mean "when"/],
  [2, "columns DATA --groups g", /not --groups/],
  [1, "xyplot y~x absent.csv --describe", /no such file/],
  [1, "densityplot ~g DATA --describe", /must be numbers/],
  [1, "xyplot y~x DATA --describe --max-bytes 20", /limit of 20 bytes/],
  [1, "xyplot y~x DATA -o absent/plot.png", /does not exist/],
])("status %i comes with a few plain lines for: trellis %s", async (expected, line, message) => {
  const { status, stdout, stderr } = await trellis(
    line
      .split(" ")
      .filter(Boolean)
      .map((arg) => (arg === "DATA" ? csv : arg)),
  );
  expect([status, stdout]).toEqual([expected, ""]);
  expect(stderr).toMatch(message);
  expect(stderr.split("\n").length).toBeLessThan(6);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("an input is never overwritten, by any of its names", async () => {
  linkSync(csv, file("link.png"));
  linkSync(csv, file("pages-2.png"));
  for (const [target, layout] of [
    ["link.png", "2,1"],
    ["pages.png", "1,1"],
  ]) {
    const { status, stderr } = await trellis(["xyplot", "y ~ x | g", csv, "--layout", layout, "-o", file(target)]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("would be overwritten")]);
  }
  expect([readFileSync(csv, "utf8"), existsSync(file("pages-1.png"))]).toEqual([CSV, false]);
});

test("columns lists each column's type, missing count and values, past one that is unclear", async () => {
  const { status, stdout, stderr } = await trellis(
    ["columns", "-"],
    "n,g,day,odd\n1.5,b,2024-01-31,3/4/24\nNA,a,,4/5/24\n-2,,2024-03-01,",
  );
  expect(stdout.split("\n")).toEqual([
    "3 rows, 4 columns",
    "",
    "column  type     missing  values",
    "n       number         1  -2 to 1.5",
    "g       text           1  2 levels: a and b",
    "day     date           1  2024-01-31 to 2024-03-01",
    "odd     unclear",
    "",
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("--date-order")]);
});

test("the help names every flag and display, and the version is the package's", async () => {
  const { stdout } = await trellis(["--help"]);
  for (const name of [...[...FLAGS.keys()].map(flagOf), ...Object.keys(DISPLAYS)]) expect(stdout).toContain(name);
  expect((await trellis(["--version"])).stdout).toBe(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
});

test.each([true, false])("a long read shows progress only on a terminal (%s)", (isTTY) => {
  vi.useFakeTimers();
  const written: string[] = [];
  const stderr = { isTTY, write: (text: string) => written.push(text) };
  const terminal = terminalOf({ stdin: Readable.from([]), stdout: stderr, stderr });
  terminal.progress(1e6, 8e6);
  vi.advanceTimersByTime(600);
  terminal.progress(2e6, 8e6);
  terminal.endProgress();
  vi.useRealTimers();
  expect(written).toEqual(isTTY ? ["\r\x1b[KReading: 25% of 8 MB", "\r\x1b[K"] : []);
});
