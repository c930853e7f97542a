import type { Font } from "../../scene/font.ts";
import { decimal } from "../decimal.ts";
import { faceKey, faceOf } from "../faces.ts";
import { readArimo } from "../node-canvas.ts";
import { PdfFont } from "./font.ts";
import type { PdfObjects } from "./objects.ts";

export interface NamedFont {
  /** Its name in a page's content. */
  readonly name: string;
  readonly font: PdfFont;
  /** Whether it is Arimo standing in for a typeface that cannot be embedded. */
  readonly standsIn: boolean;
}

/** The fonts and opacities that the pages of a document share. */
export class PdfResources {
  private readonly fonts = new Map<string, NamedFont>();
  private readonly opacities = new Map<string, string>();

  font(style: Font): NamedFont {
    const face = faceOf(style);
    let named = this.fonts.get(faceKey(face));
    if (!named) {
      const { files, estimated = false } = face.typeface;
      const own = files && new PdfFont(`${files.name}-${face.name}`, files.faces[face.name]!);
      const font = own?.isEmbeddable ? own : new PdfFont(`Arimo-${face.name}`, readArimo(face.name));
      named = { name: `/F${this.fonts.size}`, font, standsIn: own ? font !== own : estimated };
      this.fonts.set(faceKey(face), named);
    }
    return named;
  }

  /** The name of the graphics state that sets the alpha, from 0 to 255, of fills (`ca`) or of strokes (`CA`). */
  opacity(key: "ca" | "CA", alpha: number): string {
    const name = `/${key}${alpha}`;
    if (!this.opacities.has(name)) this.opacities.set(name, `<</${key} ${decimal(alpha / 255, 4)}>>`);
    return name;
  }

  /** Adds all that has been asked for, and returns the dictionary that names it. */
  embed(objects: PdfObjects): string {
    const fonts = [...this.fonts.values()].map(({ name, font }) => `${name} ${font.embed(objects)}`);
    return `<</Font<<${fonts.join("")}>>/ExtGState<<${[...this.opacities].flat().join("")}>>>>`;
  }
}
