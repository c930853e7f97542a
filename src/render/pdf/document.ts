// PDF is written here rather than by node-canvas, which embeds the font anew for every label.
import type { Scene } from "../../scene/scene.ts";
import { printable } from "../../scene/text.ts";
import { decimal } from "../decimal.ts";
import { loadCanvas } from "../node-canvas.ts";
import { paintScene } from "../paint.ts";
import { rasterizerFor } from "../raster.ts";
import { PdfObjects, utf16Hex } from "./objects.ts";
import { traceText } from "./outlines.ts";
import { PdfPage } from "./page.ts";
import { PdfResources } from "./resources.ts";

const POINTS_PER_PIXEL = 0.75;

export async function scenesToPDF(scenes: readonly Scene[], mostPoints: number): Promise<Uint8Array> {
  const library = loadCanvas();
  const objects = new PdfObjects();
  const resources = new PdfResources(objects);
  const [tree, shared] = [objects.reserve(), objects.reserve()];
  const pages = scenes.map((scene) => {
    const page = new PdfPage(resources, (piece) => traceText(library, piece), rasterizerFor(scene, mostPoints));
    const [width, height] = [scene.width, scene.height].map((length) => decimal(length * POINTS_PER_PIXEL));
    page.operations.push(`${POINTS_PER_PIXEL} 0 0 ${-POINTS_PER_PIXEL} 0 ${height} cm`);
    paintScene(scene, page);
    const content = objects.addStream(page.operations.join("\n"));
    return objects.add(
      `<</Type/Page/Parent ${tree}/MediaBox[0 0 ${width} ${height}]/Resources ${shared}/Contents ${content}>>`,
    );
  });
  objects.add(resources.embed(), shared);
  objects.add(`<</Type/Pages/Kids[${pages.join(" ")}]/Count ${pages.length}>>`, tree);
  const string = (text: string = ""): string => `<feff${utf16Hex(printable(text))}>`;
  const info = `<</Title${string(scenes[0]?.title)}/Subject${string(scenes[0]?.description)}/Producer(trellis-graphics)>>`;
  return objects.toBytes(objects.add(`<</Type/Catalog/Pages ${tree}>>`), objects.add(info));
}
