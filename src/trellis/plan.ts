// The pipeline: from packets to all that a plot shows, at whatever size.
import { layered, mapValues, pick } from "../base/records.ts";
import type { Theme } from "../scene/theme.ts";
import { extent } from "../stats/summary.ts";
import { arrangePanels } from "./arrangement.ts";
import { fitAxes } from "./axes/fit.ts";
import { loneAxis } from "./axes/lone.ts";
import { checkShared, type Scale, scaleOf } from "./axes/scale.ts";
import type { Backing } from "./backing.ts";
import type { PacketData } from "./context.ts";
import type { Dimension, Display, Variables } from "./display.ts";
import type { Arrangement } from "./grid.ts";
import type { ColorKey } from "./keys/color-key.ts";
import { legendsOf, type PlannedLegend } from "./keys/legends.ts";
import { collectSamples } from "./keys/samples.ts";
import type { Options } from "./options/common.ts";
import { mergeOptions } from "./options/merge.ts";
import { packetName, packetsOf } from "./packet-data.ts";
import { type Axes, panelMarks, panelsOf, type Planned } from "./panel-marks.ts";
import { themeOf } from "./pens.ts";
import { needsOf } from "./prepanel.ts";
import type { Split } from "./split/split.ts";
import { type Strips, stripsOf } from "./strips.ts";
import { type PlannedSubpanel, planSubpanel } from "./subpanels.ts";
import { type Titles, titlesOf } from "./titles.ts";

export interface PlannedPanel extends Axes {
  readonly packet: number;
  readonly n: number;
  readonly place: number;
  readonly strips: Strips;
  readonly marks: readonly Planned[];
  readonly backing: Backing;
  readonly subpanels: readonly PlannedSubpanel[];
}

export interface Plan {
  /** The display and its formula. */
  readonly name: string;
  readonly options: Options;
  readonly theme: Theme;
  readonly scales: Readonly<Record<Dimension, Scale<Dimension>>>;
  readonly arrangement: Arrangement;
  /** A panel's height over its width, or `null` to fill the page. */
  readonly aspect: number | null;
  /** Lines of text between each panel's frame and its limits. */
  readonly margin: number;
  readonly panels: readonly PlannedPanel[];
  readonly titles: Titles;
  readonly legends: readonly PlannedLegend[];
  readonly colorKey: ColorKey | null;
  readonly warnings: readonly string[];
}

export function planPlot(display: Display, split: Split, given: Options): Plan {
  const panelGroups = typeof given.panelGroups === "string" ? display.panels[given.panelGroups] : undefined;
  const options = layered<Options>(settled(display.settle?.(split, given), given), split.findings, { panelGroups });
  const warnings = new Set(split.warnings);
  const warn = (message: string): void => void warnings.add(message);
  const staged = display.staging ? mergeOptions(options, display.staging(options, split, warn)) : options;
  const theme = themeOf(options);
  const scales = mapValues({ x: "x", y: "y" } as const, (name) => scaleOf(name, split.frame, staged, warn));
  checkShared(options, [scales.x, scales.y]);
  const zScale = "z" in split.frame.variables ? scaleOf("z", split.frame, options, warn) : undefined;
  const { grouping, dataOf, warnings: panelWarnings } = packetsOf(split, options, warn);

  const unfitted = { x: scales.x.axis, y: scales.y.axis, z: zScale?.axis };
  const heights =
    display.heights &&
    extent(split.packets.flatMap((packet) => display.heights!(dataOf(packet, unfitted, "read")) ?? []));
  const z = zScale && { z: loneAxis(zScale, Z_INTERVALS, heights) };
  const order = arrangePanels(split, staged, (packet) => dataOf(packet, unfitted, "copy"), warn);
  const { arrangement, aspect, axes } = fitAxes(
    { split, options: staged, scales, arrangement: order, warn },
    (packet, scaled) =>
      needsOf(
        display,
        options,
        (access) => dataOf(packet, { ...scaled, ...z }, access),
        () => packetName(split, packet),
      ),
  );

  const samples = collectSamples();
  const { rowCount } = split.source.table;
  const studio = { display, options, theme, samples, rowCount, isGrouped: grouping !== null };
  const strips = stripsOf(split, options, theme);
  const shared = { source: split.source, grouping, timeZone: scales.x.timeZone, isFlat: !display.margin };
  const parts = display.subpanels?.(split, options);
  const functions = parts ? [display.panel] : [display.underlay, ...panelsOf(options, display.panel), display.overlay];
  const panels = arrangement.panels.map(({ packet: index, place }, i): PlannedPanel => {
    const packet = split.packets[index];
    const name = (): string => packetName(split, packet);
    const own = { ...axes[i], ...z };
    const backingOf = (scaled: PacketData["axes"], variables?: Variables): Backing => ({
      ...shared,
      variables: variables ?? split.frame.variables,
      data: () => dataOf(packet, scaled, "take", variables),
    });
    const backing = backingOf(own);
    const marks = panelMarks(studio, { ...own, panelNumber: i }, backing.data(), functions, name);
    const subpanels = (parts ?? []).map((part) => planSubpanel(studio, part, i, backingOf, name));
    return { packet: index, n: packet.n, place, ...axes[i], strips: strips(packet), marks, backing, subpanels };
  });

  const labels = layered(
    { x: scales.x.variable?.title, y: scales.y.variable?.title },
    display.titles?.(split, options),
  );
  return {
    name: `${display.name} of ${split.source.formula.source}`,
    options: staged,
    theme,
    scales,
    arrangement,
    aspect,
    margin: display.margin ?? 0,
    panels,
    titles: titlesOf(staged, { xlab: labels.x, ylab: labels.y }, theme),
    legends: legendsOf(options, theme, grouping, samples),
    colorKey: (z && display.colorKey?.(zScale, z.z.limits, options, theme)) ?? null,
    warnings: [...warnings, ...panelWarnings()],
  };
}

const Z_INTERVALS = 5;

/**
 * The caller's options over those that follow from the data. Scales are combined part by part, and a key of the caller's
 * takes the place of the display's automatic one.
 */
function settled(defaults: Options | undefined, given: Options): Options {
  const scales =
    defaults?.scales && mergeOptions(mergeOptions({}, { scales: defaults.scales }), pick(given, ["scales"])).scales;
  const autoKey = given.key || given.legend ? false : undefined;
  return layered<Options>(defaults, defaults?.autoKey ? { autoKey } : {}, given, { scales });
}
