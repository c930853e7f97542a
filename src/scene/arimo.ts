import { BLOCKS, WIDTHS } from "./arimo-widths.ts";
import type { Typeface } from "./font.ts";

/** The typeface that comes with the package. Arial and Liberation Sans have the same widths, and stand in for it. */
export const arimo: Typeface = {
  family: 'Arimo, Arial, "Liberation Sans", Helvetica, sans-serif',
  advance(codePoint, bold, italic) {
    let before = 0;
    for (const [first, last] of BLOCKS) {
      if (codePoint < first) break;
      if (codePoint <= last) {
        const at = 8 * (before + codePoint - first) + (italic ? 4 : 0) + (bold ? 2 : 0);
        return WIDTHS[at] === " " ? undefined : (56 * digitAt(at) + digitAt(at + 1)) / 2048;
      }
      before += last - first + 1;
    }
    return undefined;
  },
};

function digitAt(index: number): number {
  return WIDTHS.charCodeAt(index) - "#".charCodeAt(0);
}
