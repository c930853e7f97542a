// Hand-built scenes, and ways to look at their pixels.
import { createCanvas } from "canvas";
import { drawScene } from "../../src/render/canvas.ts";
import { arimo } from "../../src/scene/arimo.ts";
import type { Font } from "../../src/scene/font.ts";
import type { LinesMark, Mark, PointsMark, PolygonMark, TextMark } from "../../src/scene/marks.ts";
import { pixelLayer, type Layer, type Scene } from "../../src/scene/scene.ts";
import type { Text } from "../../src/scene/text.ts";

export const BLACK = 0x000000ff;
export const WHITE = 0xffffffff;
export const RED = 0xff0000ff;
export const BLUE = 0x0072b2ff;
export const font: Font = { typeface: arimo, size: 12, bold: false, italic: false };

type Numbers = ArrayLike<number>;

const placed = (x: Numbers, y: Numbers) => ({ x: Float64Array.from(x), y: Float64Array.from(y), dx: 0, dy: 0 });

export function points(x: Numbers, y: Numbers, style: Partial<PointsMark> = {}): PointsMark {
  return {
    kind: "points",
    ...placed(x, y),
    symbol: "circle",
    size: 1,
    color: BLUE,
    fill: 0x0072b240,
    lineWidth: 1,
    ...style,
  };
}

export function lines(x: Numbers, y: Numbers, style: Partial<LinesMark> = {}): LinesMark {
  return { kind: "lines", ...placed(x, y), color: BLACK, lineWidth: 1, dash: [], ...style };
}

export function polygon(x: Numbers, y: Numbers, style: Partial<PolygonMark> = {}): PolygonMark {
  return { kind: "polygon", ...placed(x, y), fill: BLACK, stroke: 0, lineWidth: 1, dash: [], ...style };
}

export function rect(x0: number, y0: number, x1: number, y1: number, style: Partial<PolygonMark> = {}): PolygonMark {
  return polygon([x0, x1, x1, x0], [y0, y0, y1, y1], style);
}

export function text(x: number, y: number, label: Text, style: Partial<TextMark> = {}): TextMark {
  return {
    kind: "text",
    ...placed([x], [y]),
    labels: [label],
    font,
    color: BLACK,
    anchor: [0, 0.5],
    angle: 0,
    ...style,
  };
}

export function sceneOf(layers: Layer[], width = 100, height = 100): Scene {
  return { width, height, background: WHITE, layers, title: "A title", description: "A description" };
}

/** A page of marks in pixels. */
export function page(marks: Mark[], width = 100, height = 100): Scene {
  return sceneOf([pixelLayer(marks)], width, height);
}

/** A clipped layer from -4 to 4 both ways. */
export function panel(marks: Mark[], box = { x: 10, y: 10, width: 80, height: 80 }): Layer {
  return { box, xlim: [-4, 4], ylim: [-4, 4], clip: true, pointRadius: 2.5, marks };
}

export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** `plain` hides the canvas behind the context, which leaves no way to stamp. */
export function render(scene: Scene, scale = 1, plain = false): Pixels {
  const [width, height] = [Math.round(scene.width * scale), Math.round(scene.height * scale)];
  const context = createCanvas(width, height).getContext("2d");
  if (plain) Object.defineProperty(context, "canvas", { value: undefined });
  drawScene(context, scene, scale);
  return context.getImageData(0, 0, width, height);
}

export function greenAt({ width, data }: Pixels, x: number, y: number): number {
  return data[4 * (y * width + x) + 1];
}

/** The largest and the mean difference of any channel, in levels of 255. */
export function difference(a: Pixels, b: Pixels): { most: number; mean: number } {
  const [first, second] = [a.data, b.data];
  let [most, sum] = [0, 0];
  for (let i = 0; i < first.length; i++) {
    most = Math.max(most, Math.abs(first[i] - second[i]));
    sum += Math.abs(first[i] - second[i]);
  }
  return { most, mean: sum / (0.75 * first.length) };
}

/** Seeded standard normal values. */
export function normals(count: number, seed: number): Float64Array {
  let state = Math.imul(seed, 0x9e3779b9);
  const uniform = (): number => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) + 0.5) / 2 ** 32;
  return Float64Array.from(
    { length: count },
    () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()),
  );
}
