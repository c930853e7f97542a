// A theme is a value that holds every default of a plot's look. Its settings have lattice's names, in camel case.
import {
  type Check,
  check,
  either,
  fields,
  fraction,
  isList,
  listOf,
  oneOf,
  oneOrMany,
  positive,
  type Schema,
} from "../base/check.ts";
import { layered, mapValues, pick } from "../base/records.ts";
import {
  type FontStyle,
  fontSchema,
  lineSchema,
  type LineStyle,
  type OneOrMany,
  paint,
  type Paint,
  polygonSchema,
  type PolygonStyle,
  type Style,
  styleAt,
  styleSchema,
  symbolSchema,
  type SymbolStyle,
  textSchema,
  type TextStyle,
} from "./style.ts";

export interface Theme {
  /** The page. */
  readonly background: { readonly col: Paint };
  readonly panelBackground: { readonly col: Paint };
  /** The base size of text in pixels, and of symbols, where 8 is the usual size. */
  readonly fontsize: { readonly text: number; readonly points: number };
  /** All text, unless a more particular setting says otherwise. */
  readonly text: Omit<TextStyle, "cex">;
  /** Whether drawing is cut off at the panel's edge. */
  readonly clip: { readonly panel: "on" | "off" };

  /** Points, lines and polygons without groups. */
  readonly plotSymbol: SymbolStyle;
  readonly plotLine: LineStyle;
  readonly plotPolygon: PolygonStyle;
  /** Lists with a value for each group. Without `pch` or `lty`, those change each time the colours start over. */
  readonly superposeSymbol: SymbolStyle;
  readonly superposeLine: LineStyle;
  readonly superposePolygon: PolygonStyle;

  /** The colours of `levelplot` and its kin: a palette's name, or colours to run through. */
  readonly regions: { readonly col: PaletteName | readonly string[]; readonly alpha?: number };

  /** A box plot's box (`col` is its outline), whiskers and median. */
  readonly boxRectangle: Omit<PolygonStyle, "border">;
  readonly boxUmbrella: LineStyle;
  readonly boxDot: SymbolStyle;
  /** A dot plot's dots, and the rules through them. */
  readonly dotSymbol: SymbolStyle;
  readonly dotLine: LineStyle;
  /** Lines and text that panels add to the data, and the text of keys. */
  readonly addLine: LineStyle;
  readonly addText: TextStyle;
  /** Grids. */
  readonly referenceLine: LineStyle;

  /** Frames and ticks. */
  readonly axisLine: LineStyle;
  readonly axisText: TextStyle;
  /** Lists with a value for each conditioning variable. */
  readonly stripBackground: { readonly col: OneOrMany<Paint>; readonly alpha?: OneOrMany<number> };
  readonly stripShingle: { readonly col: OneOrMany<Paint>; readonly alpha?: OneOrMany<number> };
  readonly stripBorder: LineStyle;
  readonly parMainText: TextStyle;
  readonly parSubText: TextStyle;
  readonly parXlabText: TextStyle;
  readonly parYlabText: TextStyle;
}

/** Changes to some of a theme's settings. */
export type ThemeSettings = { readonly [Setting in keyof Theme]?: Partial<Theme[Setting]> };

const PALETTE_NAMES = [
  "viridis",
  "magma",
  "cividis",
  "blues",
  "greys",
  "blue-red",
  "purple-orange",
  "brown-green",
] as const;

/** Perceptually uniform palettes. Those of two names diverge from a centre. */
export type PaletteName = (typeof PALETTE_NAMES)[number];

export function paletteCheck(): Check {
  return either(oneOf(...PALETTE_NAMES), listOf(paint, 1));
}

export function themeCheck(): Check {
  const [symbol, line, polygon] = [symbolSchema, lineSchema, polygonSchema].map((schema) =>
    fields(mapValues<string, Check, Check>(schema, filled)),
  );
  const [text, ground] = [fields(textSchema), fields({ col: paint })];
  const strip = fields({ col: oneOrMany(paint), alpha: oneOrMany(fraction) });
  return fields<ThemeSettings>({
    background: ground,
    panelBackground: ground,
    fontsize: fields({ text: positive, points: positive }),
    text: fields<FontStyle & Pick<TextStyle, "col" | "alpha">>({ ...fontSchema, col: paint, alpha: fraction }),
    clip: fields({ panel: oneOf("on", "off") }),
    plotSymbol: symbol,
    plotLine: line,
    plotPolygon: polygon,
    superposeSymbol: symbol,
    superposeLine: line,
    superposePolygon: polygon,
    regions: fields({ col: paletteCheck(), alpha: fraction }),
    boxRectangle: fields({ ...lineSchema, fill: styleSchema.fill }),
    boxUmbrella: line,
    boxDot: symbol,
    dotSymbol: symbol,
    dotLine: line,
    addLine: line,
    addText: text,
    referenceLine: line,
    axisLine: line,
    axisText: text,
    stripBackground: strip,
    stripShingle: strip,
    stripBorder: line,
    parMainText: text,
    parSubText: text,
    parXlabText: text,
    parYlabText: text,
  });
}

function filled(inner: Check): Check {
  return { ...inner, fits: (value) => inner.fits(value) && !(isList(value) && value.length === 0) };
}

export function withSettings<T extends ThemeSettings>(theme: T, settings: ThemeSettings = {}): T {
  const merged: Record<string, object> = mapValues({ ...theme, ...layered(settings) } as Theme, (_, name) =>
    layered<object>(theme[name], settings[name]),
  );
  return merged as T;
}

export interface SimpleThemeOptions extends Style {
  /** In place of `col`, for points only. */
  readonly colPoints?: Style["col"];
  /** In place of `col`, for lines only. */
  readonly colLine?: Style["col"];
  /** In place of `alpha`, for points only. */
  readonly alphaPoints?: Style["alpha"];
  /** In place of `alpha`, for lines only. */
  readonly alphaLine?: Style["alpha"];
}

/** Settings for `parSettings` that give the data's points, lines and polygons a style, with or without groups. */
export function simpleTheme(options: SimpleThemeOptions = {}): ThemeSettings {
  const { col, alpha } = styleSchema;
  const schema: Schema<SimpleThemeOptions> = {
    ...styleSchema,
    colPoints: col,
    colLine: col,
    alphaPoints: alpha,
    alphaLine: alpha,
  };
  check(options, fields(schema), "simpleTheme");
  const symbol = layered<SymbolStyle>(pick(options, ["col", "fill", "alpha", "pch", "cex"]), {
    col: options.colPoints,
    alpha: options.alphaPoints,
  });
  const line = layered<LineStyle>(pick(options, ["col", "alpha", "lty", "lwd"]), {
    col: options.colLine,
    alpha: options.alphaLine,
  });
  const polygon = pick(options, ["col", "fill", "border", "alpha"]);
  return {
    plotSymbol: styleAt(symbol, 0),
    plotLine: styleAt(line, 0),
    plotPolygon: styleAt(polygon, 0),
    dotSymbol: styleAt(symbol, 0),
    superposeSymbol: symbol,
    superposeLine: line,
    superposePolygon: polygon,
  };
}
