// The axes of a matrix of plots: one for each variable, and the page's own, which show them all.
import { type Check, either, fields, isRecord, listOf, recordOf, whole } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { clamp } from "../../base/lists.ts";
import { pick } from "../../base/records.ts";
import { count, didYouMean } from "../../base/wording.ts";
import type { Axis } from "../../trellis/axes/axis.ts";
import { loneAxis } from "../../trellis/axes/lone.ts";
import { scaleOf } from "../../trellis/axes/scale.ts";
import type { Options, TrellisOptions } from "../../trellis/options/common.ts";
import { type AxisOptions, axisSchema } from "../../trellis/options/scales.ts";
import type { Split } from "../../trellis/split/split.ts";
import { measuresOf } from "./measures.ts";

const OWN_SCALE = ["limits", "at", "labels", "tickNumber", "log", "format"] as const;

type VariableScale = Pick<AxisOptions, (typeof OWN_SCALE)[number]>;

export interface MatrixAxesOptions extends Pick<TrellisOptions, "timeZone"> {
  /** About how many ticks each variable has, or 0 for none. Or each variable's scale, in a list or by name. */
  readonly pscales?: number | readonly VariableScale[] | Readonly<Record<string, VariableScale>>;
  /** Puts the first variable at the top left rather than the bottom left. */
  readonly asMatrix?: boolean;
}

const variableScale = fields(pick(axisSchema, OWN_SCALE));

export const pscalesCheck: Check = either(whole(0, 100), listOf(variableScale), recordOf(variableScale));

/** Each variable's axis, with as many ticks as its share of the page has room for. */
export function axesOf(
  split: Split,
  { pscales, timeZone }: MatrixAxesOptions,
  warn: (message: string) => void = () => {},
): Axis[] {
  const variables = measuresOf(split);
  const names = variables.map(({ name }) => name);
  if (Array.isArray(pscales) && pscales.length !== names.length)
    throw new TrellisError(
      "bad-option",
      `pscales takes a scale for each of the ${count(names.length, "variable")}, not ${pscales.length}.`,
    );
  const stray = isRecord(pscales) ? Object.keys(pscales).find((name) => !names.includes(name)) : undefined;
  if (stray)
    throw new TrellisError("bad-option", `pscales names "${stray}", which is not plotted.${didYouMean(stray, names)}`);

  const intervals = clamp(Math.round(13 / (variables.length * Math.sqrt(split.packets.length))), 1, 5);
  return variables.map((variable, i) => {
    const given =
      typeof pscales === "number"
        ? pscales > 0
          ? { tickNumber: pscales }
          : { at: null }
        : Array.isArray(pscales)
          ? pscales[i]
          : (pscales as Record<string, VariableScale>)?.[variable.name];
    return loneAxis(
      scaleOf("x", { variables: { x: { ...variable, axis: "x" } } }, { timeZone, scales: { x: given } }, warn),
      intervals,
    );
  });
}

/** The variables' ticks stand along the outside of the whole matrix, each beside its own row or column. */
export function staging(options: MatrixAxesOptions, split: Split, warn: (message: string) => void): Options {
  const axes = axesOf(split, options, warn);
  const ticks = axes.flatMap(({ ticks, labels, limits: [from, to] }, i) => {
    const all = ticks.map((tick, k) => ({
      centre: i + 1,
      offset: (tick - from) / (to - from) - 0.5,
      label: labels[k],
    }));
    // A label at the very edge would seem to be the neighbour's.
    const inner = all.filter(({ offset }) => Math.abs(offset) < 0.46);
    return inner.length >= 2 && options.pscales === undefined ? inner : all;
  });
  const ticksOf = (direction: number): AxisOptions => ({
    at: ticks.map(({ centre, offset }) => centre + direction * offset),
    labels: ticks.map(({ label }) => label),
  });
  const limits = [0.5, axes.length + 0.5];
  const { asMatrix } = options;
  return {
    xlim: limits,
    ylim: asMatrix ? limits.toReversed() : limits,
    scales: { x: ticksOf(1), y: ticksOf(asMatrix ? -1 : 1) },
  };
}
