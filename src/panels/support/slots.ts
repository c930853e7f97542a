// Each category has a slot, 1 wide, which its groups share side by side.
import { boolean, positive, type Schema } from "../../base/check.ts";
import type { Group, PacketData } from "../../trellis/context.ts";

export interface SlotSettings {
  /** The width of a box or bar over that of the gap beside it. */
  readonly boxRatio?: number;
  /** The width of a box or bar in the units of its axis, in place of `boxRatio`. */
  readonly boxWidth?: number;
  /** Whether the categories are on the y axis. By default they are, unless x is categorical. */
  readonly horizontal?: boolean;
}

export const slotSchema: Schema<SlotSettings> = { boxRatio: positive, boxWidth: positive, horizontal: boolean };

export interface Lane {
  /** From the category to the middle of the group's lane. */
  readonly offset: number;
  readonly width: number;
}

export function laneOf(
  { index, groupCount }: { readonly index: number; readonly groupCount: number },
  { boxRatio, boxWidth }: SlotSettings,
  usualRatio: number,
): Lane {
  const ratio = boxRatio ?? usualRatio;
  const width = (boxWidth ?? ratio / (1 + ratio)) / groupCount;
  return { offset: (index - (groupCount - 1) / 2) * width, width };
}

/** A box or a violin stays in the lane that the plot gives its group, however narrow it is made. */
export function boxLaneOf(group: PacketData & Group<unknown>, settings: SlotSettings): Lane {
  const [ratio, share] = group.groupCount > 1 ? [3, 0.85] : [1, 1];
  return { offset: laneOf(group, group.options, ratio).offset, width: laneOf(group, settings, ratio).width * share };
}

/** Which value of a style list a category takes. */
export function placeOf({ at }: { readonly at: number }): number {
  return Math.max(0, Math.round(at) - 1);
}
