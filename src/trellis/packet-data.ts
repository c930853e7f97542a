// The data part of a panel's context.
import { gather, lazy, times } from "../base/lists.ts";
import { count } from "../base/wording.ts";
import type { Column, Value } from "../data/column.ts";
import { valuesOf } from "../data/columns.ts";
import type { Factor } from "../data/factor.ts";
import { evaluateColumn } from "../formula/evaluate.ts";
import { parseExpression } from "../formula/parse.ts";
import { seededRandom } from "../stats/random.ts";
import type { Group, PacketData } from "./context.ts";
import { type Access, coordinatesOf, coordinateStore } from "./coordinates.ts";
import type { Variables } from "./display.ts";
import type { Options } from "./options/common.ts";
import { positionsByKey } from "./split/partition.ts";
import { scopeOf } from "./split/source.ts";
import { levelsOf, type Packet, type Split } from "./split/split.ts";

/** The groups of a plot. */
export interface Grouping {
  readonly factor: Factor;
  /** The title that its key needs. */
  readonly title: string | null;
  /** The levels that have rows, and for each level its place among those. */
  readonly used: readonly number[];
  readonly indices: Int32Array;
}

/** Makes the contexts of one plot's packets. */
export interface Packets {
  readonly grouping: Grouping | null;
  /** A function of the caller's gets a copy, so that it cannot spoil the data of the next. */
  dataOf(packet: Packet, axes: PacketData["axes"], access: Access, variables?: Variables): PacketData;
  /** What was said through `p.warn`, each message once, with where it arose. */
  warnings(): string[];
}

export function packetName({ frame }: Split, { index, levels }: Packet): string {
  const parts = frame.conditions.map((condition, k) =>
    [condition.name ?? [], levelsOf(condition)[levels[k]]].flat().join(" = "),
  );
  return parts.length > 0 ? `packet ${index} (${parts.join(", ")})` : "packet 0";
}

export function packetsOf(split: Split, plot: Options, warn: (message: string) => void): Packets {
  const { frame } = split;
  const grouping = groupingOf(split);
  const options = Object.freeze({ ...plot, ...plot.panelOptions });
  const scope = scopeOf(split.source.table, plot, warn);
  const coordinates = coordinateStore(frame.variables, split.packets);
  const columns = new Map<string, Column>();
  const complaints = new Map<string, Set<string>>();

  function evaluated(expression: string): Column {
    const { table } = scope;
    if (typeof expression === "string" && table.has(expression)) return table.column(expression);
    if (!columns.has(expression)) columns.set(expression, evaluateColumn(parseExpression(expression), scope));
    return columns.get(expression)!;
  }

  /** What a packet and its groups each have of their own. */
  function rowsOf(
    cases: Uint32Array,
    where: () => string,
  ): Pick<PacketData, "column" | "warn"> & { rows: () => number[] } {
    const rows = lazy(() => times(cases.length, (i) => frame.rows?.[cases[i]] ?? cases[i]));
    return {
      rows,
      column<T extends Value>(expression: string): T[] {
        const values = valuesOf(evaluated(expression), rows());
        return times(values.length, (i) => values[i] as T);
      },
      warn: (message) => complaints.set(message, (complaints.get(message) ?? new Set<string>()).add(where())),
    };
  }

  function dataOf(packet: Packet, axes: PacketData["axes"], access: Access, variables?: Variables): PacketData {
    const { cases, index } = packet;
    const place = (): string => (frame.conditions.length > 0 ? packetName(split, packet) : "");
    const [x, y] = (variables ? coordinateStore(variables, []) : coordinates)(packet, axes, access);
    const z = lazy(() => coordinatesOf(frame.variables.z, packet, axes));
    const shared = {
      packet: index,
      levels: frame.conditions.map((condition, k) => levelsOf(condition)[packet.levels[k]]),
      groupCount: grouping?.used.length ?? 1,
      axes,
      options,
      random: seededRandom(scope.seed * 10_007 + index),
    };

    function groupOf(level: number, positions: Uint32Array | null): PacketData & Group<PacketData> {
      const label = grouping?.factor.levels[level] ?? null;
      const where = (): string => [label === null ? "" : `group ${label}`, place()].filter(Boolean).join(" of ");
      const { rows, ...own } = positions
        ? rowsOf(
            positions.map((i) => cases[i]),
            where,
          )
        : whole;
      const [x, y] = [data.x, data.y].map((values) => (positions ? gather(values, positions) : values));
      const fields = {
        ...shared,
        ...own,
        x,
        y,
        label,
        level,
        index: grouping?.indices[level] ?? 0,
        parent: data,
        positions,
      };
      const group: PacketData & Group<PacketData> = withLazy(fields, {
        z: positions ? lazy(() => gather(z(), positions)) : z,
        subscripts: rows,
        groups: () => [group],
      });
      return group;
    }

    const whole = rowsOf(cases, place);
    const groups = lazy(() => {
      if (!grouping) return [groupOf(0, null)];
      const { codes } = grouping.factor;
      return positionsByKey(cases.length, (i) => (codes[cases[i]] < 0 ? NaN : codes[cases[i]])).map(
        ({ key, positions }) => groupOf(key, positions),
      );
    });
    const { rows, ...own } = whole;
    const data: PacketData = withLazy({ ...shared, ...own, x, y }, { z, subscripts: rows, groups });
    return data;
  }

  const warnings = (): string[] =>
    Array.from(complaints, ([message, places]) => {
      const [first, ...rest] = places;
      return first ? `In ${first}${rest.length > 0 ? ` and ${count(rest.length, "other")}` : ""}: ${message}` : message;
    });
  return { grouping, dataOf, warnings };
}

/** Adds properties that are worked out only if they are read. */
export function withLazy<T extends object, L>(fields: T, getters: { readonly [K in keyof L]: () => L[K] }): T & L {
  for (const [key, get] of Object.entries<() => unknown>(getters))
    Object.defineProperty(fields, key, { get, enumerable: true });
  return fields as T & L;
}

function groupingOf({ frame, packets }: Split): Grouping | null {
  if (frame.groups?.column.kind !== "factor") return null;
  const { name, column: factor } = frame.groups;
  const indices = new Int32Array(factor.levels.length).fill(-1);
  for (const { cases } of packets) {
    for (let i = 0; i < cases.length; i++) if (factor.codes[cases[i]] >= 0) indices[factor.codes[cases[i]]] = 0;
  }
  const used = times(indices.length, (level) => level).filter((level) => indices[level] === 0);
  used.forEach((level, index) => (indices[level] = index));
  return { factor, title: factor.needsName ? name : null, used, indices };
}
