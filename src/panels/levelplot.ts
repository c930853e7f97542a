import { boolean, either, fields, fraction, listOf, nonNegative, oneOf, type Schema } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { keysOf, layered, pick } from "../base/records.ts";
import { alphaOf } from "../scene/color.ts";
import { label, type Label } from "../scene/math.ts";
import { colorOf } from "../scene/paints.ts";
import {
  lineSchema,
  type LineStyle,
  type LineType,
  paint,
  type Paint,
  styleSchema,
  textSchema,
} from "../scene/style.ts";
import type { PacketData, PanelContext, PanelGroup, PrepanelResult } from "../trellis/context.ts";
import { eachGroup } from "./support/groups.ts";
import { read } from "./support/settings.ts";
import { type Bands, bandSchema, type BandSettings, bandsOf, zAxisOf } from "./surface/bands.ts";
import type { LabelStyle } from "./surface/contour-labels.ts";
import { type ContourLabels, drawContours } from "./surface/contour-lines.ts";
import { gridOf, hasSquare, NO_SQUARES, spanOfCells } from "./surface/grid.ts";
import { isDark } from "./surface/palettes.ts";
import { type CellLook, drawCells, followContours } from "./surface/regions.ts";

export interface LevelplotSettings extends BandSettings {
  /** Whether the cells are coloured. */
  readonly region?: boolean;
  /** Whether contours are drawn. `col`, `lty` and `lwd` style them, with a value for each level. */
  readonly contour?: boolean;
  /** Whether contours are labelled: or a label for each of `at`, or their style. */
  readonly labels?: boolean | readonly Label[] | ContourLabels;
  /** "align" turns labels along their lines, and "flat" keeps them level. "mixed", the default, turns them but prefers level places. */
  readonly labelStyle?: LabelStyle;
  /** Scales cells by z: the sizes at its least and greatest, as fractions, for both sides or for `x` and `y`. */
  readonly shrink?: CellLook["shrink"];
  /** The outline of each cell. By default there is none. */
  readonly border?: Paint;
  /** The line type of the cells' outlines. */
  readonly borderLty?: LineType;
  /** The width of the cells' outlines, in pixels. */
  readonly borderLwd?: number;
}

const sizes = listOf(fraction, 1, 2);

export const levelplotSchema: Schema<LevelplotSettings> = {
  ...bandSchema,
  region: boolean,
  contour: boolean,
  labels: either(boolean, listOf(label), fields<ContourLabels>({ ...textSchema, labels: listOf(label) })),
  labelStyle: oneOf("mixed", "flat", "align"),
  shrink: either(sizes, fields({ x: sizes, y: sizes })),
  border: paint,
  borderLty: styleSchema.lty,
  borderLwd: nonNegative,
};

export const CONTOUR_DEFAULTS: LevelplotSettings = {
  region: false,
  contour: true,
  labels: true,
  cuts: 7,
  pretty: true,
};

/** Colours the cells of a grid by `p.z`. */
export function levelplot(p: PanelContext, overrides?: LevelplotSettings & LineStyle): void {
  draw(p, "panel.levelplot", {}, overrides);
}

/** The labelled contours of `p.z`. Each group has its own. */
export function contourplot(p: PanelContext, overrides?: LevelplotSettings & LineStyle): void {
  draw(p, "panel.contourplot", CONTOUR_DEFAULTS, overrides);
}

function draw(p: PanelContext, name: string, defaults: LevelplotSettings, overrides?: object): void {
  const { settings: given, style } = read(p, { name, schema: levelplotSchema, styles: lineSchema }, overrides);
  const settings = layered(defaults, given);
  const { region = true, contour = false, labels = false, labelStyle = "mixed", shrink, border = null } = settings;
  const z = zAxisOf(p, name);
  const bands = bandsOf(z, settings, p.theme);
  if (region && bands.colors.length === 0)
    throw new TrellisError("bad-option", "at takes two values or more, unless region is false.");
  if (p.x.length === 0) return;

  // Groups share the cells, but each has its own contours.
  const whole = region ? gridOf(p) : undefined;
  if (whole && whole.z.length > 0) {
    drawCells(p, whole, bands, { shrink, border, lty: settings.borderLty, lwd: settings.borderLwd ?? 1 });
    const isOpaque = bands.colors.every((color) => alphaOf(colorOf(color)) === 1);
    if (contour && isOpaque && !shrink && border === null) followContours(p, whole, bands);
  }
  if (!contour) return;
  const levels = z.log && settings.at === undefined && !region ? z.ticks : bands.breaks;
  eachGroup(p, style, (group, own) => {
    const surface = whole && group.label === null ? whole : gridOf(group);
    if (!hasSquare(surface)) return group.warn(NO_SQUARES);
    drawContours(group, surface, levels, {
      line: layered(lineOf(group, region ? bands : undefined), own),
      labels:
        labels === false ? null : labels === true ? {} : Array.isArray(labels) ? { labels } : (labels as ContourLabels),
      labelStyle,
    });
  });
}

/** Over coloured regions, each contour is dark or light to suit the bands beside it. */
function lineOf({ label, style, theme }: PanelGroup, bands: Bands | undefined): LineStyle {
  const over = (i: number): Paint =>
    isDark(...bands!.colors.slice(Math.max(0, i - 1), i + 1)) ? "#f4f4f4" : "#1f2328";
  const col = label !== null ? undefined : bands ? bands.breaks.map((_, i) => over(i)) : theme.addLine.col;
  return layered<LineStyle>({ col, lwd: bands ? 0.75 : 1 }, pick(style, keysOf(lineSchema)));
}

/** Room for the cells about the grid's lines. */
export function prepanelLevelplot({ x, y, axes }: PacketData): PrepanelResult {
  return { xlim: spanOfCells(x, axes.x), ylim: spanOfCells(y, axes.y), dx: 1, dy: 1 };
}
