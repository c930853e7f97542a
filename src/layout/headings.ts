// The bands of the main title, the subtitle and the axis titles.
import { largest } from "../base/lists.ts";
import { letteringOf } from "../scene/lettering.ts";
import type { Theme } from "../scene/theme.ts";
import type { Size } from "../trellis/grid.ts";
import type { Side } from "../trellis/options/scales.ts";
import type { Heading, TitleName, Titles } from "../trellis/titles.ts";
import { type Band, type BandMaker, isLevel, justOf } from "./bands.ts";
import { drawnBand } from "./legends.ts";
import { type Block, cornersOf, directionOf, heightOf, type Point, reachOf } from "./text/block.ts";
import { fitAll, smallest } from "./text/fit.ts";

const PLACES = {
  main: { side: "top", setting: "parMainText", gap: 0.85 },
  sub: { side: "bottom", setting: "parSubText", gap: 0.6 },
  xlab: { side: "bottom", setting: "parXlabText", gap: 0.55 },
  xlabTop: { side: "top", setting: "parXlabText", gap: 0.55 },
  ylab: { side: "left", setting: "parYlabText", gap: 0.7 },
  ylabRight: { side: "right", setting: "parYlabText", gap: 0.7 },
} as const;

/** The share of the room that a title may take. */
const MOST_SHARE = 0.2;

export function titleBand(titles: Titles, name: TitleName, theme: Theme, warn: (message: string) => void): BandMaker {
  const title = titles[name];
  const { side, setting, gap } = PLACES[name];
  return (room) => {
    if (!title) return null;
    if (title.kind === "drawn") return drawnBand(title, side, room, theme);
    const band = headingBand(title, side, room, theme, theme[setting]);
    if (!band) warn(`There is no room for ${name}. Make the page larger.`);
    return band && { ...band, gap: Math.round(gap * theme.fontsize.text) };
  };
}

function headingBand(
  { labels, options }: Heading,
  side: Side,
  room: Size,
  theme: Theme,
  setting: Theme["parMainText"],
): Omit<Band, "gap"> | null {
  const { just, rot = isLevel(side) ? 0 : 90, ...style } = options;
  const lettering = letteringOf(theme, setting, style);
  const [along, across]: Point[] = isLevel(side)
    ? [
        [1, 0],
        [0, 1],
      ]
    : [
        [0, 1],
        [1, 0],
      ];
  const [length, depth] = isLevel(side) ? [room.width, room.height] : [room.height, room.width];
  const extent = (block: Block | null, direction: Point): number =>
    block ? 2 * reachOf(cornersOf(block, [0.5, 0.5], rot), direction)[1] : 0;
  const fit = (slot: number, thickness: number): (Block | null)[] =>
    fitAll(labels, lettering, turnedRoom(slot, thickness, along, rot));

  const isSpread = labels.length > 1;
  const most = Math.max(depth * MOST_SHARE, Math.min(depth / 2, heightOf(1, smallest(lettering))));
  const blocks = fit(isSpread ? (0.8 * length) / labels.length : length, most);
  if (blocks.every((block) => !block)) return null;
  const thickness = Math.ceil(largest(blocks, (block) => extent(block, across)));
  const place = justOf(just, side);
  return {
    side,
    thickness,
    length: isSpread ? null : Math.min(length, Math.ceil(extent(blocks[0], along))),
    just: place,
    draw(sheet, box) {
      const slot = (isLevel(side) ? box.width : box.height) / labels.length;
      (isSpread ? fit(slot - 4, thickness) : blocks).forEach((block, i) => {
        if (!block) return;
        const size = extent(block, along);
        const offset = (isLevel(side) ? i : labels.length - 1 - i) * slot + (slot - size) * place + size / 2;
        const [x, y] = isLevel(side)
          ? [box.x + offset, box.y + thickness / 2]
          : [box.x + thickness / 2, box.y + offset];
        // The lines of a level title are set flush with it.
        const flush = rot === 0 && isLevel(side) ? place : 0.5;
        sheet.write({
          role: "title",
          block,
          at: [x + (flush - 0.5) * block.width, y],
          anchor: [flush, 0.5],
          angle: rot,
        });
      });
    },
  };
}

/** The size that a block may have, if once turned it is to stay within a band's slot. */
function turnedRoom(length: number, thickness: number, along: Point, angle: number): Size {
  const [ux, uy] = directionOf(angle);
  const parallel = Math.abs(ux * along[0] + uy * along[1]);
  if (parallel === 1) return { width: length, height: thickness };
  if (parallel === 0) return { width: thickness, height: length };
  const [slant, height] = [Math.sqrt(1 - parallel ** 2), Math.min(length, thickness) / 3];
  return { width: Math.min((length - height * slant) / parallel, (thickness - height * parallel) / slant), height };
}
