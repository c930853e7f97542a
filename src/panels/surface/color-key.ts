// From the bands of z to their key.
import { layered } from "../../base/records.ts";
import { textOf } from "../../scene/math.ts";
import type { Limits } from "../../scene/scene.ts";
import { plainText } from "../../scene/text.ts";
import type { Theme } from "../../scene/theme.ts";
import { loneAxis } from "../../trellis/axes/lone.ts";
import type { Scale } from "../../trellis/axes/scale.ts";
import type { ColorKey, ColorKeyLabels, ColorKeyOptions } from "../../trellis/keys/color-key.ts";
import type { AxisOptions } from "../../trellis/options/scales.ts";
import { type BandSettings, bandsOf, placeAmong } from "./bands.ts";

const INTERVALS = 7;

export function colorKeyOf(
  scale: Scale,
  limits: Limits,
  settings: BandSettings,
  wishes: ColorKeyOptions,
  theme: Theme,
): ColorKey {
  const { breaks, isRound, colors } = bandsOf({ ...scale.axis, limits }, settings, theme);
  const finite = breaks.filter(Number.isFinite);
  const values = finite.map((each) => scale.axis.value(each));
  const span: Limits = finite.length > 0 ? [finite[0], finite[finite.length - 1]] : limits;
  const axisWith = (options: AxisOptions) =>
    loneAxis(
      { ...scale, options: { ...layered(scale.options, options), axs: "i", limits: undefined } },
      INTERVALS,
      span,
    );

  const { tickNumber, labels: given = {} } = wishes;
  const { at, labels, ...style } = Array.isArray(given) ? { labels: given } : (given as ColorKeyLabels);
  const atBreaks =
    labels !== undefined || (isRound && (tickNumber ?? scale.options.tickNumber ?? scale.options.at) === undefined);
  const axis = axisWith({ at: at ?? (atBreaks ? values : undefined), labels, tickNumber });

  const ends = axisWith({ at: values, labels: true }).labels.map((label) => plainText(textOf(label)));
  const names = [...(breaks[0] === -Infinity ? ["−∞"] : []), ...ends, "∞"];
  return {
    kind: "colors",
    options: { title: scale.variable?.title, ...layered(wishes) },
    bands: colors.map((color, i) => ({ color, label: `${names[i]} to ${names[i + 1]}` })),
    ticks: axis.ticks.map((tick, i) => ({ place: placeAmong(breaks, tick) / colors.length, label: axis.labels[i] })),
    style,
  };
}
