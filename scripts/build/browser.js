import { existsSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { bundle } from "./bundle.js";

const target = { outdir: "dist/browser", outbase: ".", chunkNames: "vendor/[hash]", platform: "browser" };

/**
 * One file for each module of ours, so that a user's bundler can drop whole displays and data sets. What those modules
 * use of other packages is inlined, once. Any `x.browser.ts` stands in for `x.ts`.
 */
export async function buildForBrowsers(entries) {
  const sources = entries.filter(({ browser }) => browser).map(({ source }) => source);
  const modules = await modulesReachedFrom(sources);
  const { outputFiles, metafile } = await bundle({
    ...target,
    entryPoints: modules,
    plugins: [onOwnImport(keepApart)],
  });
  return { outputFiles: outputFiles.map(withoutBareImports), metafile };
}

/** One script that needs no bundler. It makes the global `trellis`. */
export function buildScript() {
  const contents = `
    export * from "./src/index.ts";
    export * from "./src/eda/index.ts";
    export * from "./src/browser/index.ts";
    export * as stats from "./src/stats/index.ts";
    export * as datasets from "./src/datasets/index.ts";`;
  return bundle({
    stdin: { contents, resolveDir: "." },
    outfile: "dist/trellis.min.js",
    platform: "browser",
    format: "iife",
    globalName: "trellis",
    splitting: false,
    minify: true,
    banner: {
      js: "/*! trellis-graphics, MIT licence. THIRD-PARTY-NOTICES.txt has the licences of what it bundles. */",
    },
    plugins: [onOwnImport((path) => ({ path })), refuseNodeCanvas],
  });
}

/** No module has side effects, and bundlers warn of an import that takes nothing from one. */
function withoutBareImports({ path, text }) {
  return { path, text: text.replace(/^import "[^"]+";\n/gm, "") };
}

async function modulesReachedFrom(sources) {
  const plugins = [onOwnImport((path) => ({ path })), refuseNodeCanvas];
  const { metafile } = await bundle({ ...target, entryPoints: sources, plugins });
  return Object.keys(metafile.inputs).filter((path) => path.endsWith(".ts"));
}

/** A plugin that passes each import of one of our modules, as an absolute path, to `handle`. */
function onOwnImport(handle) {
  return {
    name: "own-imports",
    setup(build) {
      build.onResolve({ filter: /^\..*\.ts$/ }, ({ path, importer, kind }) => {
        if (kind === "entry-point") return undefined;
        return handle(forBrowsers(resolve(dirname(importer), path)), importer);
      });
    },
  };
}

function forBrowsers(path) {
  const twin = path.replace(/\.ts$/, ".browser.ts");
  return existsSync(twin) ? twin : path;
}

function keepApart(path, importer) {
  const specifier = relative(dirname(importer), path).replaceAll(sep, "/").replace(/\.ts$/, ".js");
  return { path: specifier.startsWith(".") ? specifier : `./${specifier}`, external: true };
}

// esbuild refuses Node's own modules by itself, but would quietly take node-canvas's browser shim.
const refuseNodeCanvas = {
  name: "refuse-node-canvas",
  setup(build) {
    build.onResolve({ filter: /^canvas$/ }, () => ({
      errors: [{ text: "The browser build reaches node-canvas. Give this module a .browser.ts twin." }],
    }));
  },
};
