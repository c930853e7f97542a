import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { bundle } from "./bundle.js";

/**
 * Node spends about a millisecond on each file that it loads, so everything but the package's `dependencies` is
 * inlined into a few. The folder is flat, which lets any file in it find the fonts two levels up.
 *
 * The readers load their parts on demand, and sharing chunks with those would splinter the plotting code. So they and
 * the command are bundled apart, and share only the class of errors.
 */
export async function buildForNode(entries) {
  const wholes = entries.filter(({ node, partOf }) => node && !partOf);
  const parts = entries.filter(({ node, partOf }) => node && partOf);
  const readsFiles = ({ source }) => /^src\/(io|cli)\//.test(source);
  const bundles = await Promise.all([
    flat([{ source: ERRORS, node: "error.js" }]),
    flat(wholes.filter((entry) => !readsFiles(entry))),
    flat(wholes.filter(readsFiles)),
  ]);
  return [...bundles, { outputFiles: parts.map((part) => reexport(part, wholes)), metafile: { outputs: {} } }];
}

const ERRORS = "src/base/error.ts";

const sharedErrors = {
  name: "shared-errors",
  setup(build) {
    build.onResolve({ filter: /\/error\.ts$/ }, ({ kind }) =>
      kind === "entry-point" ? undefined : { path: "./error.js", external: true },
    );
  },
};

function flat(entries) {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  return bundle({
    entryPoints: entries.map(({ source, node }) => ({ in: source, out: basename(node, ".js") })),
    outdir: "dist/node",
    platform: "node",
    // Less text is read sooner. Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    mainFields: ["module", "main"],
    external: Object.keys(dependencies),
    plugins: [sharedErrors],
  });
}

/** As an entry point of its own, each data set would get a chunk, and double the time to import them all. */
function reexport({ source, node, partOf }, wholes) {
  const whole = wholes.find((entry) => entry.source === partOf);
  return { path: node, text: `export { ${basename(source, ".ts")} } from "./${basename(whole.node)}";\n` };
}
