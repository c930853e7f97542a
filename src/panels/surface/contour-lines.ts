// Draws contours, each broken by its label.
import { TrellisError } from "../../base/error.ts";
import { layered } from "../../base/records.ts";
import { count } from "../../base/wording.ts";
import type { Point } from "../../layout/text/block.ts";
import type { Drawing, SizedDrawing } from "../../scene/drawing.ts";
import { letteringOf } from "../../scene/lettering.ts";
import { type Label, textOf } from "../../scene/math.ts";
import { type LineStyle, mapLists, recycled, styleAt, type TextStyle } from "../../scene/style.ts";
import { textWidth } from "../../scene/text.ts";
import { type Contour, contoursOf } from "../../stats/contours.ts";
import type { Surface } from "../../stats/grid.ts";
import { linearLabels, logLabels } from "../../trellis/axes/number-ticks.ts";
import type { PanelContext } from "../../trellis/context.ts";
import { type LabelStyle, spotsFor } from "./contour-labels.ts";

export interface ContourLabels extends TextStyle {
  /** One for each of `at`. */
  readonly labels?: readonly Label[];
}

export interface ContourLook {
  /** A list has a value for each level. */
  readonly line: LineStyle;
  readonly labels: ContourLabels | null;
  readonly labelStyle: LabelStyle;
}

export function drawContours(p: PanelContext, surface: Surface, levels: readonly number[], look: ContourLook): void {
  const contours = contoursOf(surface, levels);
  if (contours.length === 0) return;
  if (!look.labels) return drawRuns(p, contours, look.line);
  const { labels = levelLabels(p, levels), ...text } = look.labels;
  if (labels.length !== levels.length)
    throw new TrellisError(
      "bad-option",
      `labels takes one for each of the ${count(levels.length, "level")}, not ${labels.length}.`,
    );
  p.atSize((drawing) => drawLabelled(drawing, contours, labels, { cex: 0.85, ...text }, look));
}

function levelLabels({ axes: { z } }: PanelContext, levels: readonly number[]): string[] {
  const values = levels.map((level) => (Number.isFinite(level) ? +z!.value(level).toPrecision(z!.log ? 3 : 12) : 0));
  return z!.log ? logLabels(values) : linearLabels(values);
}

function drawRuns(drawing: Drawing, runs: readonly Contour[], line: LineStyle): void {
  const [x, y] = (["x", "y"] as const).map((name) => runs.flatMap((run) => [...run[name], NaN]));
  drawing.lines(
    x,
    y,
    mapLists(line, (list) => runs.map(({ level }) => recycled(list, level))),
  );
}

function drawLabelled(
  drawing: SizedDrawing,
  contours: readonly Contour[],
  labels: readonly Label[],
  text: TextStyle,
  { line, labelStyle }: ContourLook,
): void {
  const { xlim, ylim, width, height, theme } = drawing;
  const [across, down] = [width / (xlim[1] - xlim[0]), height / (ylim[0] - ylim[1])];
  const { font } = letteringOf(theme, theme.addText, text);
  const sizes = labels.map((label) => ({ width: textWidth(textOf(label), font), height: font.size }));
  const tracks = contours.map(({ level, x, y }) => ({
    points: x.map((each, i): Point => [(each - xlim[0]) * across, (y[i] - ylim[1]) * down]),
    label: sizes[level],
  }));
  const spots = spotsFor(tracks, drawing, labelStyle);

  const inData = (points: readonly Point[]): Pick<Contour, "x" | "y"> => ({
    x: points.map(([x]) => xlim[0] + x / across),
    y: points.map(([, y]) => ylim[1] + y / down),
  });
  const runs = contours.flatMap(
    (contour, i) => spots[i]?.rest.map((part) => ({ ...contour, ...inData(part) })) ?? contour,
  );
  drawRuns(drawing, runs, line);
  contours.forEach(({ level }, i) => {
    const spot = spots[i];
    if (!spot) return;
    const { x, y } = inData([spot.at]);
    const col = styleAt(line, level).col as TextStyle["col"];
    drawing.text(x, y, [labels[level]], { ...layered({ col }, text), rot: spot.angle });
  });
}
