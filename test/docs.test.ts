// Every `ts` sample of the manual is a whole program, and runs.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";

const root = resolve(import.meta.dirname, "..");
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const samples = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], i) => ({ page, number: i + 1, code })),
);

let folder;
beforeAll(() => {
  mkdirSync(join(root, "test/out"), { recursive: true });
  folder = mkdtempSync(join(root, "test/out/docs-"));
  process.chdir(folder);
  vi.spyOn(console, "log").mockImplementation(() => {});
});
afterAll(() => {
  vi.restoreAllMocks();
  process.chdir(root);
  rmSync(folder, { recursive: true });
});

test.each(samples)("sample $number of $page runs", async ({ page, number, code }) => {
  const path = join(folder, `${page.replace(/\W/g, "-")}-${number}.ts`);
  writeFileSync(path, code);
  await expect(import(path)).resolves.toBeDefined();
});

test.each(pages)("the links and pictures of %s exist", (page) => {
  const targets = [...read(page).matchAll(/(?:\]\(|<img src=")([\w./-]+\.\w+)/g)].map(([, target]) =>
    join(root, page, "..", target),
  );
  for (const target of targets) expect(() => readFileSync(target), target).not.toThrow();
});
