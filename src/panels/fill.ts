import { layered } from "../base/records.ts";
import { polygonSchema, type PolygonStyle } from "../scene/style.ts";
import type { PanelContext } from "../trellis/context.ts";
import { read } from "./support/settings.ts";

/** Fills the panel with `col`, by default the page's colour. */
export function fill(p: PanelContext, overrides?: PolygonStyle): void {
  const { style } = read(p, { name: "panel.fill", schema: {}, styles: polygonSchema }, overrides);
  const plain = { fill: style.col ?? p.theme.background.col, border: null, alpha: 1 };
  p.rect(p.xlim[0], p.ylim[0], p.xlim[1], p.ylim[1], layered<PolygonStyle>(plain, style));
}
