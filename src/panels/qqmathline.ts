import { fraction, listOf, type Schema } from "../base/check.ts";
import { sequence } from "../base/lists.ts";
import { layered, pick } from "../base/records.ts";
import { lineSchema, type LineStyle, type Style } from "../scene/style.ts";
import { qbeta } from "../stats/distributions.ts";
import { ppointAt } from "../stats/plotting-positions.ts";
import { quantile } from "../stats/quantile.ts";
import { finiteValues } from "../stats/values.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../trellis/context.ts";
import { prepanelQqmath, qqmathSchema, type QqmathSettings, theoretical } from "./qqmath.ts";
import { type Band, confidenceCheck, drawBand, levelOf } from "./support/band.ts";
import { eachGroup, groupsOf } from "./support/groups.ts";
import { read } from "./support/settings.ts";
import { drawLine, heightAt, type Line } from "./support/straight-line.ts";

export interface QqmathlineSettings extends Pick<QqmathSettings, "distribution" | "qtype"> {
  /** The two probabilities whose quantiles the reference line joins. The default is the quartiles. */
  readonly probs?: readonly number[];
  /** A pointwise confidence band about the reference line: its level, or `true` for 0.95. */
  readonly confidence?: boolean | number;
}

export const qqmathlineSchema: Schema<QqmathlineSettings> = {
  ...pick(qqmathSchema, ["distribution", "qtype"]),
  probs: { ...listOf(fraction, 2, 2), takes: "two probabilities" },
  confidence: confidenceCheck,
};

/** The line through two pairs of quantiles, for each group. */
export function qqmathline(p: PanelContext, overrides?: QqmathlineSettings & LineStyle): void {
  const { settings, style } = read(
    p,
    { name: "panel.qqmathline", schema: qqmathlineSchema, styles: lineSchema },
    overrides,
  );
  const level = levelOf(settings.confidence);
  eachGroup(p, style, (group, own) => {
    const line = referenceOf(group, settings);
    if (!line)
      return group.x.length > 0
        ? group.warn("A reference line needs two values and two finite quantiles, so none is drawn.")
        : undefined;
    const look = layered<Style>(
      { alpha: 1, lty: 1 },
      group.label === null ? p.theme.addLine : { lwd: 1, lty: group.style.lty },
      own,
    );
    if (level) drawBand(group, group, bandAbout(line, group, level, settings), look);
    drawLine(group, line, look);
  });
}

interface Reference extends Line {
  readonly n: number;
  readonly run: number;
}

function referenceOf(p: PacketData, settings: QqmathlineSettings): Reference | null {
  const { probs = [0.25, 0.75], qtype } = settings;
  const sample = finiteValues(p.x);
  if (sample.length < 2) return null;
  const [x, y] = [theoretical(p, Float64Array.from(probs), settings), quantile(sample, probs, { type: qtype })];
  const run = x[1] - x[0];
  return Number.isFinite(run) && run !== 0
    ? { x: x[0], y: y[0], slope: (y[1] - y[0]) / run, run, n: sample.length }
    : null;
}

const BAND_POINTS = 101;

/** The i-th of n uniform values is Beta(i, n + 1 − i), which the distribution and the line carry to the sample's scale. */
function bandAbout(line: Reference, p: PacketData, level: number, settings: QqmathlineSettings): Band {
  const { n } = line;
  // The band bends most in the tails, so ranks are taken evenly on the logistic scale.
  const spread = sequence(-Math.log(2 * n), Math.log(2 * n), BAND_POINTS).map((z) =>
    Math.min(n - 1, Math.floor(n / (1 + Math.exp(-z)))),
  );
  const ranks = Float64Array.from(new Set(spread));
  const edge = (share: number): Float64Array =>
    theoretical(
      p,
      ranks.map((i) => qbeta(share, i + 1, n - i)),
      settings,
    ).map((x) => heightAt(line, x));
  return {
    x: theoretical(
      p,
      ranks.map((i) => ppointAt(i, n)),
      settings,
    ),
    lower: edge((1 - level) / 2),
    upper: edge((1 + level) / 2),
  };
}

/** The range of the points, banked by the reference lines. */
export function prepanelQqmathline(p: PacketData, overrides?: QqmathlineSettings): PrepanelResult {
  const { settings } = read(p, { name: "prepanel.qqmathline", schema: qqmathlineSchema }, overrides);
  const lines = groupsOf(p).flatMap((group) => referenceOf(group, settings) ?? []);
  const { xlim, ylim } = prepanelQqmath(p, pick(settings, ["distribution", "qtype"]));
  return { xlim, ylim, dx: lines.map(({ run }) => run), dy: lines.map(({ run, slope }) => run * slope) };
}
