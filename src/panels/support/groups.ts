// Drawing a packet group by group.
import { gather } from "../../base/lists.ts";
import { layered } from "../../base/records.ts";
import { mapLists, recycled, type Style } from "../../scene/style.ts";
import type { PacketData, PanelContext, PanelGroup } from "../../trellis/context.ts";
import { forGroup } from "../../trellis/pens.ts";

/** The groups of `p`. They follow its `x` and `y`, so `{ ...p, y: residuals }` can be drawn like any packet. */
export function groupsOf<P extends PacketData>(p: P): readonly P["groups"][number][] {
  const groups: readonly P["groups"][number][] = p.groups;
  const isSame = (own: PacketData): boolean => own.x === p.x && own.y === p.y && (!p.axes.z || own.z === p.z);
  if (groups.every((group) => isSame(isGroup(p) ? group : group.parent))) return groups;
  if (isGroup(p) || p.x.length !== groups[0].parent.x.length)
    return [{ ...groups[0], ...(isGroup(p) ? p : ungrouped(p)) }];
  return groups.map((group) => {
    const [x, y, z] = [p.x, p.y, p.z].map((values) => (group.positions ? gather(values, group.positions) : values));
    return withValues(group, { x, y, z });
  });
}

function isGroup(p: PacketData): boolean {
  return "label" in p;
}

/** Values that are not the packet's own rows belong to no group. */
function ungrouped<P extends PacketData>(p: P): P {
  return { ...p, label: null, index: 0, level: 0, groupCount: 1, positions: null };
}

/** Calls `draw` for each group, with the group's share of some style overrides. */
export function eachGroup(p: PanelContext, style: Style, draw: (group: PanelGroup, style: Style) => void): void {
  for (const group of groupsOf(p)) draw(group, group.label === null || isGroup(p) ? style : forGroup(style, group));
}

/** Whether this is the packet itself, or the first of its groups: the one to draw what they all share. */
export function isFirst(p: PanelContext): boolean {
  const { parent, level } = p as Partial<PanelGroup>;
  return !parent || parent.groups[0].level === level;
}

/**
 * The style of some things made from a group's rows. A list with a value for each row gives each thing the value of its
 * row, and any other list is recycled over `places`.
 */
export function styleOf(
  group: PanelGroup,
  overrides: Style,
  rows: ArrayLike<number>,
  places?: ArrayLike<number>,
): Style {
  const own = group.label === null ? layered(group.style, overrides) : overrides;
  return mapLists(own, (list) =>
    Array.from(rows, (row, i) => recycled(list, list.length === group.x.length ? row : (places?.[i] ?? i))),
  );
}

/** The style of one thing made from all of a group's rows, such as a fitted line. */
export function singleStyle(group: PanelGroup, overrides: Style): Style {
  return styleOf(group, overrides, [0]);
}

/** Like `{ ...p, ...values }`, but what `p` works out only on demand stays undone. */
export function withValues<P extends PacketData>(p: P, values: Partial<PacketData>): P {
  const descriptors = { ...Object.getOwnPropertyDescriptors(p), ...Object.getOwnPropertyDescriptors(values) };
  return Object.defineProperties({}, descriptors) as P;
}
