import { qqmath } from "trellis-graphics";
import { singer } from "trellis-graphics/datasets";
import { expect, test } from "vitest";
import { difference } from "./harness/pixels.ts";
import { plots } from "./plots.ts";
import { tolerance } from "./tolerance.ts";

const formula = "~ height | voice.part";
const tallest = singer.height.indexOf(68);

test.each([
  ["one point moved", () => qqmath(formula, { ...singer, height: singer.height.with(tallest, 69) })],
  ["one letter changed", () => qqmath(formula, singer, { ylab: "weight" })],
  ["points of another colour", () => qqmath(formula, singer, { col: "firebrick" })],
  ["larger points", () => qqmath(formula, singer, { cex: 1.5 })],
])("a picture with %s is past the tolerance", async (_, wrong) => {
  expect(await difference(await wrong().toPNG(), await plots.singers().toPNG())).toBeGreaterThan(tolerance);
});
