import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { rootPath } from "../support/paths.js";

/** Without splitting, so that what is loaded lazily counts too. */
function browserBundle(contents) {
  const stdin = { contents, resolveDir: rootPath("") };
  // An empty tsconfig keeps the root's `paths` from resolving the package's name to its source.
  const options = { bundle: true, minify: true, format: "esm", platform: "browser", write: false, tsconfigRaw: {} };
  return buildSync({ stdin, logLevel: "error", ...options }).outputFiles[0].contents;
}

export const checks = [
  {
    name: "bundle",
    work: "browser bundle of xyplot alone, gzipped",
    limit: 90,
    unit: " kB",
    measure() {
      const bundle = browserBundle('export { xyplot } from "trellis-graphics";');
      return { value: gzipSync(bundle).length / 1000, detail: `${(bundle.length / 1000).toFixed(0)} kB minified` };
    },
  },
];
