// Builds a static site into site/out/: the gallery with its code, and the playground.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { load, names } from "../gallery/examples.ts";
import { type Exhibit, galleryBody, page } from "./pages.ts";

const here = fileURLToPath(new URL(".", import.meta.url));
const out = resolve(process.argv[2] ?? join(here, "out"));
if (!process.argv[2]) rmSync(out, { recursive: true, force: true });
mkdirSync(join(out, "pictures"), { recursive: true });

const exhibits: Exhibit[] = [];
for (const name of names) {
  const { default: plot, size } = await load(name);
  const [, comment, code] = /^((?:\/\/.*\n)*)([^]*)$/.exec(
    readFileSync(join(here, `../gallery/plots/${name}.ts`), "utf8"),
  )!;
  const { width, height } = plot.describe(size);
  writeFileSync(join(out, `pictures/${name}.png`), await plot.toPNG({ ...size, scale: 2, page: 0 }));
  exhibits.push({ name, caption: comment.replace(/^\/\/ ?/gm, "").trim(), code: code.trim(), width, height });
}

writeFileSync(join(out, "index.html"), page("Gallery", galleryBody(exhibits)));
writeFileSync(join(out, "playground.html"), page("Playground", readFileSync(join(here, "playground.html"), "utf8")));
copyFileSync(join(here, "style.css"), join(out, "style.css"));
copyFileSync(join(here, "../dist/THIRD-PARTY-NOTICES.txt"), join(out, "THIRD-PARTY-NOTICES.txt"));
// A classic script, unlike a module, also runs from a file: URL.
await build({
  entryPoints: [join(here, "playground/main.ts")],
  outfile: join(out, "playground.js"),
  bundle: true,
  minify: true,
  format: "iife",
  // Without the project's tsconfig, "trellis-graphics" is the built package, as it is for users.
  tsconfigRaw: {},
});
console.log(`Open ${join(out, "index.html")}`);
