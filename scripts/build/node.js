import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { bundle } from "./bundle.js";

/**
 * Node spends about a millisecond on each file that it loads, so everything but the package's `dependencies` is
 * inlined into a few. Entry points share chunks, and so one copy of each class. The folder is flat, which lets any file
 * in it find the fonts two levels up.
 */
export async function buildForNode(entries) {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const wholes = entries.filter(({ node, partOf }) => node && !partOf);
  const parts = entries.filter(({ node, partOf }) => node && partOf);
  const { outputFiles, metafile } = await bundle({
    entryPoints: wholes.map(({ source, node }) => ({ in: source, out: basename(node, ".js") })),
    outdir: "dist/node",
    platform: "node",
    // Less text is read sooner. Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    mainFields: ["module", "main"],
    external: Object.keys(dependencies),
  });
  return { outputFiles: [...outputFiles, ...parts.map((part) => reexport(part, wholes))], metafile };
}

/** As an entry point of its own, each data set would get a chunk, and double the time to import them all. */
function reexport({ source, node, partOf }, wholes) {
  const whole = wholes.find((entry) => entry.source === partOf);
  return { path: node, text: `export { ${basename(source, ".ts")} } from "./${basename(whole.node)}";\n` };
}
