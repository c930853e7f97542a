// The order of the panels, and their places on the pages.
import { guard, TrellisError } from "../base/error.ts";
import { groupBy, times } from "../base/lists.ts";
import { count, shown } from "../base/wording.ts";
import { valuesOf } from "../data/columns.ts";
import { toTable } from "../data/table.ts";
import { evaluate } from "../formula/evaluate.ts";
import { parseExpression } from "../formula/parse.ts";
import { recycled } from "../scene/style.ts";
import { mean } from "../stats/summary.ts";
import type { PacketData } from "./context.ts";
import type { Arrangement, Grid } from "./grid.ts";
import type { Options } from "./options/common.ts";
import { packetName } from "./packet-data.ts";
import { scopeOf } from "./split/source.ts";
import { levelsOf, type Packet, type Split } from "./split/split.ts";

const MOST_PLACES = 100_000;

export function arrangePanels(
  split: Split,
  options: Options,
  dataOf: (packet: Packet) => PacketData,
  warn: (message: string) => void,
): Arrangement {
  const shownLevels = levelsShown(split, options, dataOf);
  const variables = permutation(shownLevels.length, options);
  const packets = packetOrder(split, shownLevels, variables);
  const places = placesOf(packets.length, options);
  const placeCount = places[places.length - 1] + 1;
  const { grid, perPage } = pageShape(
    variables.map((k) => shownLevels[k].length),
    placeCount,
    options,
  );
  const pageCount = Math.min(Math.ceil(placeCount / perPage), options.layout?.[2] ?? Infinity);
  const panels = packets
    .map((packet, i) => ({ packet, place: places[i] }))
    .filter(({ place }) => place < pageCount * perPage);
  if (panels.length === 0)
    throw new TrellisError("bad-option", "skip leaves no place for a panel on the pages that layout allows.");
  if (panels.length < packets.length) {
    warn(
      `Left out ${count(packets.length - panels.length, "panel")} beyond the ${count(pageCount, "page")} that layout allows.`,
    );
  }
  return { panels, perPage, pageCount, grid, asTable: options.asTable ?? false };
}

/** For each conditioning variable, the levels to show, in order. */
function levelsShown(split: Split, options: Options, dataOf: (packet: Packet) => PacketData): (readonly number[])[] {
  const { conditions } = split.frame;
  const all = conditions.map((condition) => times(levelsOf(condition).length, (level) => level));
  const { indexCond } = options;
  if (indexCond == null) return all;
  if (typeof indexCond === "string" || typeof indexCond === "function") {
    const score = typeof indexCond === "string" ? scoreBy(indexCond, options) : indexCond;
    const scores = split.packets.map((packet) =>
      packet.n === 0 ? NaN : scoreOf(packet, split, () => score(dataOf(packet))),
    );
    return all.map((levels, k) => {
      const byLevel = groupBy(split.packets, (packet) => packet.levels[k]);
      const means = levels.map((level) => mean(byLevel.get(level)!.map(({ index }) => scores[index])));
      return levels.toSorted((a, b) => +Number.isNaN(means[a]) - +Number.isNaN(means[b]) || means[a] - means[b]);
    });
  }
  if (indexCond.length !== conditions.length) {
    const wanted = `one item for each of the ${count(conditions.length, "conditioning variable")}`;
    throw new TrellisError(
      "bad-option",
      `indexCond takes ${wanted}, not ${indexCond.length}. Write true to keep a variable's order.`,
    );
  }
  return indexCond.map((chosen, k) =>
    chosen === true ? all[k] : chosenLevels(chosen, levelsOf(conditions[k]), `indexCond[${k}]`),
  );
}

function chosenLevels(
  chosen: readonly (number | string | boolean)[],
  levels: readonly string[],
  name: string,
): number[] {
  if (chosen.includes(true) && chosen.every((each) => typeof each === "boolean"))
    return [...levels.keys()].filter((level) => recycled(chosen, level));
  const places = new Map<unknown, number>(
    levels.flatMap((label, level) => [
      [label, level],
      [level, level],
    ]),
  );
  return Array.from(chosen, (each) => {
    if (places.has(each)) return places.get(each)!;
    throw new TrellisError(
      "bad-option",
      `${name} takes level numbers from 0 to ${levels.length - 1}, their labels, or truth values, not ${shown(each)}.`,
    );
  });
}

/** An expression in `x` and `y` as a function of a packet. Rows that lack either are not drawn, so they do not count. */
function scoreBy(source: string, options: Options): (p: PacketData) => unknown {
  const expression = parseExpression(source);
  return ({ x, y, warn }) => {
    const hasY = y.some(Number.isFinite);
    const isWhole = (_: number, i: number): boolean => Number.isFinite(x[i]) && (!hasY || Number.isFinite(y[i]));
    if (!x.some(isWhole)) return NaN;
    const result = evaluate(
      expression,
      scopeOf(toTable({ x: x.filter(isWhole), y: y.filter(isWhole) }), options, warn),
    );
    return result.kind !== "factor" && result.values.length === 1 ? result.values[0] : valuesOf(result);
  };
}

function scoreOf(packet: Packet, split: Split, compute: () => unknown): number {
  const score = guard(() => `indexCond failed on ${packetName(split, packet)}`, compute);
  if (typeof score === "number") return score;
  throw new TrellisError(
    "bad-option",
    `indexCond must give one number for each packet, such as "median(y)", not ${shown(score)}.`,
  );
}

function permutation(length: number, { permCond }: Options): readonly number[] {
  const natural = times(length, (k) => k);
  if (permCond == null) return natural;
  if (permCond.length === length && natural.every((k) => permCond.includes(k))) return Array.from(permCond);
  throw new TrellisError(
    "bad-option",
    `permCond takes the numbers of the conditioning variables, ${shown(natural)}, in any order, not ${shown(permCond)}.`,
  );
}

function packetOrder(
  { frame }: Split,
  shownLevels: readonly (readonly number[])[],
  variables: readonly number[],
): number[] {
  checkPlaces(
    shownLevels.reduce((product, levels) => product * levels.length, 1),
    "indexCond",
  );
  const strideOf = (k: number): number =>
    frame.conditions.slice(0, k).reduce((stride, each) => stride * levelsOf(each).length, 1);
  return variables.reduce(
    (inner, k) => shownLevels[k].flatMap((level) => inner.map((packet) => packet + level * strideOf(k))),
    [0],
  );
}

function placesOf(panelCount: number, { skip = false }: Options): number[] {
  const places: number[] = [];
  if ([skip].flat().every(Boolean))
    throw new TrellisError("bad-option", "skip takes at least one false, to leave a place for the panels.");
  for (let place = 0; places.length < panelCount; place++) {
    if (!recycled(skip, place)) places.push(place);
    checkPlaces(place, "skip");
  }
  return places;
}

function checkPlaces(places: number, option: string): void {
  if (places > MOST_PLACES)
    throw new TrellisError("limit", `${option} asks for more than 100,000 places for panels. Ask for fewer.`);
}

function pageShape(
  sizes: readonly number[],
  places: number,
  { layout }: Options,
): { grid: Grid | null; perPage: number } {
  const fixed = (columns: number, rows: number): { grid: Grid; perPage: number } => ({
    grid: { columns, rows },
    perPage: columns * rows,
  });
  if (layout == null) return sizes.length < 2 ? { grid: null, perPage: places } : fixed(sizes[0], sizes[1]);
  const [columns, rows, pages] = layout;
  const perPage = Math.ceil(places / (pages || 1));
  if (pages !== 0) {
    if (columns && rows) return fixed(columns, rows);
    if (columns && rows === null) return fixed(columns, Math.ceil(perPage / columns));
    if (columns === null && rows) return fixed(Math.ceil(perPage / rows), rows);
    if (columns === 0 && rows) return { grid: null, perPage: rows };
  }
  throw new TrellisError(
    "bad-option",
    `layout takes columns, rows and pages of 1 or more, with at most one side null, or [0, panels per page], not ${shown(layout)}.`,
  );
}
