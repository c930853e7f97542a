// An axis's ticks and labels. They do not depend on the page's size; layout thins those that find no room.
import { format } from "d3-format";
import { checkOptions, isList } from "../../base/check.ts";
import { guard, TrellisError } from "../../base/error.ts";
import { times } from "../../base/lists.ts";
import { count, shown } from "../../base/wording.ts";
import { label, type Label } from "../../scene/math.ts";
import type { Limits } from "../../scene/scene.ts";
import type { PanelAxis } from "../context.ts";
import type { Options } from "../options/common.ts";
import { type AxisValue, componentsSchema, isNested, type Ticks } from "../options/scales.ts";
import { linearLabels, linearTicks, logLabels, logTicks } from "./number-ticks.ts";
import type { Scale } from "./scale.ts";
import { forPacket, type Share } from "./shares.ts";
import { timeFormat, timeLabels, timeTicks } from "./time-ticks.ts";

export interface Axis extends PanelAxis {
  readonly minorTicks: readonly number[];
  /** The ticks of the top or right side, where they differ. */
  readonly opposite: Ticks | null;
}

const NO_TICKS: Ticks = { ticks: [], labels: [] };

/** `intervals` is about how many steps between ticks suit the panel. */
export function axisOf(scale: Scale, share: Share, limits: Limits, intervals: number, options: Options): Axis {
  const usual = within(limits, givenTicks(scale, share, limits, intervals));
  const base = { ...share.axis, limits, minorTicks: minorTicksOf(scale, share, limits, usual), opposite: null };
  const name = `${scale.name}scaleComponents` as const;
  const hook = options[name] as Options["xscaleComponents"];
  if (!hook) return { ...base, ...usual };

  const context = { ...share.axis, ...usual, limits, packet: share.packet };
  const changes =
    guard(
      () => `The ${name} function failed`,
      () => hook(context),
    ) ?? {};
  const own = Object.fromEntries(
    Object.entries(changes).filter(([key]) => !(key in context) || key in componentsSchema),
  );
  checkOptions(own, componentsSchema, `The result of ${name}`);
  const {
    ticks = usual.ticks,
    labels = labelsAt(Array.from(ticks), scale, share),
    minorTicks = [],
    opposite,
  } = changes;
  return {
    ...base,
    ...within(limits, paired(ticks, labels, `The labels of ${name}`)),
    minorTicks: Array.from(minorTicks).filter((tick) => isWithin(limits, tick)),
    opposite:
      opposite === undefined
        ? null
        : within(
            limits,
            opposite ? paired(opposite.ticks, opposite.labels, `The opposite labels of ${name}`) : NO_TICKS,
          ),
  };
}

/** A few decades are ticked at each digit, which shows that the axis is logarithmic. */
function minorTicksOf({ options }: Scale, { axis }: Share, limits: Limits, { ticks }: Ticks): number[] {
  const [low, high] = [Math.min(...limits), Math.max(...limits)];
  if (axis.log !== 10 || options.at !== undefined || options.equispacedLog || high - low > 6 || high - low < 1)
    return [];
  const digits = times(
    9 * Math.ceil(high - low + 1),
    (i) => Math.floor(low) + Math.floor(i / 9) + Math.log10((i % 9) + 1),
  );
  return digits.filter((digit) => isWithin(limits, digit) && ticks.every((tick) => Math.abs(tick - digit) > 1e-9));
}

/** The ticks that `at` and `labels` ask for, or the usual ones. */
function givenTicks(scale: Scale, share: Share, limits: Limits, intervals: number): Ticks {
  const { options, name } = scale;
  if ((isNested(options.at) || isNested(options.labels)) && share.packet === null) {
    throw new TrellisError(
      "bad-option",
      `scales.${name} takes lists of at or labels for each packet only when its relation is "free" or "sliced".`,
    );
  }
  const at =
    options.at === undefined
      ? undefined
      : ((forPacket(options.at === null || isList(options.at) ? options.at : [options.at], share.packet) ??
          []) as ArrayLike<AxisValue>);
  const ticks = at
    ? Array.from(at, (value) => tickAt(value, scale, share))
    : roundTicks(scale, share, limits, options.tickNumber ?? intervals);
  if (options.labels === undefined || options.labels === true) return { ticks, labels: labelsAt(ticks, scale, share) };

  const labels = forPacket(options.labels || null, share.packet) as readonly Label[] | null;
  if (!labels) return { ticks, labels: ticks.map(() => "") };
  if (!at && share.axis.kind !== "category")
    throw new TrellisError("bad-option", `scales.${name}.labels needs at, to say where they go.`);
  // A free category axis shows only some categories, so labels for all of them are matched by name.
  const byName = !at && labels.length === scale.axis.categories.length && labels.length !== ticks.length;
  return paired(
    ticks,
    byName ? share.axis.categories.map((each) => labels[scale.axis.position(each) - 1]) : labels,
    `scales.${name}.labels`,
  );
}

function tickAt(value: AxisValue, { name, axis: all }: Scale, { axis }: Share): number {
  const position = axis.position(value);
  if (!Number.isNaN(position) || !Number.isNaN(all.position(value))) return position;
  const takes = axis.log
    ? "positive numbers on a log axis"
    : { number: "numbers", date: "dates", category: "numbers or categories" }[axis.kind];
  throw new TrellisError("bad-option", `scales.${name}.at takes ${takes}, not ${shown(value)}.`);
}

function roundTicks(
  { options, variable, timeZone }: Scale,
  { axis }: Share,
  limits: Limits,
  intervals: number,
): number[] {
  const [low, high] = [Math.min(...limits), Math.max(...limits)];
  if (axis.kind === "category") return times(axis.categories.length, (i) => i + 1);
  if (axis.kind === "date") return timeTicks(low, high, intervals, timeZone);
  if (axis.log)
    return logTicks(axis.value(low), axis.value(high), intervals, axis.log, options.equispacedLog).map(axis.position);
  const column = variable?.column;
  const isWhole = (): boolean =>
    column?.kind === "number" && column.values.every((value) => !(Math.abs(value % 1) > 0));
  return linearTicks(low, high, intervals, options.tickNumber ? undefined : isWhole);
}

function labelsAt(ticks: readonly number[], scale: Scale, { axis }: Share): readonly Label[] {
  if (axis.kind === "category") return ticks.map((tick) => axis.categories[tick - 1] ?? "");
  const values = axis.log ? ticks.map((tick) => +axis.value(tick).toPrecision(12)) : ticks;
  const own = formatOf(scale);
  if (own) return values.map((value) => own(value));
  return axis.kind === "date"
    ? timeLabels(values, scale.timeZone)
    : axis.log
      ? logLabels(values)
      : linearLabels(values);
}

function formatOf({ options, name, axis, timeZone }: Scale): ((value: number) => Label) | undefined {
  const given = options.format;
  if (typeof given === "function") {
    const call = (value: number): unknown => given((axis.kind === "date" ? new Date(value) : value) as number & Date);
    return (value) =>
      asLabel(
        guard(
          () => `The function scales.${name}.format failed on ${value}`,
          () => call(value),
        ),
      );
  }
  if (given === undefined || axis.kind === "date") return given === undefined ? undefined : timeFormat(given, timeZone);
  try {
    return format(given);
  } catch (cause) {
    throw new TrellisError(
      "bad-option",
      `scales.${name}.format takes a d3-format specifier, such as ".1f" or ".0%", not ${shown(given)}.`,
      { cause },
    );
  }
}

function asLabel(value: unknown): Label {
  if (label.fits(value)) return value as Label;
  throw new TrellisError("bad-option", `The format function of scales must return a label, not ${shown(value)}.`);
}

function paired(ticks: readonly number[], labels: readonly Label[], name: string): Ticks {
  if (labels.length === ticks.length) return { ticks: Array.from(ticks), labels: Array.from(labels) };
  throw new TrellisError(
    "bad-option",
    `${name} takes one label for each of the ${count(ticks.length, "tick")}, not ${labels.length}.`,
  );
}

/** The ticks that lie on the axis, in order. */
function within(limits: Limits, { ticks, labels }: Ticks): Ticks {
  const kept = times(ticks.length, (i) => i)
    .filter((i) => isWithin(limits, ticks[i]))
    .sort((a, b) => ticks[a] - ticks[b]);
  return { ticks: kept.map((i) => ticks[i]), labels: kept.map((i) => labels[i]) };
}

function isWithin([from, to]: Limits, position: number): boolean {
  return Math.abs((position - from) / (to - from) - 0.5) <= 0.5 + 1e-9;
}
