import { boolean, either, fields, listOf, number, positive, string, whole } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { clamp, gather } from "../base/lists.ts";
import { count } from "../base/wording.ts";
import type { NumericColumn } from "../data/column.ts";
import type { ColumnInput } from "../data/columns.ts";
import type { Factor } from "../data/factor.ts";
import { labelled } from "../data/levels.ts";
import { type EqualCountOptions, makeEqualCount } from "../data/shingle.ts";
import type { Data } from "../data/table.ts";
import { termsOf } from "../formula/parse.ts";
import { prepanelXyplot, xyplot, xyplotSchema, type XyplotSettings } from "../panels/xyplot.ts";
import type { Trellis } from "../plot/trellis.ts";
import { banking } from "../stats/banking.ts";
import { order } from "../stats/sort.ts";
import { extent } from "../stats/summary.ts";
import type { Variable, Variables } from "../trellis/display.ts";
import type { Row } from "../trellis/options/common.ts";
import { type Frame, takeCases } from "../trellis/split/frame.ts";
import { allCases } from "../trellis/split/partition.ts";
import { dealPackets, levelsOf, type Split } from "../trellis/split/split.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "./support/define.ts";
import { measured, oneOrTwoSided } from "./support/variables.ts";
import { type XyPanel, xyPanels, type XyPrepanel, xyPrepanels } from "./xyplot.ts";

export interface TsplotOptions<R = Row>
  extends Omit<CommonOptions<R, XyPanel, XyPrepanel>, "outer" | "allowMultiple">, XyplotSettings {
  /** Draws all the series in one panel. By default each has its own, with its own y axis. */
  readonly superpose?: boolean;
  /** For each series, the number or name of the panel that it goes in. */
  readonly screens?: readonly (number | string)[];
  /**
   * Cuts time into overlapping pieces and stacks them: into this many, as `equalCount` would with these options, or, if
   * `true`, into as many as let the slopes be banked to 45°.
   */
  readonly cut?: boolean | number | EqualCountOptions;
  /** Without a time variable, the time of the first row. The default is 1. */
  readonly start?: number;
  /** Without a time variable, the number of rows in a unit of time. The default is 1. */
  readonly frequency?: number;
}

const MOST_ROWS = 6;
const BY_SERIES = "Give superpose or screens, or write I(a + b) for a sum.";

const display = define<TsplotOptions>({
  name: "tsplot",
  schema: {
    ...xyplotSchema,
    superpose: boolean,
    screens: listOf(either(number, string), 1),
    cut: either(boolean, whole(1, 100), fields<EqualCountOptions>({ number: whole(1, 100), overlap: number })),
    start: number,
    frequency: positive,
  },
  refuses: { outer: BY_SERIES, allowMultiple: BY_SERIES },
  defaults: { outer: true, type: "l", asTable: true } as TsplotOptions,
  sides: oneOrTwoSided,
  variables: ({ left, right }): Variables =>
    left ? { x: measured(right, "x"), y: measured(left, "y") } : { y: measured(right, "y") },
  splitOptions: ["superpose", "screens", "cut", "start", "frequency"],
  reshape(split, options) {
    const frame = cutUp(regrouped(inTimeOrder(split.frame, options), seriesCount(split), options), options);
    return { ...split, frame, packets: dealPackets(frame) };
  },
  settle({ frame: { conditions }, packets }, { cut, superpose }) {
    const pieces = cut ? levelsOf(conditions.at(-1)!).length : 1;
    const others = packets.length / pieces;
    if (cut) {
      const scales = { x: "sliced", y: { relation: others > 1 ? "column" : "same", alternating: false } } as const;
      return {
        layout: [others, pieces],
        scales,
        aspect: cut === true ? "xy" : "fill",
        ...(others === 1 && { strip: false }),
      };
    }
    const across = conditions.length > 1 ? levelsOf(conditions[0]).length : Math.ceil(others / MOST_ROWS);
    return {
      layout: [across, Math.ceil(others / across)],
      scales: { y: superpose ? "same" : conditions.length > 1 ? "row" : "free" },
    };
  },
  titles: (split) => (seriesCount(split) > 1 ? { y: null } : {}),
  panel: xyplot,
  prepanel: prepanelXyplot,
  panels: xyPanels,
  prepanels: xyPrepanels,
});

function seriesCount({ source: { formula } }: Split): number {
  return termsOf(formula.left ?? formula.right, ["+"]).length;
}

function inTimeOrder(frame: Frame, { start, frequency }: TsplotOptions): Frame {
  const { x, y } = frame.variables;
  if (x) {
    if ((start ?? frequency) !== undefined)
      throw new TrellisError(
        "bad-option",
        `start and frequency are for a formula without a time, but this one has ${x.name}.`,
      );
    const { values } = x.column as NumericColumn;
    return values.every((time, i) => !(time < values[i - 1])) ? frame : takeCases(frame, order(values));
  }
  const values = new Float64Array(frame.length).map((_, i) => (start ?? 1) + (frame.rows?.[i] ?? i) / (frequency ?? 1));
  const time: Variable = { column: { kind: "number", values }, name: "Time", title: "Time", axis: "x" };
  return { ...frame, variables: { x: time, y } };
}

/** The series start out as the last conditioning variable. Those that are to share a panel become groups. */
function regrouped(frame: Frame, n: number, { superpose, screens }: TsplotOptions): Frame {
  if (screens && screens.length !== n)
    throw new TrellisError(
      "bad-option",
      `screens takes a panel for each of the ${count(n, "series", "series")}, not ${screens.length}.`,
    );
  if (n === 1 || !(superpose || screens)) return frame;
  if (frame.groups)
    throw new TrellisError("bad-option", "Series that share a panel are its groups, so leave groups out.");
  const series = frame.conditions.at(-1)!;
  const { codes, levels } = series.column as Factor;
  const names = levels.map((level, i) =>
    typeof screens?.[i] === "string"
      ? screens[i]
      : screens
        ? levels.filter((_, k) => screens[k] === screens[i]).join(", ")
        : level,
  );
  const byScreen = screens ? [{ name: null, column: labelled(codes.slice(), names) }] : [];
  return { ...frame, groups: series, conditions: [...frame.conditions.slice(0, -1), ...byScreen] };
}

function cutUp(frame: Frame, { cut, timeZone = "UTC" }: TsplotOptions): Frame {
  if (!cut) return frame;
  const { x } = frame.variables;
  const options = cut === true ? { number: bankedCuts(frame) } : typeof cut === "number" ? { number: cut } : cut;
  return {
    ...frame,
    conditions: [...frame.conditions, { name: x.name, column: makeEqualCount(x.column, options, timeZone) }],
  };
}

/** Cut into k pieces that overlap by half, each is (k + 1) / 2 times as tall. The stack should have about the page's shape. */
function bankedCuts({ variables, groups, conditions, length }: Frame): number {
  const classes = [groups ?? [], conditions]
    .flat()
    .flatMap(({ column }) => (column.kind === "factor" ? [column.codes] : []));
  const first = allCases(length).filter((i) => classes.every((codes) => codes[i] === codes[0]));
  const [x, y] = [variables.x, variables.y].map(({ column }) => gather((column as NumericColumn).values, first));
  const [steps, spans] = [
    [x, y].map((values) => values.slice(1).map((value, i) => value - values[i])),
    [x, y].map((values) => extent(values) ?? [0, 1]),
  ];
  const aspect = (banking(steps[0], steps[1]) * (spans[1][1] - spans[1][0])) / (spans[0][1] - spans[0][0]);
  return clamp(Math.round(Math.sqrt(0.25 + 1.2 / aspect) - 0.5) || 1, 1, MOST_ROWS);
}

/**
 * Time series as lines in order of time, from `a + b ~ time | conditions`, or from `~ a + b` if the rows are evenly
 * spaced. The series are stacked unless `superpose` is set, and `cut` stacks the pieces of a long one.
 *
 * @example tsplot("spots ~ year", sunspots, { cut: true })
 */
export function tsplot<D extends Data>(
  formula: string,
  data: D,
  options?: TsplotOptions<RowOf<D>>,
): Trellis<TsplotOptions<RowOf<D>>>;
/** One evenly spaced series. */
export function tsplot(values: ColumnInput, options?: TsplotOptions): Trellis<TsplotOptions>;
export function tsplot(first: string | ColumnInput, second?: object, third?: object): Trellis<TsplotOptions> {
  return callWithValues(display, first, second, third);
}
