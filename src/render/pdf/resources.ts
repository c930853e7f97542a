import type { Font } from "../../scene/font.ts";
import { decimal } from "../decimal.ts";
import { faceOf } from "../faces.ts";
import { readArimo } from "../node-canvas.ts";
import type { Bitmap } from "../raster.ts";
import { PdfFont } from "./font.ts";
import type { PdfObjects } from "./objects.ts";

/** The fonts, opacities and images that the pages of a document share. */
export class PdfResources {
  private readonly fonts = new Map<string, PdfFont>();
  private readonly opacities = new Map<string, string>();
  private readonly images: string[] = [];
  private readonly objects: PdfObjects;

  constructor(objects: PdfObjects) {
    this.objects = objects;
  }

  /** `standsIn` says that the font is Arimo in the place of a typeface that cannot be embedded. */
  font(style: Font): { font: PdfFont; standsIn: boolean } {
    const face = faceOf(style);
    const { files, estimated = false } = face.typeface;
    const own = files && this.load(`${files.name}-${face.name}`, () => files.faces[face.name]!);
    const font = own?.isEmbeddable ? own : this.load(`Arimo-${face.name}`, () => readArimo(face.name));
    return { font, standsIn: own ? font !== own : estimated };
  }

  private load(name: string, read: () => Uint8Array): PdfFont {
    if (!this.fonts.has(name)) this.fonts.set(name, new PdfFont(`/F${this.fonts.size}`, name, read()));
    return this.fonts.get(name)!;
  }

  /** The name of the graphics state that sets the alpha, from 0 to 255, of fills (`ca`) or of strokes (`CA`). */
  opacity(key: "ca" | "CA", alpha: number): string {
    const name = `/${key}${alpha}`;
    if (!this.opacities.has(name)) this.opacities.set(name, `<</${key} ${decimal(alpha / 255, 4)}>>`);
    return name;
  }

  /** Adds an image, with its alpha as a soft mask, and returns its name. */
  image({ width, height, rgba }: Bitmap): string {
    const [colors, alphas] = [new Uint8Array(3 * width * height), new Uint8Array(width * height)];
    for (let i = 0; i < alphas.length; i++) {
      for (let channel = 0; channel < 3; channel++) colors[3 * i + channel] = rgba[4 * i + channel];
      alphas[i] = rgba[4 * i + 3];
    }
    const shape = `/Subtype/Image/Width ${width}/Height ${height}/BitsPerComponent 8`;
    const mask = this.objects.addStream(alphas, `${shape}/ColorSpace/DeviceGray`);
    const name = `/I${this.images.length}`;
    this.images.push(`${name} ${this.objects.addStream(colors, `${shape}/ColorSpace/DeviceRGB/SMask ${mask}`)}`);
    return name;
  }

  /** Adds all that has been asked for, and returns the dictionary that names it. */
  embed(): string {
    const used = [...this.fonts.values()].filter((font) => font.isUsed);
    const fonts = used.map((font) => `${font.key} ${font.embed(this.objects)}`);
    const states = [...this.opacities].flat();
    return `<</Font<<${fonts.join("")}>>/ExtGState<<${states.join("")}>>/XObject<<${this.images.join("")}>>>>`;
  }
}
