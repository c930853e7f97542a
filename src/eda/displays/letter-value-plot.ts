import { boolean, either, number, type Schema } from "../../base/check.ts";
import { largest } from "../../base/lists.ts";
import { pick, toList } from "../../base/records.ts";
import type { ColumnInput } from "../../data/columns.ts";
import type { Data } from "../../data/table.ts";
import { callWithValues, type CommonOptions, define, type RowOf } from "../../displays/support/define.ts";
import { byCategory, direction, measured, oneOrTwoSided } from "../../displays/support/variables.ts";
import { eachGroup, groupsOf, singleStyle } from "../../panels/support/groups.ts";
import { rangeOf } from "../../panels/support/needs.ts";
import { batchesOf } from "../../panels/support/rows.ts";
import { boxLaneOf } from "../../panels/support/slots.ts";
import { upright } from "../../panels/support/upright.ts";
import { prepanelXyplot } from "../../panels/xyplot.ts";
import type { Trellis } from "../../plot/trellis.ts";
import { type ReexpressOptions, reexpressSchema } from "../../stats/reexpress.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../../trellis/context.ts";
import type { Row } from "../../trellis/options/common.ts";
import {
  LETTERS,
  letterSchema,
  type LetterValue,
  type LetterValueOptions,
  letterValues,
} from "../numbers/letter-values.ts";
import { POWER_OPTIONS } from "./inner.ts";
import { ladder, powersCheck } from "./ladder.ts";

interface LetterValuePlotSettings extends LetterValueOptions, Omit<ReexpressOptions, "p"> {
  /** Powers to re-express the values by, each in a panel of its own. */
  readonly p?: number | readonly number[];
  /** With categories, whether they are on the y axis. */
  readonly horizontal?: boolean;
}

export interface LetterValuePlotOptions<R = Row> extends CommonOptions<R, "letterValuePlot">, LetterValuePlotSettings {}

const schema: Schema<LetterValuePlotSettings> = {
  ...letterSchema,
  ...reexpressSchema,
  p: either(number, powersCheck),
  horizontal: boolean,
};

function lettersOf(values: Float64Array, { options }: PacketData): LetterValue[] {
  return letterValues(values, pick(options as LetterValuePlotSettings, ["depth"]));
}

function hasCategories({ y }: PacketData): boolean {
  return y.some(Number.isFinite);
}

/** The mids, from the median's at the bottom outward. They stand on the median's line if the batch is symmetric. */
function drawMids(p: PanelContext): void {
  p.segments(p.xlim[0], p.axes.y.ticks, p.xlim[1], p.axes.y.ticks, p.theme.dotLine);
  eachGroup(p, {}, (group) => {
    const mids = lettersOf(group.x, p).map(({ mid }) => mid);
    const style = singleStyle(group, {});
    const places = mids.map((_, i) => i + 1);
    group.segments(mids.slice(0, 1), p.ylim[0], mids.slice(0, 1), p.ylim[1], {
      ...style,
      lwd: 1,
      lty: "dashed",
      alpha: 0.6,
    });
    group.lines(mids, places, style);
    group.points(mids, places, { ...(group.label === null && p.theme.dotSymbol), ...style });
  });
}

/** Nested boxes, narrower and paler further out: Hofmann, Wickham and Kafadar (2017). */
function drawBoxes(p: PanelContext): void {
  eachGroup(p, {}, (group) => {
    const view = upright(group, p.options.horizontal as boolean);
    const { offset, width } = boxLaneOf(group, { boxRatio: 3 });
    const style = singleStyle(group, {});
    for (const { at, values } of batchesOf(view)) {
      const [middle, ...boxes] = lettersOf(values, p);
      const { lower, upper } = boxes.at(-1) ?? middle;
      boxes.forEach((box, i) => {
        const [half, inner] = [(width / 2) * 0.68 ** i, boxes[i - 1]];
        const [from, to] = inner
          ? [
              [box.lower, inner.upper],
              [inner.lower, box.upper],
            ]
          : [box.lower, box.upper];
        view.rect(at + offset - half, from, at + offset + half, to, { ...style, alpha: 0.78 ** i, rows: null });
      });
      view.segments(at + offset - width / 2, middle.mid, at + offset + width / 2, middle.mid, {
        col: p.theme.text.col,
        lwd: 2,
        lty: 1,
      });
      view.points(
        at + offset,
        values.filter((value) => value < lower || value > upper),
        style,
      );
    }
  });
}

function panel(p: PanelContext): void {
  if (hasCategories(p)) drawBoxes(p);
  else if (p.x.length > 0) drawMids(p);
}

function prepanel(p: PacketData): PrepanelResult {
  if (hasCategories(p) || p.axes.x.kind === "category" || p.axes.y.kind === "category") return prepanelXyplot(p);
  const letters = groupsOf(p).map(({ x }) => lettersOf(x, p));
  const shown = (p.options as LetterValuePlotSettings).depth ?? largest(letters, ({ length }) => length, 5);
  return { xlim: rangeOf(letters.flat().map(({ mid }) => mid)), ylim: [...LETTERS.slice(0, shown)] };
}

const display = define<LetterValuePlotOptions>({
  name: "letterValuePlot",
  schema,
  sides: oneOrTwoSided,
  variables: (terms, options) => (terms.left ? byCategory(terms, options) : { x: measured(terms.right, "x") }),
  splitOptions: [...POWER_OPTIONS, "horizontal"],
  reshape(split, { p, tukey, base }) {
    const along = split.frame.variables.x?.column.kind === "factor" ? "y" : "x";
    return p === undefined ? split : ladder(split, along, toList(p), { tukey, base }, "p = ");
  },
  settle(split, { p }) {
    const along = split.frame.variables.x?.column.kind === "factor" ? "y" : "x";
    return {
      ...direction(split),
      ...(p !== undefined && { scales: { [along]: { relation: "free" } }, asTable: true }),
    };
  },
  titles: ({
    frame: {
      variables: { x, y },
    },
  }) => (y ? {} : { x: `Mid-summary of ${x?.name}`, y: "Letter" }),
  panel,
  prepanel,
  panels: { letterValuePlot: panel },
  prepanels: {},
});

/**
 * For `~ x | conditions`, the mid of each pair of letter values, which drift if the batch is skewed. For
 * `category ~ x | conditions`, the letter values themselves, as nested boxes.
 *
 * @example letterValuePlot("~ hp", mtcars, { p: [-0.5, -0.25, 0, 0.25, 0.5] })
 */
export function letterValuePlot<D extends Data>(
  formula: string,
  data: D,
  options?: LetterValuePlotOptions<RowOf<D>>,
): Trellis<LetterValuePlotOptions<RowOf<D>>>;
/** The mids of bare values. */
export function letterValuePlot(values: ColumnInput, options?: LetterValuePlotOptions): Trellis<LetterValuePlotOptions>;
export function letterValuePlot(
  first: string | ColumnInput,
  second?: object,
  third?: object,
): Trellis<LetterValuePlotOptions> {
  return callWithValues(display, first, second, third);
}
