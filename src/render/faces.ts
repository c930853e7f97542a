import { faceName, type FaceName, type Font, type Typeface } from "../scene/font.ts";
import type { Scene } from "../scene/scene.ts";

/** One face of a typeface. */
export interface Face {
  readonly typeface: Typeface;
  readonly name: FaceName;
  readonly weight: "400" | "700";
  readonly style: "normal" | "italic";
}

/** The face that draws a font. Styles are never synthesized, because that would change the widths. */
export function faceOf({ typeface, bold, italic }: Font): Face {
  const name = faceName(bold, italic, typeface.files?.faces);
  return {
    typeface,
    name,
    weight: name.startsWith("bold") ? "700" : "400",
    style: /italic/i.test(name) ? "italic" : "normal",
  };
}

export function cssFont(font: Font): string {
  const { style, weight } = faceOf(font);
  return `${style} ${weight} ${+font.size.toFixed(3)}px ${font.typeface.family}`;
}

/** The faces that the text of a scene is in. */
export function facesIn(scene: Scene): Face[] {
  const faces = new Map<string, Face>();
  const add = (face: Face): unknown => faces.set(`${face.name} ${face.typeface.family}`, face);
  for (const mark of scene.layers.flatMap((layer) => layer.marks)) {
    if (mark.kind !== "text") continue;
    const { font } = mark;
    add(faceOf(font));
    for (const label of mark.labels) {
      if (typeof label === "string") continue;
      for (const { bold = font.bold, italic = font.italic } of label) add(faceOf({ ...font, bold, italic }));
    }
  }
  return [...faces.values()];
}
