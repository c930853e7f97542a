import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { arimo } from "../../src/scene/arimo.ts";
import { plainText, textCorners, textWidth, type Text } from "../../src/scene/text.ts";
import { isTypeface, systemTypeface, typeface } from "../../src/scene/typeface.ts";
import { font, text } from "../render/scenes.ts";

const file = (face: string) => readFileSync(new URL(`../../fonts/Arimo-${face}.ttf`, import.meta.url));
const ems = (label: Text, style = {}) => textWidth(label, { ...font, size: 1, ...style });

describe("measuring", () => {
  test("widths are Arial's", () => {
    expect([ems("0"), ems("W"), ems(" "), ems("b", { bold: true })].map((em) => em * 2048)).toEqual([
      1139, 1933, 569, 1251,
    ]);
  });

  test("accents and control characters take no room, and a line break takes a space's", () => {
    expect(ems("e\u0301x\u0302\u0001\ud800")).toBe(ems("ex"));
    expect(ems("a\nb")).toBe(ems("a b"));
  });

  test("characters that the typeface lacks get at least an em", () => {
    expect(ems("日本語")).toBe(3);
    expect(ems("😀")).toBe(1.25);
  });

  test("a superscript is smaller than its base", () => {
    const label: Text = [{ text: "m" }, { text: "2", shift: "super" }];
    expect(plainText(label)).toBe("m2");
    expect(ems(label)).toBeCloseTo(ems("m") + 0.72 * ems("2"));
  });

  test("a label at 90 degrees runs upwards from its anchor", () => {
    const mark = text(0, 0, "日本", { font: { ...font, size: 20 }, angle: 90, anchor: [0, 0] });
    expect(textCorners(mark, 0, 100, 100).flat().map(Math.round)).toEqual([100, 100, 100, 60, 123, 60, 123, 100]);
  });
});

describe("typefaces", () => {
  test("the table of widths agrees with the font files", () => {
    const read = typeface("Copy", {
      regular: file("regular"),
      bold: file("bold"),
      italic: file("italic"),
      boldItalic: file("boldItalic"),
    });
    for (let style = 0; style < 4; style++) {
      const widths = ({ advance }: typeof arimo) =>
        [..."Az9 éßΩЖ−≤…אỹ●日"].map((c) => advance(c.codePointAt(0)!, style % 2 === 1, style > 1));
      expect(widths(read)).toEqual(widths(arimo));
    }
  });

  test("a style with no file is measured in the nearest that has one", () => {
    const own = typeface("Own", { regular: new Uint8Array(file("regular")).buffer, bold: file("bold") });
    expect(ems("b", { typeface: own, bold: true, italic: true })).toBe(ems("b", { bold: true }));
  });

  test("two typefaces of one name but different files are kept apart", () => {
    expect(typeface("Own", { regular: file("bold") }).family).not.toBe(
      typeface("Own", { regular: file("italic") }).family,
    );
  });

  test.each([
    ["it is not a font", new Uint8Array(100)],
    ["WOFF", Buffer.from("wOF2....")],
    ["cut short", file("regular").subarray(0, 2000)],
    ["faces.regular takes the bytes", "font.ttf"],
    ["faces.regular takes the bytes", undefined],
  ])("a bad file is refused with %j", (message, regular) => {
    expect(() => typeface("Own", { regular } as any)).toThrow(
      expect.objectContaining({ code: "bad-option", message: expect.stringContaining(message) }),
    );
  });

  test("a system family is quoted unless it is generic, and falls back on Arimo", () => {
    expect(systemTypeface("'Times New Roman', serif").family).toBe(`"Times New Roman", serif, ${arimo.family}`);
    expect(() => systemTypeface(" ")).toThrow("family takes the name of a font family");
  });

  test("letters of a monospace family are equally wide", () => {
    const style = { typeface: systemTypeface("monospace") };
    expect(ems("iii", style)).toBe(ems("WWW", style));
  });

  test("a typeface is told from other values", () => {
    expect([arimo, systemTypeface("serif"), "serif", null, { family: "a" }].map(isTypeface)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  });
});
