// A `Drawing` that checks each call and turns it into marks.
import { type Check, checkOptions } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { times } from "../../base/lists.ts";
import { layered, pick } from "../../base/records.ts";
import { arrowSchema, type Coordinates, type Drawing, markSchema, type MarkStyle, textMarkSchema } from "../drawing.ts";
import type { Call, Mark, Placed } from "../marks.ts";
import { isMany, mapLists, recycled, type Style } from "../style.ts";
import type { Theme } from "../theme.ts";
import { cellsMark } from "./cells.ts";
import { countItems, place, type Space } from "./place.ts";
import { pointMarks } from "./points.ts";
import { lineMarks, polygonMarks, runsOf, stepsOf, woven } from "./runs.ts";
import { labelText, textMarks } from "./text.ts";

/** The style of each kind of mark, where a call gives none. A polygon's inside is its `fill`. */
export interface Pen {
  readonly symbol: Style;
  readonly line: Style;
  readonly polygon: Style;
  readonly text: Style;
}

/** One call's marks, with the kind of thing drawn and the arguments that it was drawn from. */
export type Sink = (marks: readonly Mark[], kind: keyof Pen | "cells", args: readonly unknown[], call?: Call) => void;

/** A style in which `col` may stand for a polygon's inside or its outline, with those two spelt out. */
export function asPolygon({ col, ...style }: Style = {}): Style {
  return layered<Style>(style.fill === undefined ? { fill: col } : { border: col }, style);
}

export function textPen({ text, addText }: Theme): Style {
  return pick(layered(text, addText), ["col", "alpha"]);
}

/** A drawing on the unit square, outside the data areas. */
export function unitDrawing(theme: Theme, marks: Mark[]): Drawing {
  return decorDrawing({ x: { limits: [0, 1] }, y: { limits: [0, 1] } }, theme, marks);
}

/** A drawing of things other than data, such as axes and legends. */
export function decorDrawing(space: Space, theme: Theme, marks: Mark[]): Drawing {
  const pen = {
    symbol: theme.plotSymbol,
    line: theme.addLine,
    polygon: asPolygon(theme.plotPolygon),
    text: textPen(theme),
  };
  return recorder(space, theme, pen, (recorded) => recorded.forEach((mark) => marks.push(mark)));
}

export function recorder(space: Space, theme: Theme, pen: Pen, sink: Sink): Drawing {
  function pairs(call: string, x: Coordinates, y: Coordinates, style: MarkStyle): Placed {
    return place(space, x, y, count(call, { x, y }, style, markSchema), style);
  }

  function ends(
    call: string,
    [x0, y0, x1, y1]: readonly Coordinates[],
    style: MarkStyle,
    schema = markSchema,
  ): Placed[] {
    const n = count(call, { x0, y0, x1, y1 }, style, schema);
    return [place(space, x0, y0, n, style), place(space, x1, y1, n, style)];
  }

  return {
    xlim: space.x.limits,
    ylim: space.y.limits,
    theme,
    points(x, y, style = {}) {
      const placed = pairs("points", x, y, style);
      if (placed.x.length > 0)
        sink(
          pointMarks(placed, over(pen.symbol, style), theme),
          "symbol",
          [x, y, style],
          callOf("points", placed, style),
        );
    },
    lines(x, y, style = {}) {
      const placed = pairs("lines", x, y, style);
      const line = over(pen.line, style);
      const perPoint = [line.col, line.alpha, line.lty, line.lwd].some(
        (v) => isMany(v) && v.length === placed.x.length,
      );
      if (placed.x.length > 0)
        sink(
          lineMarks(perPoint ? stepsOf(placed) : runsOf(placed), line),
          "line",
          [x, y, style],
          callOf("lines", placed, style),
        );
    },
    polygon(x, y, style = {}) {
      const runs = runsOf(pairs("polygon", x, y, style));
      sink(
        polygonMarks(runs, over(pen.polygon, asPolygon(style))),
        "polygon",
        [x, y, style],
        callOf("polygons", runs, style),
      );
    },
    segments(x0, y0, x1, y1, style = {}) {
      const runs = woven(ends("segments", [x0, y0, x1, y1], style));
      sink(lineMarks(runs, over(pen.line, style)), "line", [x0, y0, x1, y1, style]);
    },
    arrows(x0, y0, x1, y1, style = {}) {
      const runs = woven(ends("arrows", [x0, y0, x1, y1], style, arrowSchema));
      const heads = { ends: style.ends ?? "last", length: style.length ?? 8, angle: style.angle ?? 25 };
      sink(lineMarks(runs, over(pen.line, style), heads), "line", [x0, y0, x1, y1, style]);
    },
    rect(x0, y0, x1, y1, style = {}) {
      const [from, to] = ends("rect", [x0, y0, x1, y1], style);
      const runs = woven([from, { ...from, x: to.x }, to, { ...from, y: to.y }]);
      sink(
        polygonMarks(runs, over(pen.polygon, asPolygon(style))),
        "polygon",
        [x0, y0, x1, y1, style],
        callOf("rects", runs, style),
      );
    },
    cells(x, y, col) {
      const mark = cellsMark(x, y, col);
      sink([mark], "cells", [], mark);
    },
    text(x, y, labels, style = {}) {
      const n = count("text", { x, y, labels }, style, textMarkSchema);
      const texts = times(n, (i) => labelText(recycled<unknown>(labels, i)));
      const placed = place(space, x, y, n, style);
      sink(
        textMarks(placed, texts, over(pen.text, style), theme),
        "text",
        [x, y, style],
        callOf("points", placed, style),
      );
    },
  };
}

function callOf(kind: Call["kind"], placed: Placed, { rows, tip }: MarkStyle): Call {
  return { ...placed, kind, rows, tip };
}

/** Checks a call, and counts its items. */
function count(call: string, args: Record<string, unknown>, style: object, schema: Record<string, Check>): number {
  checkOptions(style, schema, call);
  const n = countItems(call, args);
  const empty = Object.entries(style).find(
    ([key, value]) => key !== "rows" && key !== "tip" && isMany(value) && value.length === 0,
  );
  if (empty && n > 0) throw new TrellisError("bad-option", `${call} got an empty list for ${empty[0]}.`);
  return n;
}

/** A call's style over the pen's. A list of equal values becomes that value, which draws faster and in one piece. */
function over<S extends Style>(base: Style, style: S): S {
  return mapLists(layered<S>(base as S, style), (list) => {
    for (let i = 1; i < list.length; i++) if (list[i] !== list[0]) return list;
    return Number.isNaN(list[0]) ? list : list[0];
  });
}
