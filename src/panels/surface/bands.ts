// The range of z, cut into bands that each have a colour.
import { scaleLinear } from "d3-scale";
import {
  boolean,
  callback,
  check,
  either,
  fraction,
  listOf,
  number,
  oneOrMany,
  type Schema,
  where,
  whole,
} from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { sequence, times } from "../../base/lists.ts";
import { shown } from "../../base/wording.ts";
import { toCss } from "../../scene/color.ts";
import { colorOf } from "../../scene/paints.ts";
import type { Limits } from "../../scene/scene.ts";
import { isMany, paint, type Paint } from "../../scene/style.ts";
import { paletteCheck, type PaletteName, type Theme } from "../../scene/theme.ts";
import { firstAtLeast } from "../../stats/search.ts";
import type { AxisScale, PanelAxis, PanelContext } from "../../trellis/context.ts";
import { isDiverging, rampOf } from "./palettes.ts";

export interface BandSettings {
  /** The values of z at which the colour changes and contours run. A band holds its upper end, and the first its lower too. */
  readonly at?: number | ArrayLike<number>;
  /** Without `at`, how many times the range of z is cut. By default there are about 15 cuts, at round values. */
  readonly cuts?: number;
  /** Whether the cuts are at round values, which makes their number approximate. */
  readonly pretty?: boolean;
  /** A palette's name, colours to run through from low to high, or a function that gives `n` colours. */
  readonly colRegions?: PaletteName | readonly Paint[] | ((n: number) => readonly Paint[]);
  /** The opacity of those colours. */
  readonly alphaRegions?: number;
  /** The value of z in the middle of the palette, which is then "blue-red" by default. A diverging palette's is 0, if z spans it. */
  readonly center?: number;
}

export const bandSchema: Schema<BandSettings> = {
  at: oneOrMany(
    where("a number", (value) => typeof value === "number" && !Number.isNaN(value)),
    1,
    1000,
  ),
  cuts: whole(1, 1000),
  pretty: boolean,
  colRegions: either(paletteCheck(), callback),
  alphaRegions: fraction,
  center: number,
};

export interface Bands {
  /** Coordinates of z, in increasing order. */
  readonly breaks: readonly number[];
  /** Whether the breaks are fit to be labels. */
  readonly isRound: boolean;
  /** One fewer than the breaks. */
  readonly colors: readonly Paint[];
}

export function zAxisOf({ axes }: PanelContext, name: string): PanelAxis {
  if (axes.z) return axes.z;
  throw new TrellisError("bad-option", `${name} draws only in a display of "z ~ x * y".`);
}

export function bandsOf(z: AxisScale & { readonly limits: Limits }, settings: BandSettings, theme: Theme): Bands {
  const { at, cuts = 15, pretty = settings.cuts === undefined } = settings;
  const [low, high] = [Math.min(...z.limits), Math.max(...z.limits)];
  const isRound = at !== undefined || (pretty && !z.log && z.kind === "number");
  const breaks =
    at !== undefined
      ? givenBreaks(at, z)
      : isRound
        ? roundBreaks(low, high, cuts + 1)
        : [...sequence(low, high, cuts + 2)];
  return { breaks, isRound, colors: colorsOf(breaks, z, settings, theme) };
}

function givenBreaks(at: number | ArrayLike<number>, z: AxisScale): number[] {
  const values = (isMany(at) ? Array.from(at) : [at]).sort((a, b) => a - b);
  const breaks = values.map((value) => (z.log && value <= 0 ? -Infinity : z.position(value)));
  if (breaks.every((each, i) => i === 0 || each > breaks[i - 1])) return breaks;
  throw new TrellisError("bad-option", `at takes distinct values, not ${shown(at)}.`);
}

function roundBreaks(low: number, high: number, count: number): number[] {
  const ticks = scaleLinear().domain([low, high]).nice(count).ticks(count);
  return ticks[0] <= low && ticks[ticks.length - 1] >= high ? ticks : [...sequence(low, high, count + 1)];
}

function colorsOf(breaks: readonly number[], z: AxisScale, settings: BandSettings, { regions }: Theme): Paint[] {
  const {
    center,
    colRegions = center === undefined ? regions.col : "blue-red",
    alphaRegions = regions.alpha,
  } = settings;
  const n = breaks.length - 1;
  const palette = typeof colRegions === "function" ? colRegions(n) : colRegions;
  if (typeof colRegions === "function") check(palette, listOf(paint, 1), "The result of colRegions");

  // Places are counted in bands, so that uneven bands still get evenly spaced colours.
  const zero = z.log ? 0 : placeAmong(breaks, 0);
  const middle =
    center !== undefined
      ? placeAmong(breaks, z.position(center))
      : isDiverging(palette) && zero > 0 && zero < n
        ? zero
        : n / 2;
  const reach = Math.max(middle, n - middle) - 0.5;
  const ramp = rampOf(palette);
  return times(n, (band) =>
    toCss(colorOf(ramp(reach > 0 ? 0.5 + (band + 0.5 - middle) / (2 * reach) : 0.5), alphaRegions)),
  );
}

/** Where a value lies, in bands from the first break. A band without end counts as having the value at its finite one. */
export function placeAmong(breaks: readonly number[], value: number): number {
  const band = Math.max(
    0,
    breaks.slice(0, -1).findLastIndex((each) => each <= value),
  );
  const [from, to] = [breaks[band], breaks[band + 1]];
  return band + (from === -Infinity ? 1 : to === Infinity ? 0 : (value - from) / (to - from));
}

/** The band that holds a value, or -1. */
export function bandAt(breaks: readonly number[], value: number): number {
  return value >= breaks[0] && value <= breaks[breaks.length - 1] ? Math.max(0, firstAtLeast(breaks, value) - 1) : -1;
}
