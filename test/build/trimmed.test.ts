// The package ships chevrotain and d3 with their unused parts cut out. These tests hold them to the whole libraries.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import * as grammar from "../../grammar/index.ts";
import { seededRandom } from "../../src/stats/random.ts";
import * as numberTicks from "../../src/trellis/axes/number-ticks.ts";
import * as timeTicks from "../../src/trellis/axes/time-ticks.ts";

/** A module as the build makes it. */
async function built<Module>(path: string): Promise<Module> {
  const outfile = resolve("test/out/trimmed", path.replace(/\.ts$/, ".js"));
  const options = { entryPoints: [path], outfile, splitting: false, write: true };
  const program = `import { bundle } from "./scripts/build/bundle.js"; await bundle(${JSON.stringify(options)});`;
  execFileSync(process.execPath, ["--input-type=module", "--eval", program]);
  return import(outfile);
}

function outcome(read: (source: string) => unknown, source: string): string {
  try {
    return JSON.stringify(read(source));
  } catch (error) {
    return String(error);
  }
}

test("the built parser gives the same trees and errors as the source", async () => {
  const trimmed = await built<typeof grammar>("grammar/index.ts");
  const random = seededRandom(2);
  const pieces = [
    ..."~|(),=+-*^!<$ \naaxx1é",
    "%in%",
    "&&",
    "f(",
    "f(a, n = 2)",
    "(a)",
    "`b c`",
    "'s'",
    "a + ",
    "y ~ ",
  ];
  let trees = 0;
  for (let i = 0; i < 20_000; i++) {
    const source = Array.from({ length: random() * 8 }, () => pieces[Math.floor(random() * pieces.length)]).join("");
    const rule = i % 2 ? "readFormula" : "readExpression";
    const expected = outcome(grammar[rule], source);
    expect(outcome(trimmed[rule], source), source).toBe(expected);
    if (expected.startsWith("{")) trees++;
  }
  expect(trees).toBeGreaterThan(500);
});

test("the built ticks of numbers are those of the source", async () => {
  const trimmed = await built<typeof numberTicks>("src/trellis/axes/number-ticks.ts");
  for (let span = 1e-9; span < 1e18; span *= 1.7)
    expect(trimmed.linearTicks(-span / 3, span, 5)).toEqual(numberTicks.linearTicks(-span / 3, span, 5));
});

test("the built ticks and formats of times are those of the source", async () => {
  const trimmed = await built<typeof timeTicks>("src/trellis/axes/time-ticks.ts");
  const directives = "aAbBcdefgGHIjLmMpqQsSuUVwWxXyYZ%".replace(/./g, "%$& ");
  const start = Date.UTC(2001, 1, 3, 4, 5, 6);
  for (let span = 5; span < 1e13; span *= 1.7) {
    const axis = ({ timeTicks, timeLabels, timeFormat }: typeof trimmed): unknown[] => {
      const ticks = timeTicks(start, start + span, 5, "UTC");
      return [ticks, timeLabels(ticks, "UTC"), ticks.map(timeFormat(directives, "UTC"))];
    };
    expect(axis(trimmed)).toEqual(axis(timeTicks));
  }
});
