import { callback, either, fields, number, oneOf, record, check, type Schema, string, whole } from "../base/check.ts";
import { sequence } from "../base/lists.ts";
import { layered, mapValues } from "../base/records.ts";
import { lineSchema, type LineStyle } from "../scene/style.ts";
import * as densities from "../stats/densities.ts";
import { countFinite } from "../stats/values.ts";
import type { PanelContext } from "../trellis/context.ts";
import { breaksOf, type HistogramSettings, typeOf } from "./support/bins.ts";
import { statisticOf } from "./support/expression.ts";
import { eachGroup } from "./support/groups.ts";
import { read } from "./support/settings.ts";

/** R's names for each density's parameters, in order. */
const PARAMETERS = {
  dnorm: ["mean", "sd"],
  dunif: ["min", "max"],
  dexp: ["rate"],
  dt: ["df"],
  dchisq: ["df"],
  dgamma: ["shape", "rate"],
  dbeta: ["shape1", "shape2"],
  df: ["df1", "df2"],
  dweibull: ["shape", "scale"],
  dlnorm: ["meanlog", "sdlog"],
  dlogis: ["location", "scale"],
  dcauchy: ["location", "scale"],
} as const;

type DensityFunction = (x: number, args: Readonly<Record<string, number>>) => number;

export interface MathdensitySettings {
  /** The name of one of R's densities, or a function of x and `args`. The default is "dnorm". */
  readonly dmath?: keyof typeof PARAMETERS | DensityFunction;
  /** Its parameters, under R's names: numbers, or expressions in the values of each group, such as "mean(x)". */
  readonly args?: Readonly<Record<string, number | string>>;
}

export const mathdensitySchema: Schema<MathdensitySettings> = {
  dmath: either(oneOf(...Object.keys(PARAMETERS)), callback),
  args: record,
};

/** A theoretical density. Over a histogram of percents or counts, it is scaled to match the bars. */
export function mathdensity(
  p: PanelContext,
  overrides?: MathdensitySettings & LineStyle & { readonly n?: number },
): void {
  const schema = { ...mathdensitySchema, n: whole(2, 1e6) };
  const { settings, style } = read<MathdensitySettings & { n?: number }>(
    p,
    { name: "panel.mathdensity", schema, styles: lineSchema },
    overrides,
  );
  const { dmath = "dnorm", args = {}, n = 201 } = settings;
  const names: readonly string[] = typeof dmath === "string" ? PARAMETERS[dmath] : Object.keys(args);
  check(args, fields(Object.fromEntries(names.map((name) => [name, either(number, string)]))), "args");
  const density: DensityFunction =
    typeof dmath === "function"
      ? dmath
      : (x, own) => (densities[dmath] as (...all: number[]) => number)(x, ...names.map((name) => own[name]));
  const x = sequence(p.xlim[0], p.xlim[1], n);

  eachGroup(p, style, (group, own) => {
    const values = mapValues(args, (arg, name) =>
      typeof arg === "number" ? arg : statisticOf(arg, `args.${name}`, group),
    );
    if (Object.values(values).some(Number.isNaN)) return;
    const area = areaOf(p, group.x);
    const look = layered<LineStyle>(group.label === null ? { ...p.theme.addLine, lwd: 1.5 } : {}, own);
    group.lines(
      x,
      x.map((each) => p.axes.y.position(area * density(each, values))),
      look,
    );
  });
}

/** The area of the bars, if the plot is a histogram. */
function areaOf(p: PanelContext, values: Float64Array): number {
  const settings = p.options as HistogramSettings;
  if (!("type" in settings) || (typeOf(settings) !== "percent" && typeOf(settings) !== "count")) return 1;
  const [from, to] = breaksOf(p, settings);
  return (to - from) * (typeOf(settings) === "percent" ? 100 : countFinite(values));
}
