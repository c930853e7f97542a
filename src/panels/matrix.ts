// What stands between the subpanels of a matrix of plots: their frames, and the variables' names.
import { times } from "../base/lists.ts";
import { fitAll } from "../layout/text/fit.ts";
import { letteringOf, linePitch } from "../scene/lettering.ts";
import { type Label, textOf } from "../scene/math.ts";
import { lineOffset } from "../scene/record/text.ts";
import type { TextStyle } from "../scene/style.ts";
import { plainText } from "../scene/text.ts";
import type { PanelContext } from "../trellis/context.ts";

export interface MatrixSettings {
  readonly varnames: readonly Label[];
  readonly varnameText?: TextStyle;
  readonly diagPanel?: unknown;
}

export function drawMatrix(p: PanelContext): void {
  const { varnames, varnameText, diagPanel } = p.options as unknown as MatrixSettings;
  const n = varnames.length;
  const inner = times(n - 1, (i) => i + 1.5);
  const rule = { lty: 1, alpha: 1, ...p.theme.axisLine };
  p.segments(inner, 0.5, inner, n + 0.5, rule);
  p.segments(0.5, inner, n + 0.5, inner, rule);

  // Over a drawing, the name goes to the top of its square.
  const isAtTop = diagPanel != null;
  p.atSize(({ theme, width, height, text }) => {
    const lettering = letteringOf(theme, theme.addText, varnameText);
    const side = height / n;
    const room = { width: width / n - 6, height: isAtTop ? Math.max(12, 0.3 * side) : side - 4 };
    fitAll(varnames.map(textOf), lettering, room).forEach((block, i) => {
      if (!block) return;
      const { lines, lettering: fitted } = block;
      const labels =
        typeof varnames[i] === "object" && typeof lines[0] !== "string" ? [varnames[i]] : lines.map(plainText);
      const middle = isAtTop ? 3 + (block.height - side) / 2 : 0;
      const dy = labels.map((_, k) => middle + lineOffset(k, labels.length, 0.5, linePitch(fitted)));
      const cex = ((varnameText?.cex ?? 1) * fitted.font.size) / lettering.font.size;
      text(i + 1, i + 1, labels, { ...varnameText, cex, dy });
    });
  });
}
