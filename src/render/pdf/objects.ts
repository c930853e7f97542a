// The file structure of PDF 1.4 (ISO 32000-1, section 7): numbered objects, and a table of where each one starts.
import { deflateSync } from "node:zlib";

export class PdfObjects {
  private readonly bodies: Uint8Array[] = [];

  /** A reference to an object that will be given later, so that others can point to it first. */
  reserve(): string {
    return `${this.bodies.push(new Uint8Array())} 0 R`;
  }

  add(body: string | Uint8Array, reference: string = this.reserve()): string {
    this.bodies[parseInt(reference) - 1] = Buffer.from(body);
    return reference;
  }

  /** `entries` go in the stream's dictionary. */
  addStream(content: string | Uint8Array, entries: string = ""): string {
    const packed = deflateSync(content);
    const head = `<<${entries}/Filter/FlateDecode/Length ${packed.length}>>\nstream\n`;
    return this.add(Buffer.concat([Buffer.from(head), packed, Buffer.from("\nendstream")]));
  }

  toBytes(catalog: string, info: string): Uint8Array {
    const parts: Uint8Array[] = [Buffer.from("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n", "latin1")];
    const size = this.bodies.length + 1;
    let table = `xref\n0 ${size}\n0000000000 65535 f \n`;
    let offset = parts[0].length;
    this.bodies.forEach((body, i) => {
      const object = Buffer.concat([Buffer.from(`${i + 1} 0 obj\n`), body, Buffer.from("\nendobj\n")]);
      table += `${String(offset).padStart(10, "0")} 00000 n \n`;
      offset += object.length;
      parts.push(object);
    });
    parts.push(
      Buffer.from(`${table}trailer\n<</Size ${size}/Root ${catalog}/Info ${info}>>\nstartxref\n${offset}\n%%EOF\n`),
    );
    return Buffer.concat(parts);
  }
}

/** Text as hexadecimal UTF-16, which needs no escaping. */
export function utf16Hex(text: string): string {
  return Buffer.from(text, "utf16le").swap16().toString("hex");
}
