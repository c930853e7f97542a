import type { Piece } from "../../scene/text.ts";
import { decimal } from "../decimal.ts";
import { cssFont, faceOf } from "../faces.ts";
import { addFaces, type CanvasLibrary } from "../node-canvas.ts";

/** Text is traced at this size, so that hinting does not bend it. */
const TRACING_SIZE = 100;
const OPERATORS: Record<string, string> = { M: "m", L: "l", C: "c", Z: "h" };

/**
 * Text that an embedded font cannot set, as node-canvas shapes it with the host's fonts: a PDF path from the origin,
 * with its width. The outlines are read from node-canvas's SVG, which holds nothing but absolute moves, lines and curves.
 */
export function traceText(library: CanvasLibrary, { text, font }: Piece): { path: string; width: number } {
  addFaces(library, [faceOf(font)]);
  const margin = 2 * TRACING_SIZE;
  const canvas = library.createCanvas(32_767, 2 * margin, "svg");
  const context = canvas.getContext("2d");
  context.font = cssFont({ ...font, size: TRACING_SIZE });
  context.fillText(text, margin, margin);
  const shrink = font.size / TRACING_SIZE;
  const width = context.measureText(text).width * shrink;
  const steps: string[] = [];
  for (const [, data] of canvas
    .toBuffer()
    .toString()
    .matchAll(/ d="([^"]*)"/g)) {
    for (const [, command, numbers] of data.matchAll(/([MLCZ])([^MLCZ]*)/g)) {
      const operands = (numbers.match(/\S+/g) ?? []).map((number) => decimal((+number - margin) * shrink, 3));
      steps.push([...operands, OPERATORS[command]].join(" "));
    }
  }
  return { path: steps.join(" "), width };
}
