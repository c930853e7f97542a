// r-answers.json holds what R 4 gives for each expression over the table below.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { factor } from "../../src/data/factor.ts";
import { run } from "./scope.ts";

const data = {
  x: [3, 1, 4, 1, 5, 9, 2, 3],
  y: [-1.5, 2.25, 0.5, 7, -3.125, 4, 0, 1.75],
  m: [1, null, 3, 2, null, 5, 2, 0],
  g: ["b", "a", "c", "a", null, "b", "c", "a"],
  f: factor(["lo", "hi", "mid", "lo", "hi", null, "mid", "lo"], { levels: ["lo", "mid", "hi", "none"] }),
  p: [0.01, 0.1, 0.25, 0.5, 0.6, 0.75, 0.9, 0.999],
};

const answers: Record<string, { levels?: string[]; values: unknown[] }> = JSON.parse(
  readFileSync(new URL("r-answers.json", import.meta.url), "utf8"),
);

test.each(Object.entries(answers))("%s gives what R gives", (source, answer) => {
  const { column, values } = run(source, data);
  expect(column.levels).toEqual(answer.levels);
  expect(values.map((value) => (Number.isNaN(value) ? null : value))).toEqual(
    answer.values.map((value) => (Number.isFinite(value) ? expect.closeTo(value as number, 8) : value)),
  );
});
