import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle } from "./harness/bundle.ts";

const minified = (program: string) => bundle(program, { minify: true });

test("importing the package and using none of it costs nothing", async () => {
  const entries = ["trellis-graphics", "trellis-graphics/stats", "trellis-graphics/datasets"];
  const program = entries.map((entry, index) => `import * as unused${index} from "${entry}";`).join("\n");
  expect(await minified(program)).toBe("");
});

test("a table costs no more through the list of all tables than alone", async () => {
  const throughList = await minified(`export { singer } from "trellis-graphics/datasets";`);
  const alone = await minified(`export { singer } from "trellis-graphics/datasets/singer";`);
  expect(throughList).toContain("Soprano 1");
  expect(throughList.length).toBe(alone.length);
});

test("a statistic brings no drawing code with it", async () => {
  expect((await minified(`export { qnorm } from "trellis-graphics/stats";`)).length).toBeLessThan(10_000);
});

test("a display that is not used is left out", async () => {
  const program = (names: string) => bundle(`export { ${names} } from "trellis-graphics";`);
  expect(await program("xyplot, qqmath")).toContain("displays/qqmath");
  expect(await program("xyplot")).not.toContain("displays/qqmath");
});

test("xyplot brings no data set, no other display, no panel that it cannot name, and no PDF writer", async () => {
  const modules = (await bundle(`export { xyplot } from "trellis-graphics";`)).match(
    /(?<=dist\/browser\/src\/).*(?=\.js)/g,
  );
  expect(modules).toContain("panels/xyplot");
  const unwanted =
    /^(datasets|eda|render\/pdf)\/|^displays\/(?!xyplot|support)|^panels\/(barchart|densityplot|dotplot|ecdfplot|histogram|qq|violin)/;
  expect(modules!.filter((path) => unwanted.test(path))).toEqual([]);
});

test("a program that draws an xyplot is at most 118 kB gzipped", async () => {
  const program = `import { xyplot } from "trellis-graphics";
    xyplot("y ~ x", { x: [1], y: [1] }).draw(document.querySelector("canvas"));`;
  expect(gzipSync(await minified(program)).length).toBeLessThanOrEqual(118_000);
});

test("the browser build reaches neither Node's modules nor node-canvas", async () => {
  const everything = await bundle(`export * from "trellis-graphics";`, { external: ["canvas", "node:*"] });
  expect(everything).not.toMatch(/(from |import\(|require\()"(canvas|node:)/);
});
