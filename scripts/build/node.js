import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { bundle } from "./bundle.js";

/**
 * Node starts far sooner on a few large files than on hundreds of small ones, so everything but the package's
 * `dependencies` is inlined. Entry points share chunks, and so one copy of each class. The folder is flat, which lets
 * any file in it find the fonts two levels up.
 */
export function buildForNode(entries) {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  return bundle({
    entryPoints: entries
      .filter(({ node }) => node)
      .map(({ source, node }) => ({ in: source, out: basename(node, ".js") })),
    outdir: "dist/node",
    platform: "node",
    mainFields: ["module", "main"],
    external: Object.keys(dependencies),
  });
}
