/**
 * How far two renderings of one plot may differ: in mean colour, out of 255, over any square of 6 × 6 CSS pixels.
 * tolerance.test.ts shows that one wrong point, letter or colour is past it.
 */
export const tolerance = 32;
