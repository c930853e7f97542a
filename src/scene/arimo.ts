import { BLOCKS, WIDTHS } from "./arimo-widths.ts";
import { faceName, type Typeface } from "./font.ts";

/** The typeface that comes with the package. Arial and Liberation Sans have the same widths, and stand in for it. */
export const arimo: Typeface = {
  family: 'Arimo, Arial, "Liberation Sans", Helvetica, sans-serif',
  advance(codePoint, bold, italic) {
    let before = 0;
    for (const [first, last] of BLOCKS) {
      if (codePoint < first) break;
      if (codePoint <= last) {
        const at = 3 * (before + codePoint - first);
        const units = parseInt(WIDTHS[faceName(bold, italic)].slice(at, at + 3), 36);
        return Number.isNaN(units) ? undefined : units / 2048;
      }
      before += last - first + 1;
    }
    return undefined;
  },
};
