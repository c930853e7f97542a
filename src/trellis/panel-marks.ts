// Runs the panel functions, and keeps the marks that they record.
import { guard, TrellisError } from "../base/error.ts";
import { lazy } from "../base/lists.ts";
import { pick, toList } from "../base/records.ts";
import type { SizedDrawing } from "../scene/drawing.ts";
import type { Mark } from "../scene/marks.ts";
import type { Space } from "../scene/record/place.ts";
import { recorder, type Sink } from "../scene/record/recorder.ts";
import { mapLists } from "../scene/style.ts";
import type { Theme } from "../scene/theme.ts";
import type { Axis } from "./axes/axis.ts";
import type { Group, PacketData, Pair, PanelContext, PanelFunction, PanelGroup } from "./context.ts";
import type { Display } from "./display.ts";
import type { Samples } from "./keys/samples.ts";
import type { Options } from "./options/common.ts";
import { withLazy } from "./packet-data.ts";
import { givenStyles, groupStyling, packetStyling, type Styling } from "./pens.ts";

export interface Axes {
  readonly x: Axis;
  readonly y: Axis;
}

/** Where a packet is drawn. */
export interface Stage extends Axes {
  readonly z?: Axis;
  readonly panelNumber: number;
  readonly pair?: Pair;
}

export type Room = Pick<SizedDrawing, "width" | "height" | "margin">;

/** A mark, or the means to make some once the size of the panel is known. */
export type Planned = Mark | ((size: Room) => Mark[]);

export interface Studio {
  readonly display: Display;
  readonly options: Options;
  readonly theme: Theme;
  readonly rowCount: number;
  readonly isGrouped: boolean;
  /** Takes note of what each group draws, for the key. */
  readonly samples: Samples;
}

export function spaceOf({ x, y }: Axes): Space {
  const span = (axis: Axis): Space["x"] => ({
    limits: axis.limits,
    locate(value) {
      const position = axis.position(value);
      return Number.isNaN(position) && typeof value === "string" && axis.kind !== "category" ? undefined : position;
    },
  });
  return { x: span(x), y: span(y) };
}

/** The panel functions that the options ask for. */
export function panelsOf({ panel, panelGroups }: Options, usual: PanelFunction): readonly (PanelFunction | string)[] {
  return toList<PanelFunction | string>(panel ?? (panelGroups ? "superpose" : usual));
}

export function panelMarks(
  studio: Studio,
  stage: Stage,
  data: PacketData,
  panels: readonly (PanelFunction | string)[],
  packet: () => string,
): Planned[] {
  const { display } = studio;
  const marks: Planned[] = [];
  const context = contextOf(studio, stage, data, marks);
  for (const each of panels) {
    const draw = typeof each === "string" ? display.panels[each] : each;
    const result: unknown = guard(
      () => `The panel function failed on ${packet()}`,
      () => draw(context),
    );
    if (result instanceof Promise) {
      throw new TrellisError(
        "bad-option",
        "panel takes a function that draws before it returns, not an async one. Fetch what it needs first.",
      );
    }
  }
  return marks;
}

/** Whether only built-in functions draw the panel. They never change `p.x` or `p.y`. */
export function isBuiltIn({ panel, panelGroups, upperPanel, lowerPanel, diagPanel }: Options): boolean {
  return !panelGroups && ![panel, upperPanel, lowerPanel, diagPanel].flat().some((each) => typeof each === "function");
}

const DATA_FIELDS = ["x", "y", "column", "packet", "levels", "groupCount", "options", "warn", "random"] as const;

function contextOf(
  { options, theme, rowCount, isGrouped, samples }: Studio,
  stage: Stage,
  data: PacketData,
  marks: Planned[],
): PanelContext {
  const given = givenStyles(options);
  const { panelNumber, pair, ...axes } = stage;
  const space = { ...spaceOf(axes), fixed: isBuiltIn(options) ? [data.x, data.y] : [] };
  // A mark drawn through the packet, but from a group's own arrays or style, is that group's too.
  const owners = new Map<unknown, Sink>();
  const into =
    (list: Planned[], level: number | null): Sink =>
    (recorded, _kind, _args, call) =>
      recorded.forEach((mark) => list.push({ ...mark, origin: { call, level } }));

  function surface(
    rows: PacketData,
    { pen, style }: Styling,
    sink: Sink,
    level: number | null,
  ): Omit<PanelContext, "z" | "groups" | "subscripts"> {
    const atSize: PanelContext["atSize"] = (draw) =>
      marks.push((size) => {
        const late: Mark[] = [];
        const drawing = recorder(space, theme, pen, into(late, level));
        guard(
          () => `The function given to atSize failed on packet ${rows.packet}`,
          () => draw({ ...drawing, ...size }),
        );
        return late;
      });
    return { ...pick(rows, DATA_FIELDS), atSize, ...recorder(space, theme, pen, sink), axes, panelNumber, pair, style };
  }

  function groupOf(rows: PacketData & Group<PacketData>): PanelGroup {
    const styling = isGrouped ? groupStyling(theme, given, rows) : whole;
    const level = isGrouped ? rows.level : null;
    const sink: Sink = (recorded, kind, args, call) => {
      into(marks, level)(recorded, kind, args, call);
      if (isGrouped) samples.note(rows.level, kind, recorded, styling.pen);
    };
    if (isGrouped) for (const own of [rows.x, rows.y, styling.style]) owners.set(own, sink);
    const fields = {
      ...surface(rows, styling, sink, level),
      ...pick(rows, ["label", "index", "level", "positions"]),
      parent: context,
    };
    const group: PanelGroup = withLazy(fields, {
      z: () => rows.z,
      subscripts: () => rows.subscripts,
      groups: () => [group],
    });
    return group;
  }

  // With groups, a list is theirs, so the packet itself takes only single values.
  const whole = packetStyling(
    theme,
    isGrouped ? mapLists(given, () => undefined) : given,
    rowCount,
    () => data.subscripts,
  );
  const sink: Sink = (recorded, kind, args, call) =>
    (owners.get(args.find((arg) => owners.has(arg))) ?? into(marks, null))(recorded, kind, args, call);
  const context: PanelContext = withLazy(surface(data, whole, sink, null), {
    z: () => data.z,
    subscripts: () => data.subscripts,
    groups: lazy(() => data.groups.map(groupOf)),
  });
  return context;
}
