import { boolean, listOf, number, type Schema } from "../base/check.ts";
import { clamp, total } from "../base/lists.ts";
import { layered, pick } from "../base/records.ts";
import { type Color, mix, NO_COLOR, toCss, WHITE, withAlpha } from "../scene/color.ts";
import { colorOf } from "../scene/paints.ts";
import { polygonSchema, type PolygonStyle, recycled } from "../scene/style.ts";
import type { PanelContext, PanelGroup } from "../trellis/context.ts";
import { valueText } from "../trellis/value-text.ts";
import { backToFront, type Facet, facetsOf } from "./space/facets.ts";
import { dot, vector, type Vector, type View, viewOf } from "./space/view.ts";
import { eachGroup } from "./support/groups.ts";
import { read } from "./support/settings.ts";
import { bandAt, bandSchema, type BandSettings, bandsOf } from "./surface/bands.ts";
import { gridOf, hasSquare, NO_SQUARES } from "./surface/grid.ts";
import { isDark } from "./surface/palettes.ts";

export interface WireframeSettings extends BandSettings {
  /** Colours each facet by its height, as `levelplot` does. */
  readonly drape?: boolean;
  /** Lights the surface, and leaves out the mesh. Without groups or `fill`, it is coloured by height too. */
  readonly shade?: boolean;
  /** The direction of the light, with x to the right, y up and z towards the eye. The default is from the upper left. */
  readonly lightSource?: readonly number[];
}

export const wireframeSchema: Schema<WireframeSettings> = {
  ...bandSchema,
  drape: boolean,
  shade: boolean,
  lightSource: listOf(number, 3, 3),
};

/** Bands fine enough to look continuous. */
export const DRAPE_DEFAULTS: BandSettings = { cuts: 70 };

/**
 * A surface over a grid. `col` is the colour of the mesh, and `fill` of the facets. The surfaces of several groups hide
 * one another rightly, even where they cross.
 */
export function wireframe(p: PanelContext, overrides?: WireframeSettings & PolygonStyle): void {
  const { settings, style } = read(
    p,
    { name: "panel.wireframe", schema: wireframeSchema, styles: polygonSchema },
    overrides,
  );
  const view = viewOf(p, "panel.wireframe");
  const painted: (Facet & Look)[] = [];
  let densest = 0;
  eachGroup(p, style, (group, own) => {
    if (group.x.length === 0) return;
    const surface = gridOf(group);
    if (!hasSquare(surface)) return group.warn(NO_SQUARES);
    densest = Math.max(densest, surface.x.length, surface.y.length);
    const lookOf = painter(group, view, settings, layered(givenStyle(group), own), densest);
    for (const facet of facetsOf(surface, view)) painted.push({ ...facet, ...lookOf(facet) });
  });
  if (painted.length === 0) return;

  const facets = backToFront(painted, view);
  const [x, y] = [0, 1].map(() => new Float64Array(total(facets, ({ corners }) => corners.length + 1)).fill(NaN));
  let at = 0;
  for (const { corners } of facets) {
    for (const corner of corners) [x[at], y[at++]] = view.seen(corner);
    at++;
  }
  const { lwd = densest > 40 ? 0.6 : 0.8, lty = 1 } = layered<PolygonStyle>(p.style, style);
  const [fill, border] = [facets.map((facet) => toCss(facet.fill)), facets.map((facet) => toCss(facet.mesh))];
  p.polygon(x, y, {
    units: "panel",
    fill,
    border,
    alpha: 1,
    tip: (i) => valueText(view.axes[2], facets[i].height),
    lwd: recycled(lwd, 0),
    lty: recycled(lty, 0),
  });
}

/** A group's colour is its surface's, unless the options set `col` for the mesh. */
function givenStyle({ label, style, options, theme, level }: PanelGroup): PolygonStyle {
  const given = pick(
    style,
    (["col", "fill", "alpha"] as const).filter((key) => options[key] !== undefined),
  );
  const border = options.border as PolygonStyle["border"];
  return layered<PolygonStyle>(
    { fill: label === null ? undefined : recycled(theme.superposePolygon.col, level), border },
    given,
  );
}

interface Look {
  readonly fill: Color;
  readonly mesh: Color;
}

const BLACK = 0xff;

function painter(
  group: PanelGroup,
  view: View,
  settings: WireframeSettings,
  style: PolygonStyle,
  lines: number,
): (facet: Facet) => Look {
  const { drape, shade, lightSource = [-0.5, 0.6, 0.65] } = settings;
  const { theme } = group;
  const one = <T>(value: T | ArrayLike<T>): T => recycled(value, 0);
  const alpha = one(style.alpha ?? 1);
  const bands =
    drape || (shade && style.fill === undefined)
      ? bandsOf(view.axes[2], layered(DRAPE_DEFAULTS, settings), theme)
      : undefined;
  const plain = colorOf(one(style.fill ?? theme.background.col ?? "white"));
  const colors = bands?.colors.map((color) => colorOf(color));
  const given = style.border !== undefined ? style.border : style.col;
  const faintness = clamp(14 / lines, 0.25, 0.6);

  return ({ corners, height }) => {
    const base = bands ? (colors![bandAt(bands.breaks, height)] ?? NO_COLOR) : plain;
    const fill = withAlpha(shade ? lit(base, corners.map(view.turned), lightSource) : base, alpha);
    if (given != null) return { fill, mesh: colorOf(one(given)) };
    // An outline in the facet's own colour closes the seams.
    if (shade || given === null) return { fill, mesh: alpha < 1 ? NO_COLOR : fill };
    if (bands || style.fill !== undefined)
      return { fill, mesh: mix(fill, isDark(toCss(base)) && !bands ? WHITE : BLACK, faintness * 0.7) };
    return { fill, mesh: colorOf(one(theme.plotLine.col)) };
  };
}

const AMBIENT = 0.35;

/** Lambert's law, on whichever side faces the eye, with a little gloss. */
function lit(color: Color, [a, b, c, d]: readonly Vector[], source: readonly number[]): Color {
  const [u, v] = [vector((k) => c[k] - a[k]), vector((k) => d[k] - b[k])];
  const normal = vector((k) => u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]);
  const light = vector((k) => source[k]);
  const cosine = (Math.sign(normal[2]) * dot(normal, light)) / (Math.hypot(...normal) * Math.hypot(...light)) || 0;
  const shaded = mix(color & 0xff, color, AMBIENT + (1 - AMBIENT) * Math.max(0, cosine) ** 0.8);
  return mix(shaded, (WHITE - 0xff + (color & 0xff)) >>> 0, 0.22 * Math.max(0, cosine) ** 8);
}
