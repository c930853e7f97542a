// The built-in themes.
import type { Theme } from "./theme.ts";

interface Scheme {
  readonly page: string;
  readonly ink: string;
  readonly quietInk: string;
  readonly frame: string;
  readonly grid: string;
  readonly strips: readonly string[];
  readonly shingles: readonly string[];
  /** For the points and lines of each group, and for its polygons. */
  readonly palette: readonly string[];
  readonly fills: readonly string[];
}

function themeOf({ page, ink, quietInk, frame, grid, strips, shingles, palette, fills }: Scheme): Theme {
  return {
    background: { col: page },
    panelBackground: { col: null },
    fontsize: { text: 12, points: 8 },
    text: { col: ink },
    clip: { panel: "on" },
    plotSymbol: { col: palette[0] },
    plotLine: { col: palette[0], lwd: 1.5 },
    plotPolygon: { col: fills[0] },
    superposeSymbol: { col: palette },
    superposeLine: { col: palette, lwd: 1.5 },
    superposePolygon: { col: fills },
    regions: { col: "viridis" },
    boxRectangle: { col: palette[0], lwd: 1 },
    boxUmbrella: { col: palette[0], lwd: 1 },
    boxDot: { col: ink, pch: "filled-circle" },
    dotSymbol: { col: palette[0], pch: "filled-circle", cex: 1.2 },
    dotLine: { col: grid, lwd: 1 },
    addLine: { col: quietInk, lwd: 1 },
    addText: {},
    referenceLine: { col: grid, lwd: 1 },
    axisLine: { col: frame, lwd: 1 },
    axisText: { col: quietInk, cex: 11 / 12 },
    stripBackground: { col: strips },
    stripShingle: { col: shingles },
    stripBorder: { col: frame, lwd: 1 },
    parMainText: { cex: 4 / 3, font: 2 },
    parSubText: { col: quietInk },
    parXlabText: { cex: 13 / 12 },
    parYlabText: { cex: 13 / 12 },
  };
}

// Both palettes follow Okabe and Ito's colours for colour-blind readers, with the yellow made fit for the page.
function light(): Theme {
  return themeOf({
    page: "#ffffff",
    ink: "#1f2328",
    quietInk: "#4d535a",
    frame: "#b4bac1",
    grid: "#e4e7ea",
    strips: ["#f0f2f4", "#e2e6ea", "#d5dae0"],
    shingles: ["#bcd6ea", "#b0cbe1", "#a4c0d8"],
    palette: ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#3b3b3b", "#8f8a12"],
    fills: ["#6aaad4", "#e99a5c", "#5cc1a5", "#dea9c7", "#f0c75c", "#b3ddf5", "#7d7d7d", "#bfbb66"],
  });
}

function dark(): Theme {
  return themeOf({
    page: "#16191d",
    ink: "#e8eaed",
    quietInk: "#b0b6be",
    frame: "#4b525b",
    grid: "#2b3037",
    strips: ["#252a30", "#30363e", "#3a414a"],
    shingles: ["#2d5877", "#356283", "#3d6c8f"],
    palette: ["#56b4e9", "#f0a830", "#2fc79b", "#e294c0", "#f0e442", "#f07a3c", "#d9d9d9", "#8496ff"],
    fills: ["#3f8fbf", "#c98a22", "#239c79", "#b8749b", "#c4ba35", "#c75f2b", "#a6a6a6", "#6675d1"],
  });
}

function blackAndWhite(): Theme {
  const theme = themeOf({
    page: "#ffffff",
    ink: "#000000",
    quietInk: "#333333",
    frame: "#8c8c8c",
    grid: "#e0e0e0",
    strips: ["#f2f2f2", "#e3e3e3", "#d6d6d6"],
    shingles: ["#c7c7c7", "#bababa", "#adadad"],
    palette: ["#000000"],
    fills: ["#c4c4c4", "#5e5e5e", "#f5f5f5", "#919191", "#262626", "#dedede", "#787878", "#ababab"],
  });
  return {
    ...theme,
    regions: { col: "greys" },
    plotSymbol: { ...theme.plotSymbol, fill: null },
    plotLine: { ...theme.plotLine, lwd: 1.25 },
    plotPolygon: { ...theme.plotPolygon, border: "#000000" },
    superposeSymbol: { ...theme.superposeSymbol, fill: null },
    superposeLine: { ...theme.superposeLine, lwd: 1.25 },
    superposePolygon: { ...theme.superposePolygon, border: "#000000" },
  };
}

function frozen<T extends object>(value: T): T {
  for (const inner of Object.values(value)) if (inner instanceof Object) frozen(inner);
  return Object.freeze(value);
}

export type ThemeName = "default" | "dark" | "bw";

/** The built-in themes. `bw`, for print in black and white, tells groups apart by symbol and dash. */
export const themes: Readonly<Record<ThemeName, Theme>> = /* @__PURE__ */ frozen({
  default: /* @__PURE__ */ light(),
  dark: /* @__PURE__ */ dark(),
  bw: /* @__PURE__ */ blackAndWhite(),
});
