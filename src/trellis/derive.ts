// Displays such as `qq` and `tmd` draw values derived from each packet's, rather than the rows themselves.
import { joined } from "../base/lists.ts";
import type { Factor } from "../data/factor.ts";
import { scaleOf } from "./axes/scale.ts";
import type { PacketData } from "./context.ts";
import type { Dimension, Variable } from "./display.ts";
import type { Options } from "./options/common.ts";
import { packetsOf } from "./packet-data.ts";
import { takeCases } from "./split/frame.ts";
import { checkPacketCount } from "./split/packet-limit.ts";
import { allCases } from "./split/partition.ts";
import type { Packet, Split } from "./split/split.ts";

export interface Derived {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** For each pair, the position in the group of the row that it stands for. By default the same as its own. */
  readonly rows?: ArrayLike<number>;
}

export interface Derivation {
  /** The title of each new variable, and whether it still holds dates. One that is left out stays as it was. */
  readonly x?: { readonly title: string | null; readonly isDate?: boolean };
  readonly y?: Derivation["x"];
  /** Called for each group of each packet. */
  derive(group: PacketData): Derived;
}

/** The groups that `derive` sees have the coordinates that `options` give them. Packets keep their count of rows. */
export function derived(split: Split, options: Options, derivation: Derivation): Split {
  const warnings = [...split.warnings];
  const warn = (message: string): void => void warnings.push(message);
  const axes = { x: scaleOf("x", split.frame, options, warn).axis, y: scaleOf("y", split.frame, options, warn).axis };
  const contexts = packetsOf(split, options, warn);
  const parts = split.packets.map((packet) =>
    contexts.dataOf(packet, axes, "take").groups.map((group) => {
      const { x, y, rows = allCases(x.length) } = derivation.derive(group);
      return { x, y, cases: Uint32Array.from(rows, (row) => packet.cases[group.positions?.[row] ?? row]) };
    }),
  );

  const variable = (axis: Dimension): Variable => {
    if (!derivation[axis]) return frame.variables[axis];
    const { title, isDate } = derivation[axis];
    const values = joined(
      Float64Array,
      parts.flat().map((part) => part[axis]),
    );
    return { column: { kind: isDate ? "date" : "number", values }, name: title ?? axis, title, axis };
  };
  const frame = takeCases(
    split.frame,
    joined(
      Uint32Array,
      parts.flat().map(({ cases }) => cases),
    ),
  );
  const cases = allCases(frame.length);
  let next = 0;
  return {
    source: split.source,
    frame: { ...frame, variables: { x: variable("x"), y: variable("y") } },
    packets: split.packets.map((packet, i) => ({
      ...packet,
      cases: cases.subarray(next, (next += parts[i].reduce((n, { x }) => n + x.length, 0))),
    })),
    warnings: [...warnings, ...contexts.warnings()],
  };
}

/** A copy of every packet for each label, under a new first conditioning variable. The copies' cases follow one another. */
export function copied({ frame, packets, ...rest }: Split, labels: readonly string[]): Split {
  const { length } = frame;
  checkPacketCount([{ name: "the plot", levels: packets.length * labels.length }]);
  const cases = allCases(labels.length * length);
  const all = takeCases(
    frame,
    cases.map((i) => i % length),
  );
  const column: Factor = {
    kind: "factor",
    levels: labels,
    codes: Int32Array.from(cases, (i) => Math.floor(i / length)),
    needsName: false,
  };
  const copyOf = ({ index, levels, cases: own, n }: Packet, k: number): Packet => ({
    index: index * labels.length + k,
    levels: [k, ...levels],
    cases: own.map((i) => i + k * length),
    n,
  });
  return {
    ...rest,
    frame: { ...all, conditions: [{ name: null, column }, ...all.conditions] },
    packets: packets.flatMap((packet) => labels.map((_, k) => copyOf(packet, k))),
  };
}
