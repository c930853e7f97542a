// Which panels share an axis, and the categories that each shared axis shows.
import { groupBy } from "../../base/lists.ts";
import type { AxisScale } from "../context.ts";
import type { Cell } from "../grid.ts";
import { type AxisLimits, isNested } from "../options/scales.ts";
import type { Packet } from "../split/split.ts";
import { axisScale, type Scale } from "./scale.ts";

/** A packet in a panel. Packets that are not shown have no cell, but still count towards common limits. */
export interface View {
  readonly packet: Packet;
  readonly cell: Cell | null;
}

/** The views that have one axis between them. */
export interface Share {
  readonly views: readonly View[];
  /** The packet, if the axis is one packet's alone. */
  readonly packet: number | null;
  readonly axis: AxisScale;
  /** The ends that the caller gave. */
  readonly ends: AxisLimits | null;
}

export function sharesOf(scale: Scale, views: readonly View[]): Share[] {
  const { relation } = scale;
  const keyOf = ({ packet, cell }: View): string => {
    if (relation === "same") return "all";
    return cell && (relation === "row" || relation === "column") ? `${cell.page} ${cell[relation]}` : `${packet.index}`;
  };
  return Array.from(groupBy(views, keyOf).values(), (sharing) => {
    const packet = relation === "free" || relation === "sliced" ? sharing[0].packet.index : null;
    const limits = forPacket(scale.options.limits, packet) as AxisLimits | null;
    const named = scale.axis.kind !== "date" && limits?.every((end) => typeof end === "string") ? limits : null;
    const axis = named
      ? withCategories(scale, named)
      : relation === "same"
        ? scale.axis
        : usedCategories(scale, sharing);
    return { views: sharing, packet, axis, ends: named ? null : limits };
  });
}

/** An option that is one list for all packets, or a list of them to recycle. */
export function forPacket(option: unknown, packet: number | null): ArrayLike<unknown> | null {
  const lists = option as readonly ArrayLike<unknown>[];
  return (isNested(option) ? lists[(packet ?? 0) % lists.length] : (option as ArrayLike<unknown>)) ?? null;
}

function usedCategories(scale: Scale, views: readonly View[]): AxisScale {
  const column = scale.variable?.column;
  if (column?.kind !== "factor") return scale.axis;
  const used = new Set<number>();
  for (const { packet } of views) for (const i of packet.cases) used.add(column.codes[i]);
  const levels = [...used].filter((code) => code >= 0).sort((a, b) => a - b);
  return axisScale(
    "category",
    levels.map((code) => column.levels[code]),
    null,
    scale.timeZone,
  );
}

/** Strings that name categories choose and order them. Any others are new labels for the places 1…n. */
function withCategories({ axis, timeZone }: Scale, names: readonly string[]): AxisScale {
  if (names.some((name) => axis.position(name) > 0)) return axisScale("category", names, null, timeZone);
  return { ...axis, kind: "category", categories: names };
}
