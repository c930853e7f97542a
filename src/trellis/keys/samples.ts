// The automatic key shows what each group really drew: a sample of each kind of mark.
import { alphaOf, type Color } from "../../scene/color.ts";
import { type Mark, numberAt } from "../../scene/marks.ts";
import { colorOf } from "../../scene/paints.ts";
import type { Pen } from "../../scene/record/recorder.ts";
import { recycled } from "../../scene/style.ts";
import type { SymbolName } from "../../scene/symbols.ts";

export type Glyph = { [Kind in "polygon" | "line" | "symbol"]?: Mark };

export interface Samples {
  note(level: number, kind: keyof Pen | "cells", marks: readonly Mark[], pen: Pen): void;
  of(level: number): Glyph;
}

export function collectSamples(): Samples {
  const found = new Map<number, Map<keyof Glyph, { mark: Mark; isOwn: boolean }>>();
  return {
    note(level, kind, [mark], pen) {
      if (!mark || kind === "text" || kind === "cells") return;
      const kinds = found.get(level) ?? found.set(level, new Map()).get(level)!;
      if (kinds.get(kind)?.isOwn) return;
      const isOwn = hasOwnColor(mark, pen);
      if (isOwn || !kinds.has(kind)) kinds.set(kind, { mark, isOwn });
    },
    of(level) {
      // Marks in the group's own colour are what it is known by. Grids and the like, drawn along with it, are not.
      const all = [...(found.get(level) ?? [])];
      const own = all.filter(([, { isOwn }]) => isOwn);
      return Object.fromEntries((own.length > 0 ? own : all).map(([kind, { mark }]) => [kind, mark]));
    },
  };
}

function hasOwnColor(mark: Mark, { symbol, line, polygon }: Pen): boolean {
  const hue = mainColor(mark) >>> 8;
  return [symbol.col, line.col, polygon.fill].some((paint) => colorOf(recycled(paint, 0)) >>> 8 === hue);
}

/** The colour that item `i` of a mark is known by. */
export function mainColor(mark: Mark, i: number = 0): Color {
  if (mark.kind !== "polygon") return numberAt(mark.color, i);
  const fill = numberAt(mark.fill, i);
  return alphaOf(fill) > 0 ? fill : numberAt(mark.stroke, i);
}

/** The mark's first item, drawn in the unit square of a key. */
export function miniature(mark: Mark, height: number = 1): Mark {
  const at = (x: readonly number[], y: readonly number[]) => ({
    x: Float64Array.from(x),
    y: Float64Array.from(y),
    dx: 0,
    dy: 0,
  });
  const [bottom, top] = [0.5 - height / 2, 0.5 + height / 2];
  switch (mark.kind) {
    case "polygon":
      return {
        ...mark,
        ...at([0, 1, 1, 0], [bottom, bottom, top, top]),
        fill: numberAt(mark.fill, 0),
        stroke: numberAt(mark.stroke, 0),
      };
    case "cells":
      return mark;
    case "lines":
      return { ...mark, ...at([0, 1], [0.5, 0.5]), color: mainColor(mark), arrows: undefined };
    case "text":
      return { ...mark, ...at([0.5], [0.5]), color: mainColor(mark), labels: mark.labels.slice(0, 1) };
    case "points": {
      const size = typeof mark.size === "number" ? Math.min(Math.max(mark.size, 0.8), 1.8) : 1;
      return {
        ...mark,
        ...at([0.5], [0.5]),
        color: mainColor(mark),
        fill: numberAt(mark.fill, 0),
        symbol: recycled<SymbolName>(mark.symbol, 0),
        size,
      };
    }
  }
}
