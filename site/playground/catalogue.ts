// What the playground offers: the displays, and a plot to start each table with.
import * as main from "trellis-graphics";
import * as eda from "trellis-graphics/eda";

export type Display = (formula: string, data: object, options: object) => main.Figure;

const NAMES =
  "xyplot histogram densityplot ecdfplot qqmath bwplot stripplot dotplot barchart qq tmd rfs tsplot levelplot contourplot splom parallelplot cloud wireframe";
const all = { ...main, ...eda } as unknown as Readonly<Record<string, Display>>;
const exploratory = Object.keys(eda).filter((name) => /(Plot|Boxplot|Ladder)$/.test(name));

export const displays: ReadonlyMap<string, Display> = new Map(
  [...NAMES.split(" "), ...exploratory].map((name) => [name, all[name]]),
);

export function moduleOf(display: string): string {
  return exploratory.includes(display) ? "trellis-graphics/eda" : "trellis-graphics";
}

export type Start = readonly [display: string, formula: string, options?: string];

const STARTS: Readonly<Record<string, Start>> = {
  airquality: ["xyplot", "Ozone ~ Temp | Month", '{ type: ["p", "r"] }'],
  barley: ["dotplot", "variety ~ yield | site", '{ groups: "year" }'],
  economics: ["tsplot", "psavert + unemploy ~ date"],
  ethanol: ["xyplot", "NOx ~ C | equal.count(E)", '{ type: ["p", "r"] }'],
  iris: ["splom", "~ .", '{ groups: "Species" }'],
  quakes: ["xyplot", "lat ~ long | equal.count(depth)", '{ aspect: "iso" }'],
  singer: ["qqmath", "~ height | voice.part"],
  sunspots: ["tsplot", "spots ~ year", "{ cut: true }"],
  volcano: ["contourplot", "height ~ row * column", "{ region: true }"],
};

/** For any other table, its first measurements by its first few categories. */
export function startFor(name: string, table: Readonly<Record<string, unknown>>): Start {
  if (Object.hasOwn(STARTS, name)) return STARTS[name];
  const term = (column: string): string =>
    /^\p{L}[\p{L}\d._]*$/u.test(column) ? column : `\`${column.replace(/[`\\]/g, "\\$&")}\``;
  const isMeasure = (values: unknown): boolean =>
    values instanceof Float64Array || (Array.isArray(values) && values.every((value) => typeof value !== "string"));
  const levelCount = (values: unknown): number =>
    Array.isArray(values) ? new Set(values).size : (values as main.Factor).levels.length;
  const [x, y] = Object.keys(table)
    .filter((column) => isMeasure(table[column]))
    .map(term);
  const others = Object.keys(table).filter((column) => !isMeasure(table[column]));
  const few = others.find((column) => levelCount(table[column]) <= 12);
  const given = few === undefined ? "" : ` | ${term(few)}`;
  if (y) return ["xyplot", `${y} ~ ${x}${given}`];
  return x && few !== undefined ? ["stripplot", `${term(few)} ~ ${x}`] : ["histogram", `~ ${x ?? term(others[0])}`];
}
