/**
 * How far two renderings of one plot may differ: in mean colour, out of 255, over any square of 6 × 6 CSS pixels.
 * The largest harmless differences are in text, where kerning moves a letter by up to a pixel.
 * tolerance.test.ts shows that one wrong point, letter or colour is past it.
 */
export const tolerance = 40;
