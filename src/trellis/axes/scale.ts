// One direction of a plot: its options, and how values become coordinates along it.
import { TrellisError } from "../../base/error.ts";
import { lazy } from "../../base/lists.ts";
import { layered } from "../../base/records.ts";
import { count } from "../../base/wording.ts";
import { parseDate } from "../../data/dates.ts";
import type { AxisScale } from "../context.ts";
import type { Dimension, Variable } from "../display.ts";
import type { Options } from "../options/common.ts";
import { type AxisOptions, isNested, type Relation, type Scales } from "../options/scales.ts";
import type { Frame } from "../split/frame.ts";

export interface Scale<Name extends Dimension | "z" = Dimension | "z"> {
  readonly name: Name;
  readonly options: AxisOptions;
  readonly relation: Relation;
  readonly timeZone: string;
  /** The variable drawn along it, if any is. */
  readonly variable: Variable | undefined;
  /** With all of the plot's categories. */
  readonly axis: AxisScale;
}

const HOLDS = { number: "numbers", date: "dates", category: "categories" } as const;

export function scaleOf<Name extends Scale["name"]>(
  name: Name,
  frame: Pick<Frame, "variables">,
  plot: Options,
  warn: (message: string) => void,
): Scale<Name> {
  const variable = Object.values(frame.variables).find(({ axis }) => axis === name);
  const column = variable?.column;
  const kind = column?.kind === "factor" ? "category" : column?.kind === "date" ? "date" : "number";
  const options = axisOptions(name, kind, plot);
  const log = options.log === true ? 10 : options.log === "e" ? Math.E : options.log || null;
  const timeZone = plot.timeZone ?? "UTC";
  if (log && variable && column && column.kind !== "factor") {
    const lost = column.values.reduce((sum, value) => sum + (value <= 0 ? 1 : 0), 0);
    if (lost > 0)
      warn(`Left out ${count(lost, "row")} where ${variable.name} is 0 or less, which a log axis cannot show.`);
  }
  const axis = axisScale(kind, column?.kind === "factor" ? column.levels : [], log, timeZone);
  return { name, options, relation: relationOf(name, options), timeZone, variable, axis };
}

/** A shared `log` or `format` goes to the axes that it suits, but it must suit one. */
export function checkShared({ scales = {} }: Options, both: readonly Scale[]): void {
  for (const name of ["log", "format"] as const) {
    if (!(scales as Scales)[name] || both.some(({ options }) => options[name] !== undefined)) continue;
    throw new TrellisError(
      "bad-option",
      `scales.${name} suits neither axis, since they hold ${both.map(({ axis }) => HOLDS[axis.kind]).join(" and ")}.`,
    );
  }
}

/** The axis's own options over those of the shared ones that suit it. */
function axisOptions(name: Scale["name"], kind: AxisScale["kind"], plot: Options): AxisOptions {
  const { x, y, z, ...both } = (plot.scales ?? {}) as Scales & { readonly z?: AxisOptions };
  const shared = name === "z" ? {} : both;
  const own = ({ x, y, z }[name] ?? {}) as AxisOptions;
  const holds = HOLDS[kind];
  if (own.log && kind !== "number") {
    throw new TrellisError("bad-option", `scales.${name}.log takes an axis of numbers, but this one has ${holds}.`);
  }
  if (!suits(own.format, kind)) {
    const takes = {
      number: 'a d3-format specifier, such as ".1f"',
      date: 'a time specifier, such as "%b %Y"',
      category: "nothing: use labels",
    }[kind];
    throw new TrellisError("bad-option", `On an axis of ${holds}, scales.${name}.format takes ${takes}.`);
  }
  const suited = {
    ...shared,
    log: kind === "number" ? shared.log : undefined,
    format: suits(shared.format, kind) ? shared.format : undefined,
  };
  return layered<AxisOptions>(suited, own, { limits: (plot[`${name}lim`] as Options["xlim"]) ?? undefined });
}

function suits(format: AxisOptions["format"], kind: AxisScale["kind"]): boolean {
  if (format === undefined) return true;
  return kind !== "category" && (typeof format === "function" || /%[-_0]?[A-Za-z]/.test(format) === (kind === "date"));
}

function relationOf(name: Scale["name"], { relation, limits }: AxisOptions): Relation {
  if (!isNested(limits)) return relation ?? "same";
  if (relation === undefined || relation === "free" || relation === "sliced") return relation ?? "free";
  throw new TrellisError(
    "bad-option",
    `${name}lim takes one pair of limits when the relation is "${relation}". For a pair each, make it "free".`,
  );
}

export function axisScale(
  kind: AxisScale["kind"],
  categories: readonly string[],
  log: number | null,
  timeZone: string,
): AxisScale {
  const places = lazy(() => new Map(categories.map((category, i) => [category, i + 1])));
  const logarithm = log ? logarithmOf(log) : null;
  return {
    kind,
    categories,
    log,
    position(value) {
      if (typeof value !== "string") return logarithm ? logarithm(+value) : +value;
      return kind === "date" ? parseDate(value, timeZone) : (places().get(value) ?? NaN);
    },
    value: (position) => (log ? log ** position : position),
  };
}

/** Exact at the powers of 2 and 10, and `NaN` at 0. */
function logarithmOf(base: number): (value: number) => number {
  const log =
    base === 10 ? Math.log10 : base === 2 ? Math.log2 : (value: number): number => Math.log(value) / Math.log(base);
  return (value) => (value > 0 ? log(value) : NaN);
}
