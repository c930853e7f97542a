// A few lines of findings in a panel's corner.
import { format } from "d3-format";
import { firstWhere } from "../../stats/search.ts";
import type { PacketData, PanelContext, PanelGroup } from "../../trellis/context.ts";

/** Which packet and group something was found in. */
export interface Finding {
  readonly packet: number;
  readonly levels: readonly string[];
  readonly group: string | null;
}

export function placeOf({ packet, levels, groups }: PacketData): Finding {
  return { packet, levels, group: groups[0].label };
}

/** This packet's part of a list that is in order of packet. */
export function findingsIn<F extends Finding>({ packet }: PacketData, all: readonly F[]): F[] {
  return all.slice(
    firstWhere(all.length, (i) => all[i].packet >= packet),
    firstWhere(all.length, (i) => all[i].packet > packet),
  );
}

export interface Note {
  readonly text: string;
  /** A group's note is in its colour. */
  readonly group?: PanelGroup;
}

/** In the upper corner that a rising scatter leaves empty, or else a falling one. */
export function drawNotes(p: PanelContext, notes: readonly Note[], rises: boolean = true): void {
  const side = rises ? 0 : 1;
  let line = 0;
  for (const { text, group } of notes) {
    const dy = 5 + line * 1.15 * 0.9 * p.theme.fontsize.text;
    p.text(side, 1, text, {
      units: "panel",
      dx: rises ? 6 : -6,
      dy,
      adj: [side, 1],
      cex: 0.9,
      col: group?.label == null ? undefined : group.style.col,
    });
    line += text.split("\n").length;
  }
}

export function brief(value: number): string {
  return format(
    value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e9)
      ? ".2~e"
      : Math.abs(value) >= 1000
        ? ".0f"
        : ".3~r",
  )(value);
}

/** "y = 1.04x − 5.22". */
export function equation(slope: number, intercept: number): string {
  return `y = ${brief(slope)}x ${intercept < 0 ? "−" : "+"} ${brief(Math.abs(intercept))}`;
}

/** The colour of a fit: its group's, or without groups one that stands out from the points. */
export function fitColor(group: PanelGroup): PanelGroup["style"]["col"] {
  const palette = [group.theme.superposeLine.col].flat() as string[];
  return group.label === null ? palette[1 % palette.length] : group.style.col;
}
