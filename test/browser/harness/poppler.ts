import { execFileSync } from "node:child_process";

/** The first page of a PDF as a PNG. A CSS pixel is 0.75 pt, so scale 1 is 96 dots an inch. */
export function renderPDF(pdf: Uint8Array, scale = 1): Uint8Array {
  return execFileSync("pdftoppm", ["-png", "-singlefile", "-r", String(96 * scale), "-"], {
    input: pdf,
    maxBuffer: Infinity,
  });
}

/** The text that a reader could select in a PDF. */
export function textOfPDF(pdf: Uint8Array): string {
  return execFileSync("pdftotext", ["-raw", "-", "-"], { input: pdf, encoding: "utf8" });
}
