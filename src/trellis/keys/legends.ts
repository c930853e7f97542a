// All of a plot's keys: the automatic one, `key`, and those of `legend`.
import { guard, TrellisError } from "../../base/error.ts";
import { keysOf, layered, pick, toList } from "../../base/records.ts";
import { alphaOf } from "../../scene/color.ts";
import { type Mark, numberAt } from "../../scene/marks.ts";
import { type Pen, unitDrawing } from "../../scene/record/recorder.ts";
import { styleSchema } from "../../scene/style.ts";
import type { Theme } from "../../scene/theme.ts";
import type { Options } from "../options/common.ts";
import { isLabelList, type KeyOptions, type KeyPlacement, type Legend, type Legends } from "../options/keys.ts";
import { type Inset, isInset } from "../options/titles.ts";
import type { Grouping } from "../packet-data.ts";
import { givenStyles, groupStyling } from "../pens.ts";
import { GLYPH_WIDTHS, type GlyphColumn, type Key, keyOf } from "./key.ts";
import { type Glyph, miniature, type Samples } from "./samples.ts";

/** A box of a fixed size, with marks in the unit square. */
export interface Drawn {
  readonly kind: "drawn";
  readonly options: KeyPlacement;
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
}

export type PlannedLegend = Key | Drawn;

export function legendsOf(
  options: Options,
  theme: Theme,
  grouping: Grouping | null,
  samples: Samples,
): PlannedLegend[] {
  const given = givenStyles(options);
  const groupCount = grouping?.used.length ?? 0;
  const penAt = (row: number): Pen =>
    groupStyling(theme, grouping ? given : {}, { index: row, level: grouping?.used[row] ?? row, groupCount }).pen;
  const { key, legend, autoKey = !key && !legend } = options;
  const listed = keysOf(legend ?? {}).flatMap((space) =>
    toList<Legend>(legend?.[space]).map((each) => placed(each, space)),
  );
  const legends = [
    ...(autoKey ? automaticKey(autoKey === true ? {} : autoKey, theme, grouping, samples, penAt) : []),
    ...[...toList(key), ...listed].map((each) =>
      isInset(each) ? drawnOf(each, theme, "legend") : keyOf(each, theme, penAt),
    ),
  ];
  return legends.map((each) =>
    grouping && each.kind === "key" && each.rowCount === groupCount ? { ...each, grouping } : each,
  );
}

function placed(legend: Legend, space: keyof Legends): Legend {
  if (legend.space === undefined || legend.space === space) return { ...legend, space };
  throw new TrellisError("bad-option", `legend.${space} takes no other space, but it has "${legend.space}".`);
}

export function drawnOf(inset: Inset & KeyPlacement, theme: Theme, option: string): Drawn {
  const marks: Mark[] = [];
  guard(
    () => `The draw function of ${option} failed`,
    () => inset.draw(unitDrawing(theme, marks)),
  );
  return { kind: "drawn", options: inset, width: inset.width, height: inset.height, marks };
}

function automaticKey(
  wishes: KeyOptions,
  theme: Theme,
  grouping: Grouping | null,
  samples: Samples,
  penAt: (row: number) => Pen,
): Key[] {
  const {
    text = grouping?.used.map((level) => grouping.factor.levels[level]),
    points,
    lines,
    rectangles,
    ...rest
  } = wishes;
  if (!text || (Array.isArray(text) && text.length === 0)) return [];
  if (grouping && isLabelList(text) && text.length < grouping.used.length) {
    throw new TrellisError(
      "bad-option",
      `autoKey.text takes a label for each of the ${grouping.used.length} groups, not ${text.length}.`,
    );
  }
  const glyphs = grouping?.used.map((level) => withoutClutter(samples.of(level))) ?? [];
  const drew = (kind: keyof Glyph): boolean => glyphs.some((glyph) => glyph[kind]);
  const base = { title: grouping?.title, ...layered(rest) };

  const isPlain = [
    points,
    lines,
    rectangles,
    rest.type,
    ...Object.values(
      pick(
        rest,
        keysOf(styleSchema).filter((key) => key !== "cex" && key !== "border"),
      ),
    ),
  ].every((each) => each === undefined);
  if (isPlain && (drew("symbol") || drew("line") || drew("polygon"))) {
    const key = keyOf({ ...base, text }, theme, penAt);
    const width = rest.size ?? GLYPH_WIDTHS[drew("line") ? "lines" : drew("polygon") ? "rectangles" : "points"];
    const cells = glyphs.map(({ polygon, line, symbol }) =>
      [polygon, line, symbol].flatMap((mark) => (mark ? miniature(mark) : [])),
    );
    return [{ ...key, columns: [{ kind: "glyph", width, cells } satisfies GlyphColumn, ...key.columns] }];
  }
  // What is asked for by name is added to what was drawn, and styled as the groups are.
  const columns = {
    rectangles: rectangles ?? drew("polygon"),
    lines: lines ?? (drew("line") || rest.type !== undefined),
  };
  const showsPoints = points ?? (drew("symbol") || !(columns.rectangles || columns.lines));
  return [keyOf({ ...columns, points: showsPoints && !(columns.lines && rest.type), text, ...base }, theme, penAt)];
}

/** An outlined box or bar stands for its whiskers and its median too. */
function withoutClutter(glyph: Glyph): Glyph {
  const { polygon } = glyph;
  return polygon?.kind === "polygon" && alphaOf(numberAt(polygon.stroke, 0)) > 0 ? { polygon } : glyph;
}
