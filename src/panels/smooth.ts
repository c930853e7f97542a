// Smooth curves: loess and the smoothing spline.
import { boolean, number, numberWhere, type Schema, whole } from "../base/check.ts";
import { lineSchema, type LineStyle } from "../scene/style.ts";
import { loessCurve, loessSchema } from "../stats/loess.ts";
import { smoothingSpline } from "../stats/spline.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../trellis/context.ts";
import { eachGroup, groupsOf, singleStyle } from "./support/groups.ts";
import { roomFor } from "./support/needs.ts";
import type { Pairs } from "./support/rows.ts";
import { read } from "./support/settings.ts";
import { turned, upright, uprightData } from "./support/upright.ts";

interface SmoothSettings {
  /** How many points a smooth curve has. The default is 50 for loess and 101 for a spline. */
  readonly evaluation?: number;
  /** Swaps the roles of x and y. The default is `true` when only y is categorical. */
  readonly horizontal?: boolean;
}

export interface LoessSettings extends SmoothSettings {
  /** The share of the points in each of loess's neighbourhoods. Larger is smoother. The default is 2/3. */
  readonly span?: number;
  /** The degree of loess's local fits. The default is 1. */
  readonly degree?: 0 | 1 | 2;
  /** "symmetric", the default, resists outliers. "gaussian" is least squares. */
  readonly family?: "symmetric" | "gaussian";
}

export interface SplineSettings extends SmoothSettings {
  /** A spline's degrees of freedom, from 2 for a straight line. By default cross-validation chooses. */
  readonly df?: number;
  /** A spline's smoothness, usually from 0 to 1, in place of `df`. */
  readonly spar?: number;
}

const smoothSchema: Schema<SmoothSettings> = { evaluation: whole(2, 100_000), horizontal: boolean };

export const loessPanelSchema: Schema<LoessSettings> = { ...loessSchema(), ...smoothSchema };
export const splineSchema: Schema<SplineSettings> = {
  df: numberWhere("a number of 2 or more", (df) => df >= 2),
  spar: number,
  ...smoothSchema,
};

interface Smoother<T> {
  readonly name: string;
  readonly schema: Schema<T>;
  readonly fit: (x: Float64Array, y: Float64Array, settings: T) => Pairs | null;
  readonly lack: string;
}

const LOESS: Smoother<LoessSettings> = {
  name: "loess",
  schema: loessPanelSchema,
  fit: loessCurve,
  lack: "There are too few distinct points for loess at this span, so no curve is drawn.",
};

const SPLINE: Smoother<SplineSettings> = {
  name: "spline",
  schema: splineSchema,
  fit: smoothingSpline,
  lack: "A spline needs four distinct x values, so none is drawn.",
};

function drawSmooth<T extends SmoothSettings>(
  p: PanelContext,
  { name, schema, fit, lack }: Smoother<T>,
  overrides?: T,
): void {
  const { settings, style } = read(p, { name: `panel.${name}`, schema, styles: lineSchema }, overrides);
  eachGroup(p, style, (group, own) => {
    const view = upright(group, settings.horizontal);
    const curve = fit(view.x, view.y, settings);
    if (curve) view.lines(curve.x, curve.y, singleStyle(group, own));
    else if (group.x.length > 0) group.warn(lack);
  });
}

function roomForSmooth<T extends SmoothSettings>(
  p: PacketData,
  { name, schema, fit }: Smoother<T>,
  overrides?: T,
): PrepanelResult {
  const { settings } = read(p, { name: `prepanel.${name}`, schema }, overrides);
  const curves = groupsOf(p)
    .map((group) => uprightData(group, settings.horizontal))
    .flatMap(({ x, y }) => fit(x, y, settings) ?? []);
  return turned(roomFor(curves, uprightData(p, settings.horizontal)), settings.horizontal);
}

/** A loess curve through each group. */
export function loess(p: PanelContext, overrides?: LoessSettings & LineStyle): void {
  drawSmooth(p, LOESS, overrides);
}

/** A cubic smoothing spline through each group. */
export function spline(p: PanelContext, overrides?: SplineSettings & LineStyle): void {
  drawSmooth(p, SPLINE, overrides);
}

/** Room for the data and for their loess curves, which are banked. */
export function prepanelLoess(p: PacketData, overrides?: LoessSettings): PrepanelResult {
  return roomForSmooth(p, LOESS, overrides);
}

/** Room for the data and for their splines, which are banked. */
export function prepanelSpline(p: PacketData, overrides?: SplineSettings): PrepanelResult {
  return roomForSmooth(p, SPLINE, overrides);
}
