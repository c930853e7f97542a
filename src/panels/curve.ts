import { callback, check, either, number, oneOf, type Schema, string, whole } from "../base/check.ts";
import { sequence } from "../base/lists.ts";
import { layered } from "../base/records.ts";
import { type Style, styleSchema } from "../scene/style.ts";
import type { PanelContext } from "../trellis/context.ts";
import { mapped } from "./support/expression.ts";
import { read } from "./support/settings.ts";

interface CurveSettings {
  /** A function of x, or an expression such as "sin(x) / x", in the panel's coordinates. */
  readonly expr?: string | ((x: number) => number);
  /** The range of x. The default is the panel's. */
  readonly from?: number;
  /** Where the curve ends. The default is the panel's edge. */
  readonly to?: number;
  /** How many points to draw. The default is 101. */
  readonly n?: number;
  /** A line, which is the default, points, or both. */
  readonly curveType?: "l" | "p" | "b" | "o";
}

export interface CurveOptions extends CurveSettings, Style {}

const schema: Schema<CurveSettings> = {
  expr: either(callback, string),
  from: number,
  to: number,
  n: whole(2, 1e6),
  curveType: oneOf("l", "p", "b", "o"),
};

/** The graph of a function. */
export function curve(p: PanelContext, overrides?: CurveOptions): void {
  const { settings, style } = read(
    p,
    { name: "panel.curve", schema, styles: styleSchema, isAddition: true },
    overrides,
  );
  const { expr, from = p.xlim[0], to = p.xlim[1], n = 101, curveType = "l" } = settings;
  check(expr, schema.expr, "The expr of panel.curve");
  const x = sequence(from, to, n);
  const y = mapped(x, expr!, { option: "expr", variable: "x" }, p);
  const look = layered<Style>(p.theme.addLine, style);
  if (curveType !== "p") p.lines(x, y, look);
  if (curveType !== "l") p.points(x, y, look);
}
