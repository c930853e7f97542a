// One order of precedence for styles, which panels and keys share: the theme, then the plot's options, then the call.
import { TrellisError } from "../base/error.ts";
import { keysOf, layered, pick } from "../base/records.ts";
import { asPolygon, type Pen, textPen } from "../scene/record/recorder.ts";
import { isMany, mapLists, type OneOrMany, recycled, type Style, styleSchema } from "../scene/style.ts";
import type { SymbolName } from "../scene/symbols.ts";
import { type Theme, withSettings } from "../scene/theme.ts";
import { themes } from "../scene/themes.ts";
import type { Group } from "./context.ts";
import type { Options } from "./options/common.ts";

export interface Styling {
  readonly pen: Pen;
  /** The same as one style, for `p.style`. */
  readonly style: Style;
}

/** Where a group stands among the plot's groups. */
export interface Rank extends Pick<Group<unknown>, "index" | "level"> {
  readonly groupCount: number;
}

const SYMBOLS: readonly SymbolName[] = [
  "circle",
  "filled-triangle",
  "square",
  "plus",
  "filled-circle",
  "diamond",
  "cross",
  "triangle-down",
  "filled-square",
  "triangle",
  "asterisk",
  "filled-diamond",
];

export function themeOf({ theme = "default", parSettings }: Pick<Options, "theme" | "parSettings">): Theme {
  return withSettings(typeof theme === "string" ? themes[theme] : withSettings(themes.default, theme), parSettings);
}

type Given = Style & Pick<Options, "colLine" | "colSymbol">;

/** The styles that the options set. */
export function givenStyles(options: Options): Given {
  const given = pick(options, [...keysOf(styleSchema), "colLine", "colSymbol"]);
  const empty = keysOf(given).find((key) => isMany<unknown>(given[key]) && given[key].length === 0);
  if (empty) throw new TrellisError("bad-option", `${empty} takes a value or a list of them, not an empty list.`);
  return given;
}

/** The styling of a packet as a whole. A list with a value for each row of the data is cut down to the packet's rows. */
export function packetStyling(theme: Theme, given: Given, rowCount: number, rows: () => readonly number[]): Styling {
  const own = mapLists(given, (list) => (list.length === rowCount ? rows().map((row) => list[row]) : list));
  const { colLine, colSymbol, ...style } = own;
  return {
    pen: penOf(theme, { symbol: theme.plotSymbol, line: theme.plotLine, polygon: theme.plotPolygon }, own),
    style,
  };
}

export function groupStyling(theme: Theme, given: Given, rank: Rank): Styling {
  const { superposeSymbol, superposeLine, superposePolygon } = theme;
  // Each time the theme's colours start over, the symbol and the dash move on. A colour from the options means itself.
  const round = (colors: OneOrMany<unknown>, instead: unknown): number =>
    isMany(colors) && (instead ?? given.col) === undefined ? Math.floor(rank.level / colors.length) : 0;
  const forLevel = <S extends object>(style: S): S => mapLists(style, (list) => recycled(list, rank.level));
  const bases = {
    symbol: { pch: recycled(SYMBOLS, round(superposeSymbol.col, given.colSymbol)), ...forLevel(superposeSymbol) },
    line: { lty: (round(superposeLine.col, given.colLine) % 6) + 1, ...forLevel(superposeLine) },
    polygon: forLevel(superposePolygon),
  };
  const pen = penOf(theme, bases, forGroup(given, rank));
  const lwd = pen.line.lwd === theme.plotLine.lwd ? undefined : pen.line.lwd;
  return {
    pen: { ...pen, text: pick(pen.symbol, ["col", "alpha"]) },
    style: layered(pen.symbol, { lty: pen.line.lty, lwd }),
  };
}

/** A group's value from each list. Groups keep their level's value, unless the list has just one for each group shown. */
export function forGroup<S extends object>(style: S, { index, level, groupCount }: Rank): S {
  return mapLists(style, (list) => recycled(list, list.length === groupCount ? index : level));
}

function penOf(theme: Theme, bases: Omit<Pen, "text">, given: Given): Pen {
  return {
    symbol: layered(bases.symbol, pick(given, ["col", "fill", "alpha", "pch", "cex", "lwd"]), { col: given.colSymbol }),
    line: layered(bases.line, pick(given, ["col", "alpha", "lty", "lwd"]), { col: given.colLine }),
    polygon: layered(
      asPolygon(bases.polygon),
      asPolygon(pick(given, ["col", "fill", "border", "alpha", "lty", "lwd"])),
    ),
    text: textPen(theme),
  };
}
