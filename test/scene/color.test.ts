import { expect, test } from "vitest";
import { alphaOf, mix, NO_COLOR, parseColor, toCss, toHex, withAlpha } from "../../src/scene/color.ts";

test.each([
  ["red", 0xff0000ff],
  ["#FFF", 0xffffffff],
  ["#0072b280", 0x0072b280],
  ["rgba(0, 0, 255, 0.5)", 0x0000ff80],
  ["rgb(0 0 255 / 50%)", 0x0000ff80],
  ["hsl(120deg 100% 25%)", 0x008000ff],
  ["light blue", 0xadd8e6ff],
  ["transparent", NO_COLOR],
  ["none", NO_COLOR],
  ["gray0", 0x000000ff],
  ["grey50", 0x7f7f7fff],
  ["gray90", 0xe5e5e5ff],
  ["gray100", 0xffffffff],
  ["steelblue2", 0x5caceeff],
  ["Red4", 0x8b0000ff],
  ["navyblue", 0x000080ff],
])("%s is read as a colour", (text, color) => {
  expect(parseColor(text)).toBe(color);
});

test.each(["", "reddish", "gray101", "red5", "red0", "navy2", "#12", "rgb(1 2)", "constructor"])(
  "%j is no colour",
  (text) => {
    expect(parseColor(text)).toBeUndefined();
  },
);

test("colours are still right after more of them than the cache holds", () => {
  for (let i = 0; i < 10_000; i++) expect(parseColor(toHex(i * 256))).toBe(i * 256 + 255);
});

test("alpha is multiplied, and a faint colour stays visible", () => {
  expect(withAlpha(0xff000080, 0.5)).toBe(0xff000040);
  expect(alphaOf(withAlpha(0xff0000ff, 0.0001))).toBe(1 / 255);
  expect(withAlpha(0xff0000ff, 0)).toBe(0xff000000);
});

test("mixing moves each channel in proportion", () => {
  expect(mix(0xff0000ff, 0x0000ffff, 0.2)).toBe(0xcc0033ff);
});

test("CSS shows the alpha only when there is one", () => {
  expect([toCss(0x0072b2ff), toCss(0x0072b233), toHex(0x0072b233)]).toEqual([
    "#0072b2",
    "rgba(0,114,178,0.2)",
    "#0072b2",
  ]);
});
