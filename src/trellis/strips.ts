// What each strip says and shows.
import { check } from "../base/check.ts";
import { guard, TrellisError } from "../base/error.ts";
import { toList } from "../base/records.ts";
import { count } from "../base/wording.ts";
import type { Color } from "../scene/color.ts";
import type { Mark } from "../scene/marks.ts";
import { label as labelCheck, type Label, textOf } from "../scene/math.ts";
import { colorOf } from "../scene/paints.ts";
import { unitDrawing } from "../scene/record/recorder.ts";
import type { Limits } from "../scene/scene.ts";
import { recycled } from "../scene/style.ts";
import type { Text } from "../scene/text.ts";
import type { Theme } from "../scene/theme.ts";
import { extent } from "../stats/summary.ts";
import { abbreviate } from "./abbreviate.ts";
import type { Options } from "./options/common.ts";
import { isNested } from "./options/scales.ts";
import type { StripFunction, StripOptions } from "./options/strips.ts";
import { packetName } from "./packet-data.ts";
import type { Classifier } from "./split/frame.ts";
import { levelsOf, type Packet, type Split } from "./split/split.ts";

/** Positions are fractions of the strip's length. */
export interface Strip {
  /** What it says, unabbreviated. */
  readonly whole: Text;
  /** `brief` is for a strip with no room for the variable's name. */
  readonly labels: readonly {
    readonly text: Text;
    readonly brief?: Text;
    readonly span: Limits;
    readonly just: number;
  }[];
  readonly background: Color;
  readonly bar: { readonly span: Limits; readonly color: Color } | null;
  /** The caller's own drawing, in the unit square. */
  readonly marks: readonly Mark[];
}

/** A packet's strip for each conditioning variable, on each side; `null` where a side has none. */
export interface Strips {
  readonly top: readonly (Strip | null)[];
  readonly left: readonly (Strip | null)[];
  /** What they say, or would say. */
  readonly texts: readonly Text[];
}

type StripMaker = (packet: Packet) => Strip;

export function stripsOf(split: Split, options: Options, theme: Theme): (packet: Packet) => Strips {
  const { conditions } = split.frame;
  const { outerStrips, strip = true, stripLeft = outerStrips ? strip : false, permCond } = options;
  if (outerStrips && conditions.length !== 2) {
    throw new TrellisError(
      "bad-option",
      `outerStrips needs two conditioning variables, and the formula has ${conditions.length}.`,
    );
  }
  const makers = (given: Options["strip"], side: number): (StripMaker | null)[] =>
    conditions.map((_, k) => {
      if (!given || (outerStrips && k !== (permCond?.[side] ?? side))) return null;
      const usual = usualStrip(split, k, typeof given === "object" ? given : {}, options, theme);
      return typeof given === "function" ? customStrip(split, k, given, usual, theme, side === 0) : usual;
    });
  const sides = [makers(strip, 0), makers(stripLeft, 1)];
  const silent = conditions.map((_, k) => usualStrip(split, k, {}, {}, theme));
  return (packet) => {
    const [top, left] = sides.map((side) => side.map((make) => make?.(packet) ?? null));
    return { top, left, texts: conditions.map((_, k) => (top[k] ?? left[k] ?? silent[k](packet)).whole) };
  };
}

function usualStrip(
  { frame }: Split,
  k: number,
  given: StripOptions,
  { parStripText = {} }: Options,
  theme: Theme,
): StripMaker {
  const condition = frame.conditions[k];
  const { column } = condition;
  const levels = shownLevels(frame.conditions, k, given);
  const { abbreviate: abbreviates, minlength = 5, dot } = parStripText;
  const short = abbreviates ? abbreviate(levels, minlength, dot) : levels;
  const paint = (own: StripOptions["bg"], { col, alpha = 1 }: Theme["stripShingle"]): Color =>
    colorOf(recycled(own === undefined ? col : own, k), recycled(alpha, k));
  const [background, color] = [paint(given.bg, theme.stripBackground), paint(given.fg, theme.stripShingle)];
  const style = column.kind === "factor" ? (given.style ?? 1) : 1;
  const spans = column.kind === "shingle" ? intervalSpans(column.intervals, column.values) : null;
  const shareOf = (level: number): Limits => [level / levels.length, (level + 1) / levels.length];
  const wording = wordingOf(condition, toList(given.varName)[k], given);

  return (packet) => {
    const level = packet.levels[k];
    const span = spans?.[level] ?? (style > 1 && style < 5 ? shareOf(level) : null);
    const just = style === 5 ? level / (levels.length - 1 || 1) : 0.5;
    const labels: Strip["labels"] =
      style === 2 || style === 4
        ? short.map((each, i) => ({ text: textOf(each), span: shareOf(i), just }))
        : [
            {
              text: wording(short[level]),
              brief: given.stripLevels === undefined ? textOf(short[level]) : undefined,
              span: [0, 1],
              just,
            },
          ];
    return {
      whole: wording(levels[level]),
      labels,
      background: style === 2 ? 0 : background,
      bar: span && { span, color },
      marks: [],
    };
  };
}

/** One list of `factorLevels` serves the first variable that has that many levels. */
function shownLevels(conditions: readonly Classifier[], k: number, { factorLevels }: StripOptions): readonly Label[] {
  const own = levelsOf(conditions[k]);
  if (!factorLevels) return own;
  const served = Math.max(
    0,
    conditions.findIndex((each) => levelsOf(each).length === factorLevels.length),
  );
  const given = (isNested(factorLevels) ? factorLevels[k] : k === served ? factorLevels : null) as
    readonly Label[] | null;
  if (!given || (Array.isArray(given) && given.length === own.length && !given.includes(null))) return given ?? own;
  throw new TrellisError(
    "bad-option",
    `factorLevels takes one label for each of the ${count(own.length, "level")} of ${conditions[k].name ?? "the formula"}.`,
  );
}

/** `dose = 0.5` for a number, `depth: 40–64` for an interval, and a factor's level alone. */
function wordingOf(
  { name, column }: Classifier,
  ownName: Label | undefined,
  given: StripOptions,
): (level: Label) => Text {
  const isShingle = column.kind === "shingle";
  const isNumber = isShingle ? column.intervals.every(([low, high]) => low === high) : column.needsName;
  const {
    stripNames = isShingle || isNumber || ownName !== undefined,
    stripLevels = true,
    sep = isNumber ? " = " : ": ",
  } = given;
  const title = recycled(stripNames, +isShingle) ? (ownName ?? name) : null;
  return (level) => {
    const parts = [title, recycled(stripLevels, +isShingle) ? level : null].filter((part) => part !== null);
    const texts = parts.flatMap((part, i) => (i > 0 ? [sep, textOf(part)] : [textOf(part)]));
    return texts.every((text) => typeof text === "string")
      ? texts.join("")
      : texts.flatMap((text) => (typeof text === "string" ? [{ text }] : text));
  };
}

/** Where each interval lies in the range of them all. An open end stops where the data do. */
function intervalSpans(intervals: readonly Limits[], values: Float64Array): Limits[] {
  const ends = intervals.flat();
  const [low, high] = extent(ends.every(Number.isFinite) ? ends : [...ends, ...(extent(values) ?? [])]) ?? [0, 1];
  const share = (value: number): number => (high > low ? Math.min(1, Math.max(0, (value - low) / (high - low))) : 0.5);
  return intervals.map(([from, to]) => [share(from), share(to)]);
}

function customStrip(
  split: Split,
  k: number,
  draw: StripFunction,
  usual: StripMaker,
  theme: Theme,
  horizontal: boolean,
): StripMaker {
  const condition = split.frame.conditions[k];
  const { name, column } = condition;
  return (packet) => {
    const [strip, level, marks] = [usual(packet), packet.levels[k], [] as Mark[]];
    const context = {
      ...unitDrawing(theme, marks),
      packet: packet.index,
      variable: k,
      name: name ?? "",
      level,
      levels: levelsOf(condition),
      label: strip.whole as string,
      interval: column.kind === "shingle" ? column.intervals[level] : null,
      horizontal,
    };
    const label = guard(
      () => `The strip function failed on ${packetName(split, packet)}`,
      () => draw(context),
    );
    if (label == null) return { ...strip, labels: [], bar: null, marks };
    check(label, labelCheck, "The result of strip");
    return { ...strip, whole: textOf(label), labels: [{ text: textOf(label), span: [0, 1], just: 0.5 }], marks };
  };
}
