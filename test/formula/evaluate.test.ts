import { describe, expect, test } from "vitest";
import { factor } from "../../src/data/factor.ts";
import { evaluateColumn, type UserFunctions } from "../../src/formula/evaluate.ts";
import { builtins } from "../../src/formula/functions/index.ts";
import { parseExpression } from "../../src/formula/parse.ts";
import { seededRandom } from "../../src/stats/random.ts";
import { failure, run, scopeOf } from "./scope.ts";

describe("columns", () => {
  test("a bare Float64Array is not copied", () => {
    const x = Float64Array.of(1, 2);
    expect(run("I((x))", { x }).column.values).toBe(x);
  });

  test("a single value is recycled to every row, and another length is refused", () => {
    const scope = scopeOf({ x: [1, 2, 6] });
    expect(evaluateColumn(parseExpression("median(x)"), scope)).toEqual({
      kind: "number",
      values: Float64Array.of(2, 2, 2),
    });
    expect(failure(() => evaluateColumn(parseExpression("1:2"), scope)).message).toMatch(/2 values.*3 rows/);
  });

  test("a column may share its name with a constant or a function", () => {
    expect(run("pi + log(log) + `NA`", { pi: [3], log: [1], NA: [1] }).values).toEqual([4]);
  });

  test("a misspelt column is marked, and the nearest is named", () => {
    expect(failure(() => run("1 + hieght", { height: [1], age: [1] })).message).toBe(
      'The data have no column "hieght". Did you mean "height"?\n\n  1 + hieght\n      ^^^^^^',
    );
  });
});

test.each([
  ["constructor", "unknown-column", /no column/],
  ["leaf_area", "unknown-column", /`leaf area`/],
  ["x == true", "unknown-column", /TRUE/],
  ["lgo(x)", "unknown-function", /"log"/],
  ["toString(x)", "unknown-function", /no function/],
  ["mass (g)", "unknown-function", /`mass \(g\)`/],
  ["mean(x, narm = TRUE)", "bad-formula", /"na.rm"/],
  ["max(x, narm = TRUE)", "bad-formula", /"na.rm"/],
  ["mean(x, na.rm = 'yes')", "bad-formula", /TRUE or FALSE/],
  ["sqrt(x, 2)", "bad-formula", /too many/],
  ["log(x = x, x = 2)", "bad-formula", /twice/],
  ["qt(x)", "bad-formula", /needs its argument df/],
  ["qgamma(x, 1, rate = 1, scale = 1)", "bad-formula", /not both/],
  ["x == c(1, 2)", "bad-formula", /%in%/],
  ["x:x", "bad-formula", /interaction/],
  ["cut(x, c(1, 1, 2))", "bad-formula", /repeated/],
  ["cut(x, 2, labels = 'a')", "bad-formula", /2 intervals/],
  ["factor(x, labels = c('a', 'b'))", "bad-formula", /3 levels[^]*\^/],
  ["equal.count(x, 0)", "bad-formula", /whole number/],
  ["reorder(s, x, sqrt(2))", "bad-formula", /name of a function/],
  ["log(s)", "bad-data", /"n\/a" in row 1/],
  ["s > 2", "bad-data", /"n\/a" in row 1/],
  ["factor(x) + 1", "bad-data", /as.numeric/],
  ["s & TRUE", "bad-data", /TRUE or FALSE/],
  ["year(x)", "bad-data", /needs dates/],
  ["1:1e12", "limit", /sequence/],
  ["seq(0, 1, 1e-12)", "limit", /sequence/],
  ["cut(x, 1e12)", "bad-formula", /100,000/],
])("%s is refused as %s", (source, code, message) => {
  const data = { x: [1, 2, 3], s: [1, "n/a", 3], "leaf area": [1, 2, 3], "mass (g)": [1, 2, 3] };
  expect(failure(() => run(source, data))).toMatchObject({ code, message: expect.stringMatching(message) });
});

describe("warnings", () => {
  test("results that are undefined are counted once, and missing inputs are not", () => {
    expect(run("log(x) + 1", { x: [-1, -2, null, 1] }).warnings).toEqual([
      "log(x) is undefined for 2 values, which are taken as missing.",
    ]);
    expect(run("x / x + 1", { x: [0, 1] }).warnings).toEqual([
      "x / x is undefined for 1 value, which is taken as missing.",
    ]);
  });

  test("a summary that missing values spoil suggests na.rm, once for all levels", () => {
    expect(run("reorder(g, x)", { g: ["a", "b"], x: [null, null] }).warnings).toEqual([
      expect.stringContaining("na.rm"),
    ]);
  });

  test("as.numeric shows text that it cannot read", () => {
    expect(run("as.numeric(s)", { s: ["1", "", "oops"] }).warnings).toEqual([expect.stringMatching(/1 value.*"oops"/)]);
  });
});

describe("factors and shingles", () => {
  test("a factor is compared by the order of its levels", () => {
    const f = factor(["lo", "hi", "mid"], { levels: ["lo", "mid", "hi"] });
    expect(run("f >= 'mid'", { f }).values).toEqual([false, true, true]);
    expect(failure(() => run("f > 'middle'", { f })).message).toContain('"mid"?');
  });

  test("inorder takes levels as they first appear", () => {
    expect(run("inorder(g)", { g: ["z", null, "a", "z", "m"] }).column.levels).toEqual(["z", "a", "m"]);
  });

  test("levels from numbers need their name, until they are labelled or cut", () => {
    const sources = [
      "factor(x)",
      "inorder(x)",
      "reorder(x, x)",
      "factor(x, labels = 'L')",
      "cut(x, 2)",
      "interaction(x)",
    ];
    expect(sources.map((source) => run(source).column.needsName)).toEqual([true, true, true, false, false, false]);
  });

  test("crossing two identifiers keeps only the pairs that occur", () => {
    const id = Array.from({ length: 5000 }, (_, i) => i);
    expect(run("interaction(id, id)", { id }).column.levels).toHaveLength(5000);
  });

  test("a shingle's intervals are written with cbind or rbind, or as points", () => {
    expect(run("shingle(x, cbind(0:1, 2:3))").column.labels).toEqual(["0–2", "1–3"]);
    expect(run("shingle(x, intervals = rbind(c(0, 2), c(1, 3)))").column.labels).toEqual(["0–2", "1–3"]);
    expect(run("shingle(x, c(1, 3))").column.labels).toEqual(["1", "3"]);
  });

  test("equal.count takes its number and overlap by position", () => {
    expect(run("equal.count(1:8, 2, 0)").column.intervals.flat()).toEqual([0.5, 4.5, 4.5, 8.5]);
  });
});

describe("dates", () => {
  const data = { t: [new Date("2023-12-31T23:30Z"), new Date("2024-03-01T06:00Z"), null] };
  const tokyo = { timeZone: "Asia/Tokyo" };

  test("parts are read in the time zone", () => {
    const parts = (settings: object) =>
      ["year", "month", "weekday", "hour"].map((part) => run(`${part}(t)`, data, settings).values[0]);
    expect(parts({})).toEqual([2023, 12, "Sunday", 23]);
    expect(parts(tokyo)).toEqual([2024, 1, "Monday", 8]);
  });

  test("months have names, and weekdays numbers, on request", () => {
    expect(run("month(t, abbreviate = TRUE)", data).values).toEqual(["Dec", "Mar", null]);
    expect(run("weekday(t, label = FALSE)", data).values).toEqual([7, 5, NaN]);
  });

  test("a string beside a date is a date in the time zone", () => {
    expect(run("t >= '2024-01-01'", data).values).toEqual([false, true, null]);
    expect(run("t >= '2024-01-01'", data, tokyo).values).toEqual([true, true, null]);
    expect(run("t %in% c('2024-03-01T07:00+01:00')", data).values).toEqual([false, true, false]);
    expect(failure(() => run("t > '2024-02-30'", data)).message).toContain("not a date");
  });

  test("a moved date is a date, and a difference is milliseconds", () => {
    expect(run("min(t, na.rm = TRUE) + 1000", data).values).toEqual([new Date("2023-12-31T23:30:01Z")]);
    expect(run("t - t", data).values).toEqual([0, 0, NaN]);
  });

  test("cut takes dates as breaks", () => {
    expect(run("cut(t, c('2023-01-01', '2024-01-01', '2025-01-01'))", data).values).toEqual([
      "[2023-01-01,2024-01-01)",
      "[2024-01-01,2025-01-01)",
      null,
    ]);
  });
});

test("jitter repeats for a seed, and differs between seeds and between columns", () => {
  const data = { x: [1, 2, 3], y: [1, 2, 3] };
  const { values } = run("jitter(x)", data);
  expect(run(" jitter( x )", data).values).toEqual(values);
  expect(run("jitter(x)", data, { seed: 2 }).values).not.toEqual(values);
  expect(run("jitter(y)", data).values).not.toEqual(values);
  values.forEach((value, i) => expect(Math.abs((value as number) - data.x[i])).toBeLessThanOrEqual(0.2));
});

describe("the user's functions", () => {
  const functions: UserFunctions = {
    times: (x, k: number) => x.map((value) => value * k),
    upper: (s: string[]) => s.map((value) => value.toUpperCase()),
    spread: (x) => x.sort()[x.length - 1] - x[0],
    power: (x, { by }: { by: number }) => x.map((value) => value ** by),
    log: () => "mine",
    silent() {},
  };

  test("they get columns whole, constants as themselves, and named arguments last", () => {
    expect(run("times(x, 1 + 1)", undefined, { functions }).values).toEqual([2, 4, 6]);
    expect(run("upper(g)", { g: factor(["a", "b"]) }, { functions }).values).toEqual(["A", "B"]);
    expect(run("power(x, by = 2)", undefined, { functions }).values).toEqual([1, 4, 9]);
  });

  test("a column of one row is still a column", () => {
    expect(run("times(abs(x), max(x))", { x: [3] }, { functions }).values).toEqual([9]);
  });

  test("they cannot change the data", () => {
    const x = Float64Array.of(3, 1, 2);
    expect(run("spread(x)", { x }, { functions }).values).toEqual([2]);
    expect([...x]).toEqual([3, 1, 2]);
  });

  test("they serve reorder, and may replace a built-in", () => {
    expect(run("reorder(g, x, spread)", { g: [..."aab"], x: [1, 9, 20] }, { functions }).column.levels).toEqual([
      "b",
      "a",
    ]);
    expect(run("log(x)", undefined, { functions }).values).toEqual(["mine"]);
  });

  test("a throw or no result is a callback error, and a bad argument is not", () => {
    expect(failure(() => run("upper(x)", undefined, { functions }))).toMatchObject({
      code: "callback",
      cause: expect.any(TypeError),
    });
    expect(failure(() => run("silent(x)", undefined, { functions })).message).toContain("returned nothing");
    expect(failure(() => run("upper(nothing)", undefined, { functions })).code).toBe("unknown-column");
  });
});

describe("any input", () => {
  test("the longest sum and the deepest nest are evaluated", () => {
    expect(run(`x${"+x".repeat(4999)}`, { x: [1] }).values).toEqual([5000]);
    expect(run(`${"x|x&x==x+x*x%%x:abs(".repeat(100)}x${")".repeat(100)}`, { x: [1] }).values).toEqual([true]);
  });

  test("random expressions give a column or a TrellisError", () => {
    const random = seededRandom(7);
    const pick = (items: readonly string[]) => items[Math.floor(random() * items.length)];
    const leaves = "x g f t e 0 1 2 -1 .5 NA Inf NULL TRUE 'a' '2024-01-01' median".split(" ");
    const operators = "+ - * / ^ %% %/% : == < & | %in%".split(" ");
    function expression(depth: number): string {
      if (depth === 0 || random() < 0.3) return pick(leaves);
      if (random() < 0.3) return `${expression(depth - 1)} ${pick(operators)} ${expression(depth - 1)}`;
      const name = pick(Object.keys(builtins));
      const named = () => (random() < 0.15 ? `${pick(builtins[name].parameters)} = ` : "");
      return `${name}(${Array.from({ length: 1 + random() ** 2 * 3 }, () => named() + expression(depth - 1))})`;
    }
    const data = {
      x: [1, null, Infinity],
      g: ["a", null, ""],
      f: factor([1, 2, null]),
      t: [new Date(0), null, new Date(1e12)],
      e: [null, null, null],
    };
    for (let i = 0; i < 10_000; i++) {
      const source = expression(3);
      try {
        run(source, data);
      } catch (error) {
        expect((error as Error).name, `${source}: ${error}`).toBe("TrellisError");
      }
    }
  });
});
