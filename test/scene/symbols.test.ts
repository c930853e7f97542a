import { expect, test } from "vitest";
import { isSolid, symbolKeywords, symbolOf, symbolOutline } from "../../src/scene/symbols.ts";

test("R's numbers and characters name symbols", () => {
  expect([0, 1, 16, 20, 21, 25].map(symbolOf)).toEqual([
    "square",
    "circle",
    "filled-circle",
    "bullet",
    "circle",
    "triangle-down",
  ]);
  expect([".", "|", "+", "asterisk"].map(symbolOf)).toEqual(["dot", "bar", "plus", "asterisk"]);
});

test.each([26, -1, 1.5, NaN, "star", "toString"])("%s names no symbol", (pch) => {
  expect(symbolOf(pch)).toBeUndefined();
});

test("of R's numbers only 15 to 20 are solid", () => {
  expect([...Array(26).keys()].filter((pch) => isSolid(symbolOf(pch)!))).toEqual([15, 16, 17, 18, 19, 20]);
});

test("every symbol has an outline of its own", () => {
  const names = new Set(symbolKeywords.map((keyword) => symbolOf(keyword)!));
  expect(new Set([...names].map((name) => JSON.stringify(symbolOutline(name, 3)))).size).toBe(names.size);
});
