import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Factor } from "../../src/data/factor.ts";
import * as datasets from "../../src/datasets/index.ts";

/** From R: each table's rows, its factors' levels, and the start of the SHA-256 of its columns as JSON. */
const expected: Record<string, { rows: number; digest: string; levels: Record<string, string[]> }> = JSON.parse(
  readFileSync(new URL("expected.json", import.meta.url), "utf8"),
);

type Column = readonly unknown[] | Factor;

const isFactor = (column: Column): column is Factor => !Array.isArray(column);
const cells = (column: Column) => (isFactor(column) ? Array.from(column.codes, (code) => column.levels[code]) : column);

describe.each(Object.entries(datasets))("%s", (name, table) => {
  const columns: [string, Column][] = Object.entries(table);

  test("has R's values in every column", () => {
    const values = Object.fromEntries(columns.map(([key, column]) => [key, cells(column)]));
    for (const column of Object.values(values)) expect(column).toHaveLength(expected[name].rows);
    expect(createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0, 16)).toBe(expected[name].digest);
  });

  test("keeps R's order of levels", () => {
    const levels = columns.flatMap(([key, column]) => (isFactor(column) ? [[key, column.levels]] : []));
    expect(Object.fromEntries(levels)).toEqual(expected[name].levels);
  });
});

test("every table's file is exported and credited in the manual", () => {
  const files = readdirSync(new URL("../../src/datasets", import.meta.url)).filter((file) => file.endsWith(".ts"));
  const names = Object.keys(datasets);
  expect(files.sort()).toEqual([...names, "index"].map((name) => `${name}.ts`).sort());

  const manual = readFileSync(new URL("../../docs/datasets.md", import.meta.url), "utf8");
  for (const name of names) expect(manual).toContain(`- \`${name}\``);
});

test("dates are at midnight UTC, whatever the machine's zone", () => {
  expect(datasets.economics.date[0]).toEqual(new Date("1967-07-01T00:00:00Z"));
  expect(datasets.economics.date.at(-1)).toEqual(new Date("2015-04-01T00:00:00Z"));
});

test("one importer cannot reorder or replace a column under another", () => {
  expect(() => (datasets.singer.height as number[]).sort()).toThrow(TypeError);
  expect(() => Object.assign(datasets.singer, { height: [] })).toThrow(TypeError);
});
