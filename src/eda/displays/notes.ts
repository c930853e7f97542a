// A few lines of findings in a panel's corner.
import { format } from "d3-format";
import { total } from "../../base/lists.ts";
import type { Limits } from "../../scene/scene.ts";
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

/** The share of a panel's width that notes are taken to cover, and of its height for each line. */
const NOTE_SIZE = { width: 0.55, line: 0.07 };

/** In the upper corner that a rising scatter leaves empty, or else a falling one; or in another, if that has fewer points. */
export function drawNotes(p: PanelContext, notes: readonly Note[], rises: boolean = true): void {
  const lineCount = total(notes, ({ text }) => text.split("\n").length);
  const isNear = (value: number, limits: Limits, side: number, share: number): boolean =>
    Math.abs((value - limits[side]) / (limits[1] - limits[0])) < share;
  const crowd = ([across, up]: readonly number[]): number =>
    total(
      p.x.keys(),
      (i) =>
        +(
          isNear(p.x[i], p.xlim, across, NOTE_SIZE.width) &&
          isNear(p.y[i], p.ylim, up, 0.05 + lineCount * NOTE_SIZE.line)
        ),
    );
  const first = rises ? 0 : 1;
  const corners = [
    [first, 1],
    [1 - first, 0],
    [1 - first, 1],
    [first, 0],
  ].map((corner) => ({ corner, points: crowd(corner) }));
  const [across, up] = corners.sort((a, b) => a.points - b.points)[0].corner;

  const pitch = 1.15 * 0.9 * p.theme.fontsize.text;
  let dy = up ? 5 : -5 - lineCount * pitch;
  for (const { text, group } of notes) {
    const col = group?.label == null ? undefined : group.style.col;
    p.text(across, up, text, { units: "panel", dx: across ? -6 : 6, dy, adj: [across, 1], cex: 0.9, col, rows: null });
    dy += pitch * text.split("\n").length;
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
