// The output methods, which a plot and an arrangement of plots share.
import { check, string } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { times } from "../base/lists.ts";
import { pick } from "../base/records.ts";
import { count, shown } from "../base/wording.ts";
import type { Book } from "../layout/book.ts";
import { encodeJPEG, encodePDF, encodePNG, writeFiles } from "../render/host.ts";
import { sceneToSVG } from "../render/svg.ts";
import { type DrawTarget, openTarget } from "../render/target.ts";
import type { Scene } from "../scene/scene.ts";
import type { Backing } from "../trellis/backing.ts";
import type { Size } from "../trellis/grid.ts";
import { describeBook, type Description } from "./describe.ts";
import { checkOutput, checkPage, checkPixels, type Output } from "./output.ts";

/** What a figure is made from. */
export interface Layout {
  readonly pageCount: number;
  readonly warnings: readonly string[];
  /** The rows of its first plot. */
  readonly backing: Backing;
  at(size: Partial<Size>): Book;
}

const ENCODERS: Readonly<Record<string, (scene: Scene, scale: number, mostPoints?: number) => Promise<Uint8Array>>> = {
  png: encodePNG,
  jpg: encodeJPEG,
  jpeg: encodeJPEG,
  svg: async (...args) => new TextEncoder().encode(sceneToSVG(...args)),
};

/** Something that can be drawn and saved. It never changes. */
export class Figure {
  readonly #layout: Layout;
  /** The warnings that do not depend on the page's size. `describe()` has them all. */
  readonly warnings: readonly string[];
  readonly pageCount: number;

  /** @internal */
  constructor(layout: Layout) {
    this.#layout = layout;
    this.pageCount = layout.pageCount;
    const pages = `The plot has ${count(layout.pageCount, "page")}. draw, toPNG and toSVG show only the first unless page is given.`;
    this.warnings = Object.freeze(layout.pageCount > 1 ? [...layout.warnings, pages] : [...layout.warnings]);
  }

  /** @internal */
  static layoutOf(figure: Figure): Layout {
    return figure.#layout;
  }

  /** What would be drawn on every page, as plain data. */
  describe(output: Output = {}): Description {
    return describeBook(
      this.#book(output, "describe"),
      output.page === undefined ? this.warnings : this.#layout.warnings,
    );
  }

  /** Draws one page on a canvas or its 2D context, by default at the canvas's own size. `null` is an error. */
  draw(target: DrawTarget | null, output: Output = {}): void {
    checkOutput(output, "draw");
    const { width, height, scale, draw } = openTarget(target as DrawTarget, pick(output, ["width", "height", "scale"]));
    draw(this.#scene({ ...output, width, height, scale }, "draw"));
  }

  toSVG(output: Output = {}): string {
    return sceneToSVG(this.#scene(output, "toSVG"), output.scale ?? 1, output.rasterizeAbove);
  }

  async toPNG(output: Output = {}): Promise<Uint8Array> {
    return encodePNG(this.#scene(output, "toPNG"), output.scale ?? 1);
  }

  /** All pages, unless `page` is given. */
  async toPDF(output: Output = {}): Promise<Uint8Array> {
    const book = this.#book(output, "toPDF");
    return encodePDF(
      pagesOf(book, output).map((page) => book.page(page).scene),
      output.rasterizeAbove,
    );
  }

  /**
   * Writes a PNG, JPEG, SVG or PDF, by the path's extension, and returns the paths written. Several pages go into one
   * PDF, or to `name-1.png`, `name-2.png` and so on. If it fails, any files that were there stay whole.
   */
  async save(path: string, output: Output = {}): Promise<string[]> {
    check(path, string, "The path of save");
    const format = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
    if (format !== "pdf" && !Object.hasOwn(ENCODERS, format)) {
      throw new TrellisError(
        "bad-option",
        `save takes a path that ends in .png, .jpg, .svg or .pdf, not ${shown(path)}.`,
      );
    }
    const files: { path: string; bytes: Uint8Array }[] = [];
    if (format === "pdf") files.push({ path, bytes: await this.toPDF(output) });
    else {
      const book = this.#book(output, "save");
      const pages = pagesOf(book, output);
      for (const [i, own] of pathsOf(path, pages.length).entries()) {
        const bytes = await ENCODERS[format](book.page(pages[i]).scene, output.scale ?? 1, output.rasterizeAbove);
        files.push({ path: own, bytes });
      }
    }
    await writeFiles(files);
    return files.map((file) => file.path);
  }

  #book(output: Output, method: string): Book {
    checkOutput(output, method);
    checkPage(output.page ?? 0, this.pageCount);
    const book = this.#layout.at(pick(output, ["width", "height"]));
    checkPixels(book.width, book.height, output.scale);
    return book;
  }

  #scene(output: Output, method: string): Scene {
    return this.#book(output, method).page(output.page ?? 0).scene;
  }
}

function pagesOf({ pageCount }: Book, { page }: Output): number[] {
  return page === undefined ? times(pageCount, (i) => i) : [page];
}

/** The files that `save` writes for so many pages. */
export function pathsOf(path: string, pageCount: number): string[] {
  if (pageCount === 1 || /\.pdf$/i.test(path)) return [path];
  return times(pageCount, (page) => path.replace(/(?=\.\w+$)/, `-${page + 1}`));
}
