import { callback, type Schema } from "../base/check.ts";
import { layered } from "../base/records.ts";
import { type Style, styleSchema } from "../scene/style.ts";
import type { PanelContext, PanelGroup } from "../trellis/context.ts";
import { eachGroup } from "./support/groups.ts";
import { read } from "./support/settings.ts";
import { xyplot } from "./xyplot.ts";

export interface SuperposeOptions extends Style {
  /** Draws one group. Any built-in panel function will do. The default is `panel.xyplot`. */
  readonly panelGroups?: (group: PanelGroup) => void;
}

const schema: Schema<Pick<SuperposeOptions, "panelGroups">> = { panelGroups: callback };

/** Draws each group in turn, in its own style. */
export function superpose(p: PanelContext, overrides?: SuperposeOptions): void {
  const { settings, style } = read(p, { name: "panel.superpose", schema, styles: styleSchema }, overrides);
  const { panelGroups = xyplot } = settings;
  eachGroup(p, style, (group, own) => panelGroups(Object.keys(own).length > 0 ? restyled(group, own) : group));
}

function restyled(group: PanelGroup, style: Style): PanelGroup {
  const copy: PanelGroup = {
    ...group,
    style: layered(group.style, style),
    get groups() {
      return [copy];
    },
    points: (x, y, own) => group.points(x, y, layered(style, own)),
    lines: (x, y, own) => group.lines(x, y, layered(style, own)),
    polygon: (x, y, own) => group.polygon(x, y, layered(style, own)),
    segments: (x0, y0, x1, y1, own) => group.segments(x0, y0, x1, y1, layered(style, own)),
    arrows: (x0, y0, x1, y1, own) => group.arrows(x0, y0, x1, y1, layered(style, own)),
    rect: (x0, y0, x1, y1, own) => group.rect(x0, y0, x1, y1, layered(style, own)),
    text: (x, y, labels, own) => group.text(x, y, labels, layered(style, own)),
  };
  return copy;
}
