// The data split into packets. This is the part of a plot that `update` can keep.
import { TrellisError } from "../../base/error.ts";
import { total } from "../../base/lists.ts";
import { mapValues } from "../../base/records.ts";
import { listed } from "../../base/wording.ts";
import type { Factor } from "../../data/factor.ts";
import { dropUnusedLevels } from "../../data/levels.ts";
import type { Shingle } from "../../data/shingle.ts";
import type { Display, Variable } from "../display.ts";
import type { Options } from "../options/common.ts";
import { type Classifier, type Frame, frameOf } from "./frame.ts";
import { omissions } from "./omissions.ts";
import { checkPacketCount } from "./packet-limit.ts";
import { allCases, byInterval, byLevel } from "./partition.ts";
import { scopeOf, type Source } from "./source.ts";

export interface Packet {
  readonly index: number;
  /** Its level of each conditioning variable. */
  readonly levels: readonly number[];
  /** Positions in the frame. */
  readonly cases: Uint32Array;
  /** How many rows it has. */
  readonly n: number;
}

export interface Split {
  readonly source: Source;
  readonly frame: Frame;
  /** One for each combination of levels, the first conditioning variable running fastest. */
  readonly packets: readonly Packet[];
  readonly warnings: readonly string[];
  /** What a display found as it reshaped the data. Each is a property of the plot, and is in `p.options`. */
  readonly findings?: Readonly<Record<string, unknown>>;
}

export function splitData(display: Display, source: Source, options: Options): Split {
  const warnings: string[] = [];
  const scope = scopeOf(source.table, options, (message) => warnings.push(message));
  const frame = withoutUnusedLevels(frameOf(display, source, options, scope), options);
  const packets = dealPackets(frame);
  if (!packets.some(({ n }) => n > 0)) {
    const names = listed(frame.conditions.flatMap(({ name }) => name ?? []));
    throw new TrellisError(
      "no-rows",
      `No row has a level of ${names}, so there is nothing to draw. Check for missing values.`,
    );
  }
  const split = { source, frame, packets, warnings: [...warnings, ...omissions(frame, packets)] };
  return display.reshape?.(split, options) ?? split;
}

export function levelsOf({ column }: Classifier): readonly string[] {
  return column.kind === "factor" ? column.levels : column.labels;
}

function withoutUnusedLevels(frame: Frame, { dropUnusedLevels: drop = true }: Options): Frame {
  const { cond = true, data = true } = typeof drop === "boolean" ? { cond: drop, data: drop } : drop;
  const dropped = <T extends Classifier | Variable>(holder: T): T => {
    const column: Variable["column"] = holder.column;
    if (column.kind === "factor") return { ...holder, column: dropUnusedLevels(column) };
    return column.kind === "shingle" ? { ...holder, column: dropEmptyIntervals(column) } : holder;
  };
  return {
    ...frame,
    variables: data ? mapValues(frame.variables, dropped) : frame.variables,
    conditions: cond ? frame.conditions.map(dropped) : frame.conditions,
  };
}

function dropEmptyIntervals(shingle: Shingle): Shingle {
  const parts = byInterval(shingle, allCases(shingle.values.length));
  const isUsed = (_: unknown, k: number): boolean => parts[k].length > 0;
  return { ...shingle, intervals: shingle.intervals.filter(isUsed), labels: shingle.labels.filter(isUsed) };
}

export function dealPackets(frame: Frame): Packet[] {
  checkPacketCount(frame.conditions.map((condition) => ({ name: condition.name, levels: levelsOf(condition).length })));
  let parts = [{ levels: [] as number[], cases: allCases(frame.length) }];
  for (const { column } of frame.conditions.toReversed()) {
    parts = parts.flatMap(({ levels, cases }) =>
      deal(column, cases).map((own, level) => ({ levels: [level, ...levels], cases: own })),
    );
  }
  const { copies } = frame;
  return parts.map(({ levels, cases }, index) => ({
    index,
    levels,
    cases,
    n: cases.length - (copies ? total(cases, (i) => copies[i]) : 0),
  }));
}

function deal(column: Factor | Shingle, cases: Uint32Array): Uint32Array[] {
  return column.kind === "factor" ? byLevel(column.codes, column.levels.length, cases) : byInterval(column, cases);
}
