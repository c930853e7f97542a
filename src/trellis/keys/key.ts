// From the options of a key to its columns of glyphs and labels.
import { isRecord } from "../../base/check.ts";
import { largest, sequence, times } from "../../base/lists.ts";
import { keysOf, layered, pick, toList } from "../../base/records.ts";
import type { Drawing } from "../../scene/drawing.ts";
import type { Mark } from "../../scene/marks.ts";
import { textOf } from "../../scene/math.ts";
import { type Pen, recorder } from "../../scene/record/recorder.ts";
import {
  fontSchema,
  isMany,
  lineSchema,
  polygonSchema,
  recycled,
  styleAt,
  symbolSchema,
  type TextStyle,
} from "../../scene/style.ts";
import type { Text } from "../../scene/text.ts";
import type { Theme } from "../../scene/theme.ts";
import { isLabelList, type KeyLines, type KeyOptions, type KeyRectangles, type KeyText } from "../options/keys.ts";
import type { Grouping } from "../packet-data.ts";

export interface TextColumn {
  readonly kind: "text";
  readonly adj: number;
  readonly cells: readonly ({ readonly text: Text; readonly style: TextStyle } | undefined)[];
}

export interface GlyphColumn {
  readonly kind: "glyph";
  /** In characters. */
  readonly width: number;
  /** Marks in the unit square. */
  readonly cells: readonly (readonly Mark[] | undefined)[];
}

export type KeyColumn = TextColumn | GlyphColumn;

export interface Key {
  readonly kind: "key";
  readonly options: KeyOptions;
  readonly columns: readonly KeyColumn[];
  readonly rowCount: number;
  /** The groups that its rows stand for, if they do. */
  readonly grouping?: Grouping;
}

export const GLYPH_WIDTHS = { points: 1.5, lines: 3.5, rectangles: 2 } as const;

type Part = { kind: "text"; given: KeyText } | { kind: keyof typeof GLYPH_WIDTHS; given: KeyLines & KeyRectangles };

/** `penAt` gives the style that a row falls back on. */
export function keyOf(options: KeyOptions, theme: Theme, penAt: (row: number) => Pen): Key {
  const parts = partsOf(options);
  const lengths = parts.map(({ kind, given }) =>
    kind === "text" ? given.labels.length : largest(Object.values(given), (v) => (isMany(v) ? v.length : 0)),
  );
  const labelled = largest(
    lengths.filter((_, i) => parts[i].kind === "text"),
    (length) => length,
  );
  const rowCount =
    options.rep !== false && labelled > 0 ? labelled : largest(lengths, (length) => length, Math.min(1, parts.length));
  const columns = parts.map((part, i): KeyColumn => {
    if (part.kind === "text") return textColumn(part.given);
    const length = options.rep === false ? lengths[i] || rowCount : rowCount;
    const cells = times(length, (row) =>
      glyph(theme, penAt(row), (drawing) => drawGlyph(drawing, part.kind, styleAt(part.given, row), options)),
    );
    return {
      kind: "glyph",
      width:
        (part.kind !== "points" && part.given.size) ||
        GLYPH_WIDTHS[part.kind] + (part.kind === "lines" ? 2.5 * ((options.divide ?? 1) - 1) : 0),
      cells,
    };
  });
  return { kind: "key", options, columns, rowCount };
}

/** The columns in the order written, each with the key's own parameters under its own. */
function partsOf(options: KeyOptions): Part[] {
  const inherited = {
    text: pick(options, [...keysOf(fontSchema), "col", "alpha", "cex", "adj"]),
    points: pick(options, keysOf(symbolSchema)),
    lines: pick(options, [...keysOf(symbolSchema), "lty", "type", "size"]),
    rectangles: pick(options, ["col", "alpha", "size", "height"]),
  };
  return keysOf(options).flatMap((kind): Part[] => {
    if (kind === "text") {
      const text = typeof options.text === "string" ? [options.text] : options.text;
      return toList(isLabelList(text) ? { labels: text } : text).map((given) => ({
        kind,
        given: { ...inherited.text, ...layered(given) },
      }));
    }
    if (kind !== "points" && kind !== "lines" && kind !== "rectangles") return [];
    const columns = toList<object | boolean>(options[kind] || null);
    return columns.map((given) => ({ kind, given: layered<object>(inherited[kind], isRecord(given) ? given : {}) }));
  });
}

function textColumn({ labels, adj = 0, ...style }: KeyText): TextColumn {
  return {
    kind: "text",
    adj,
    cells: labels.map((label, row) => ({ text: textOf(label), style: styleAt(style, row) as TextStyle })),
  };
}

function glyph(theme: Theme, pen: Pen, draw: (drawing: Drawing) => void): Mark[] {
  const marks: Mark[] = [];
  draw(recorder({ x: { limits: [0, 1] }, y: { limits: [0, 1] } }, theme, pen, (recorded) => marks.push(...recorded)));
  return marks;
}

function drawGlyph(
  drawing: Drawing,
  kind: keyof typeof GLYPH_WIDTHS,
  style: KeyLines & KeyRectangles,
  { divide = 1 }: KeyOptions,
): void {
  const type = kind === "lines" ? recycled(style.type ?? "l", 0) : "p";
  if (kind === "rectangles") {
    const half = recycled(style.height ?? 1, 0) / 2;
    return drawing.rect(0, 0.5 - half, 1, 0.5 + half, pick(style, keysOf(polygonSchema)));
  }
  if (type !== "p") drawing.lines([0, 1], 0.5, pick(style, keysOf(lineSchema)));
  const along = type === "p" || divide === 1 ? 0.5 : sequence(0.1, 0.9, divide);
  if (type !== "l") drawing.points(along, 0.5, pick(style, keysOf(symbolSchema)));
}
