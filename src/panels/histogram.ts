import { TrellisError } from "../base/error.ts";
import { times } from "../base/lists.ts";
import { layered } from "../base/records.ts";
import { count } from "../base/wording.ts";
import { polygonSchema, type PolygonStyle } from "../scene/style.ts";
import { binCounts } from "../stats/bins.ts";
import { extent } from "../stats/summary.ts";
import type { PacketData, PanelContext, PrepanelResult } from "../trellis/context.ts";
import { valueText } from "../trellis/value-text.ts";
import { breaksOf, histogramSchema, type HistogramSettings, typeOf } from "./support/bins.ts";
import { eachGroup, groupsOf } from "./support/groups.ts";
import { baseOf, heightRange } from "./support/heights.ts";
import { read } from "./support/settings.ts";
import { laneOf } from "./support/slots.ts";

interface Bars {
  readonly counts: Float64Array;
  readonly bottoms: Float64Array;
  readonly tops: Float64Array;
}

/** For each group, the extent of its bar in each bin, in original units. */
function barsOf(p: PacketData, edges: readonly number[], settings: HistogramSettings): Bars[] {
  const type = typeOf(settings);
  const counts = groupsOf(p).map(({ x }) => countsIn(x, edges, settings));
  const sizes = counts.map((own) => own.reduce((sum, n) => sum + n, 0));
  const all = sizes.reduce((sum, n) => sum + n, 0);
  let bottoms = new Float64Array(edges.length - 1);
  return counts.map((own, g) => {
    const n = (settings.stack ? all : sizes[g]) || 1;
    const heights = own.map((k, i) =>
      type === "count" ? k : type === "percent" ? (100 * k) / n : k / n / (edges[i + 1] - edges[i]),
    );
    const bars = { counts: own, bottoms, tops: heights.map((height, i) => bottoms[i] + height) };
    if (settings.stack) bottoms = bars.tops;
    return bars;
  });
}

function countsIn(values: Float64Array, edges: readonly number[], { right, breaks }: HistogramSettings): Float64Array {
  const { counts, outside } = binCounts(values, edges, { right });
  if (outside === 0) return counts;
  const [option, [low, high]] = [breaks === undefined ? "endpoints" : "breaks", extent(values)!];
  throw new TrellisError(
    "bad-option",
    `${option} must cover the data, which run from ${low} to ${high}, but ${edges[0]} to ${edges.at(-1)} leaves out ${count(outside, "value")}. Widen ${option}, or use subset.`,
  );
}

/** The histogram of `p.x`. Groups are laid over one another, or side by side when x is categorical. */
export function histogram(p: PanelContext, overrides?: HistogramSettings & PolygonStyle): void {
  const { settings, style } = read(
    p,
    { name: "panel.histogram", schema: histogramSchema, styles: polygonSchema },
    overrides,
  );
  const edges = breaksOf(p, settings);
  if (edges.length < 2) return;
  const bars = barsOf(p, edges, settings);
  const sharesBins = p.groupCount > 1 && !settings.stack;
  const inLanes = sharesBins && p.axes.x.kind === "category";
  let g = 0;
  eachGroup(p, style, (group, own) => {
    const { counts, bottoms, tops } = bars[g++];
    const { offset, width } = laneOf(group, {}, 4);
    const side = (end: number): number[] =>
      times(tops.length, (i) => (inLanes ? i + 1 + offset + (end - 0.5) * width : edges[i + end]));
    const heights = tops.map((top, i) => (top > bottoms[i] ? p.axes.y.position(top) : NaN));
    const alpha = sharesBins && !inLanes && group.style.alpha === undefined ? 0.6 : undefined;
    group.rect(
      side(0),
      bottoms.map((bottom) => baseOf(p, bottom)),
      side(1),
      heights,
      {
        ...layered<PolygonStyle>({ alpha }, own),
        rows: null,
        tip: (i) => tipOf(p, edges, i, counts[i], tops[i] - bottoms[i], settings),
      },
    );
  });
}

function tipOf(
  { axes: { x }, options }: PacketData,
  edges: readonly number[],
  bin: number,
  n: number,
  height: number,
  settings: HistogramSettings,
): string {
  const name =
    x.kind === "category"
      ? valueText(x, bin + 1)
      : [bin, bin + 1].map((k) => valueText(x, edges[k], options.timeZone)).join(" to ");
  const share = {
    count: "",
    percent: ` (${+height.toPrecision(3)}%)`,
    density: ` (density ${+height.toPrecision(3)})`,
  };
  return `${name}\n${count(n, "row")}${share[typeOf(settings)]}`;
}

/** Room for the bins and for the tallest bar. */
export function prepanelHistogram(p: PacketData, overrides?: HistogramSettings): PrepanelResult {
  const { settings } = read(p, { name: "prepanel.histogram", schema: histogramSchema }, overrides);
  const edges = breaksOf(p, settings);
  if (edges.length < 2) return { xlim: null, ylim: null };
  return {
    xlim: [edges[0], edges[edges.length - 1]],
    ylim: heightRange(
      p.axes.y,
      barsOf(p, edges, settings).map(({ tops }) => tops),
      0,
    ),
  };
}
