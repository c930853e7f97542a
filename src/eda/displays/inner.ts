// What the exploratory quantile plots share: a shaded inner region, median lines, and tails that look different.
import { boolean, fraction, type Schema } from "../../base/check.ts";
import { gather } from "../../base/lists.ts";
import { layered, pick } from "../../base/records.ts";
import { abline } from "../../panels/abline.ts";
import { eachGroup, styleOf } from "../../panels/support/groups.ts";
import { paint, type Paint, type Pch, styleSchema } from "../../scene/style.ts";
import { probabilityAt, quantile, quantileSorted, type QuantileType } from "../../stats/quantile.ts";
import { reexpressed, type ReexpressOptions, reexpressSchema } from "../../stats/reexpress.ts";
import { median } from "../../stats/summary.ts";
import type { PanelContext } from "../../trellis/context.ts";
import { quantileSchema } from "../../panels/qqmath.ts";
import { sortedByX } from "../../panels/support/rows.ts";
import type { Sample } from "../../displays/qq.ts";

export interface PowerOptions extends Omit<ReexpressOptions, "p"> {
  /** A power to re-express the values by. The default is 1, which leaves them as they are, and 0 is the logarithm. */
  readonly p?: number;
}

export interface InnerOptions extends PowerOptions {
  /** The type of quantile. The default is 5, Cleveland's. */
  readonly qtype?: QuantileType;
  /** The share of the values that are not tails. The default is 0.75. */
  readonly inner?: number;
  /** Shades the inner region. The default is `true`. */
  readonly q?: boolean;
  /** Dashed lines at the medians. The default is `true`. */
  readonly med?: boolean;
  /** Draws the tails in a style of their own: by default hollow and grey. */
  readonly tails?: boolean;
  /** The symbol of the points in the tails. */
  readonly tailPch?: Pch;
  /** The colour of the points in the tails. */
  readonly tailCol?: Paint;
  /** The inside of the points in the tails. */
  readonly tailFill?: Paint;
  /** States any power or formula under the plot. The default is `true`. */
  readonly showPar?: boolean;
}

export const innerSchema: Schema<InnerOptions> = {
  ...reexpressSchema,
  qtype: quantileSchema.qtype,
  inner: fraction,
  q: boolean,
  med: boolean,
  tails: boolean,
  tailPch: styleSchema.pch,
  tailCol: paint,
  tailFill: paint,
  showPar: boolean,
};

export const POWER_OPTIONS = ["p", "tukey", "base"];

export function powered(values: Float64Array, { p = 1, tukey, base }: PowerOptions): Float64Array {
  return reexpressed(values, { p, tukey, base });
}

/** Values in order, with the rows that they came from. */
export function sampleOf(values: Float64Array, rows?: Float64Array): Sample {
  const ordered = sortedByX({ x: values, y: values });
  return { sorted: ordered.x, rows: rows ? gather(rows, ordered.rows) : Float64Array.from(ordered.rows) };
}

/** The probabilities at which a batch of `n` has its own values as quantiles. */
export function ownProbabilities(n: number, qtype: QuantileType = 5): Float64Array {
  return Float64Array.from({ length: n }, (_, i) => (n === 1 ? 0.5 : probabilityAt(i, n, qtype < 4 ? 5 : qtype)));
}

export function quantilesOf({ sorted }: Sample, probabilities: Float64Array, qtype: QuantileType = 5): Float64Array {
  return probabilities.map((f) => quantileSorted(sorted, f, qtype));
}

/** The subtitle that states how the values were changed. */
export function statement({ p = 1, tukey, showPar }: InnerOptions, formulas: readonly string[] = []): { sub?: string } {
  const power = p === 1 ? [] : [p === 0 ? "Logarithms" : `${tukey ? "Tukey" : "Box–Cox"} power ${+p.toPrecision(3)}`];
  const parts = [...power, ...formulas];
  return showPar === false || parts.length === 0 ? {} : { sub: parts.join("; ") };
}

/** With `fromOrigin`, the values are distances from the median, so the inner ones are the least. */
export function drawInner(p: PanelContext, fromOrigin: boolean = false): void {
  const { inner = 0.75, q = true, med = true, qtype = 5 } = p.options as InnerOptions;
  if (!p.x.some(Number.isFinite)) return;
  const [x, y] = [p.x, p.y].map((values) => quantile(values, innerShares(inner, fromOrigin), { type: qtype }));
  if (q)
    p.rect([x[0], p.xlim[0]], [p.ylim[0], y[0]], [x[1], p.xlim[1]], [p.ylim[1], y[1]], {
      fill: p.theme.axisLine.col,
      border: null,
      alpha: 0.16,
    });
  if (med && !fromOrigin) abline(p, { v: median(p.x), h: median(p.y), lty: "dashed", col: p.theme.axisLine.col });
}

function innerShares(inner: number, fromOrigin: boolean): number[] {
  return fromOrigin ? [0, inner] : [(1 - inner) / 2, (1 + inner) / 2];
}

/** Each group's points are in order of their quantiles. */
export function drawQuantiles(p: PanelContext, fromOrigin: boolean = false): void {
  const {
    inner = 0.75,
    tailPch,
    tailCol,
    tailFill,
    tails = (tailPch ?? tailCol ?? tailFill) !== undefined,
  } = p.options as InnerOptions;
  const [from, to] = innerShares(inner, fromOrigin);
  eachGroup(p, {}, (group) => {
    const rows = [...group.x.keys()];
    const isTail = (i: number): boolean => tails && ((i + 0.5) / rows.length < from || (i + 0.5) / rows.length > to);
    const usual = { col: group.label === null ? p.theme.addLine.col : undefined, fill: null };
    for (const own of [rows.filter((i) => !isTail(i)), rows.filter(isTail)]) {
      const tailStyle = isTail(own[0]) ? layered<object>(usual, { pch: tailPch, col: tailCol, fill: tailFill }) : {};
      group.points(
        gather(group.x, own),
        gather(group.y, own),
        layered(pick(styleOf(group, {}, own), ["col", "fill", "alpha", "pch", "cex"]), tailStyle),
      );
    }
  });
}
