// One page of a figure at one size, ready to be pointed at.
import type { Page } from "../layout/book.ts";
import { Figure } from "../plot/figure.ts";
import { checkPixels } from "../plot/output.ts";
import { alphaOf, WHITE } from "../scene/color.ts";
import type { Size } from "../trellis/grid.ts";
import { type Area, areasOf } from "./areas.ts";
import { finderOf, type Hit } from "./finder.ts";
import type { Inks } from "./highlight.ts";
import { fieldsOf, hoverOf } from "./hover.ts";
import type { Hover } from "./options.ts";

export interface View extends Page {
  readonly areas: readonly Area[];
  readonly inks: Inks;
  find(x: number, y: number): Hit | null;
  hoverOf(hit: Hit): Hover;
}

/** All the work that grows with the data is done here, so that none is left for a hover. */
export function viewOf(figure: Figure, index: number, size: Size, scale: number): View {
  checkPixels(size.width, size.height, scale);
  const page = Figure.layoutOf(figure).at(size).page(index);
  const areas = areasOf(page);
  const sources = new Set(areas.map(({ backing }) => backing.source));
  const fields = new Map(Array.from(sources, (source) => [source, fieldsOf(source)]));
  const { background } = page.scene;
  const ground = alphaOf(background) > 0 ? background : WHITE;
  return {
    ...page,
    areas,
    inks: { page: ground, ink: ((ground >>> 16) & 255) < 128 ? 0xe8eaedff : 0x1f2328ff },
    find: finderOf(areas, size),
    hoverOf: (hit) => hoverOf(hit, fields.get(hit.area.backing.source)!),
  };
}
