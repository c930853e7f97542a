import { NO_COLOR, type Color } from "../scene/color.ts";
import { numberAt, type PointsMark } from "../scene/marks.ts";
import { isSolid, symbolOutline, type SymbolName } from "../scene/symbols.ts";
import { pixelX, pixelY } from "./runs.ts";
import { contains, grown, isVisible, type View } from "./surface.ts";

/** No symbol reaches farther from its centre than this many radii, apart from its stroke. */
const SYMBOL_REACH = 1.6;
const LARGEST_RADIUS = 32_767;

/** One point, as the formats that draw points one by one need it. */
export interface Point {
  readonly x: number;
  readonly y: number;
  readonly symbol: SymbolName;
  readonly radius: number;
  readonly fill: Color;
  readonly stroke: Color;
}

/** Visits in order each point that can show. */
export function eachPoint(mark: PointsMark, view: View, visit: (point: Point) => void): void {
  for (let i = 0; i < mark.x.length; i++) {
    const [x, y] = [pixelX(mark, i, view), pixelY(mark, i, view)];
    const radius = Math.min(numberAt(mark.size, i) * view.pointRadius, LARGEST_RADIUS);
    if (!(radius > 0 && contains(grown(view.bounds, symbolReach(radius, mark.lineWidth)), x, y))) continue;
    const symbol = symbolAt(mark, i);
    const color = numberAt(mark.color, i);
    const fill = isSolid(symbol) ? color : hasInside(symbol) ? numberAt(mark.fill, i) : NO_COLOR;
    const stroke = isSolid(symbol) || !(mark.lineWidth > 0) ? NO_COLOR : color;
    if (isVisible(fill) || isVisible(stroke)) visit({ x, y, symbol, radius, fill, stroke });
  }
}

/** Some viewers draw a hairline where a shape of no area is filled. */
function hasInside(symbol: SymbolName): boolean {
  const { circle, rings } = symbolOutline(symbol, 1);
  return circle > 0 || rings.length > 0;
}

export function symbolAt({ symbol }: PointsMark, i: number): SymbolName {
  return typeof symbol === "string" ? symbol : symbol[i];
}

/** A distance from its centre that no part of a symbol passes. */
export function symbolReach(radius: number, lineWidth: number): number {
  return SYMBOL_REACH * radius + lineWidth / 2;
}

/** The part of a canvas that builds paths. */
export interface PathBuilder {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  closePath(): void;
  /** Only ever called for a whole circle, after a move to its rightmost point. */
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number): void;
}

export function tracePath(
  builder: PathBuilder,
  path: readonly number[],
  closed: boolean,
  x: number = 0,
  y: number = 0,
): void {
  builder.moveTo(x + path[0], y + path[1]);
  for (let i = 2; i < path.length; i += 2) builder.lineTo(x + path[i], y + path[i + 1]);
  if (closed) builder.closePath();
}

export function traceSymbol(builder: PathBuilder, symbol: SymbolName, radius: number, x: number, y: number): void {
  const { circle, rings, lines } = symbolOutline(symbol, radius);
  if (circle > 0) {
    builder.moveTo(x + circle, y);
    builder.arc(x, y, circle, 0, 2 * Math.PI);
    builder.closePath();
  }
  for (const ring of rings) tracePath(builder, ring, true, x, y);
  for (const line of lines) tracePath(builder, line, false, x, y);
}
