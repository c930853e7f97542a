// Fits and draws the strips of one side of the panels.
import { clamp, groupBy, largest, total } from "../base/lists.ts";
import { NO_COLOR } from "../scene/color.ts";
import { type Lettering, letteringOf } from "../scene/lettering.ts";
import type { Box } from "../scene/scene.ts";
import { plainText } from "../scene/text.ts";
import type { Theme } from "../scene/theme.ts";
import type { Size } from "../trellis/grid.ts";
import type { Plan, PlannedPanel } from "../trellis/plan.ts";
import type { Strip } from "../trellis/strips.ts";
import { boxMarks, type Sheet, strokeOf } from "./sheet.ts";
import { type Block, heightOf } from "./text/block.ts";
import { areDistinct, fitAll, smallest, wrappedAll } from "./text/fit.ts";

export type StripSide = "top" | "left";

/** One conditioning variable's strips. */
interface Tier {
  readonly variable: number;
  readonly thickness: number;
  /** By plain text. */
  readonly blocks: ReadonlyMap<string, Block | null>;
}

export interface FittedStrips {
  readonly side: StripSide;
  /** From the panel outward. */
  readonly tiers: readonly Tier[];
  readonly thickness: number;
  readonly lacksLabels: boolean;
}

const END_PADDING = 3;

/** `length` is the panel's side, and `room` the most that all the strips together may take across it. */
export function fitStrips(
  side: StripSide,
  { panels, options }: Plan,
  theme: Theme,
  length: number,
  room: number,
): FittedStrips {
  const variables = panels[0].strips[side].flatMap((strip, k) => (strip ? k : []));
  const { lines, abbreviate, minlength, dot, ...style } = options.parStripText ?? {};
  const lettering = letteringOf(theme, style);
  const [line, leastLine] = [heightOf(1, lettering), heightOf(1, smallest(lettering))];
  const share = Math.floor(room / variables.length);
  const padding = share >= line + 14 ? Math.round(lettering.font.size / 2) : 2;
  const fixed = lines === undefined ? null : Math.min(share, Math.ceil(line * lines + padding));
  // Where room is short, the text shrinks before the panels do. Further lines may take half the room.
  const oneLine = clamp(share * 0.6, leastLine, line);
  const height = fixed ?? Math.min(share - padding, Math.max(oneLine, Math.min(share / 2, heightOf(3, lettering))));

  const tiers = variables.map((variable): Tier => {
    const all = panels.flatMap(({ strips }) => strips[side][variable]?.labels ?? []);
    const labels = new Map(all.map((label) => [plainText(label.text), label]));
    const width = length * -largest(all, ({ span }) => span[0] - span[1], -1) - 2 * END_PADDING;
    const isReadable = height >= leastLine && width >= smallest(lettering).font.size / 2;
    const fitted = isReadable ? fitLabels([...labels.values()], lettering, { width, height }) : [];
    const tallest = largest(fitted, (block) => block?.height ?? 0) || Math.min(height, line);
    const thickness = fixed ?? Math.max(0, isReadable ? Math.ceil(tallest) + padding : Math.min(share, 4));
    return { variable, thickness, blocks: new Map([...labels.keys()].map((text, i) => [text, fitted[i] ?? null])) };
  });
  const lacksLabels = tiers.some(({ blocks }) => !areDistinct([...blocks.values()]));
  return { side, tiers, thickness: total(tiers, ({ thickness }) => thickness), lacksLabels };
}

/** The variable's name goes before any of a level does. */
function fitLabels(labels: Strip["labels"], lettering: Lettering, room: Size): (Block | null)[] {
  const texts = labels.map(({ text }) => text);
  const fitsWhole = wrappedAll(texts, smallest(lettering), room) !== null;
  return fitAll(fitsWhole ? texts : labels.map(({ text, brief }) => brief ?? text), lettering, room);
}

export function drawStrips(
  sheet: Sheet,
  { side, tiers }: FittedStrips,
  hosts: readonly { panel: PlannedPanel; box: Box }[],
  theme: Theme,
): void {
  let offset = 0;
  for (const { variable, thickness, blocks } of tiers) {
    offset += thickness;
    if (thickness === 0) continue;
    const placed = hosts.map(({ panel, box }) => ({
      strip: panel.strips[side][variable]!,
      box:
        side === "top"
          ? { ...box, y: box.y - offset, height: thickness }
          : { ...box, x: box.x - offset, width: thickness },
    }));
    const bars = placed.flatMap(({ strip: { bar }, box }) =>
      bar ? { color: bar.color, box: barBox(box, bar, side) } : [],
    );
    const grounds = placed.map(({ strip, box }) => ({ color: strip.background, box }));
    for (const fills of [grounds, bars]) {
      for (const [color, alike] of groupBy(fills, (fill) => fill.color))
        sheet.draw(
          boxMarks(
            alike.map(({ box }) => box),
            color,
          ),
        );
    }
    for (const { strip, box } of placed) {
      sheet.inset(box, strip.marks);
      writeLabels(sheet, strip, box, side, blocks);
    }
    sheet.draw(
      boxMarks(
        placed.map(({ box }) => box),
        NO_COLOR,
        strokeOf(theme.stripBorder, variable),
      ),
    );
  }
}

/** An interval of no length still shows, as a thin bar. */
function barBox(box: Box, { span }: NonNullable<Strip["bar"]>, side: StripSide): Box {
  const length = side === "top" ? box.width : box.height;
  const size = Math.min(length, Math.max(3, (span[1] - span[0]) * length));
  const start = Math.min(span[0] * length, length - size);
  return side === "top"
    ? { ...box, x: box.x + start, width: size }
    : { ...box, y: box.y + length - start - size, height: size };
}

function writeLabels(sheet: Sheet, { labels }: Strip, box: Box, side: StripSide, blocks: Tier["blocks"]): void {
  const length = side === "top" ? box.width : box.height;
  for (const { text, span, just } of labels) {
    const block = blocks.get(plainText(text));
    if (!block) continue;
    const along = span[0] * length + END_PADDING + just * ((span[1] - span[0]) * length - 2 * END_PADDING);
    const [x, y] = side === "top" ? [along, box.height / 2] : [box.width / 2, length - along];
    sheet.write({
      role: "strip",
      block,
      at: [box.x + x, box.y + y],
      anchor: [just, 0.5],
      angle: side === "top" ? 0 : 90,
    });
  }
}
