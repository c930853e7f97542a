// Bundlers cannot tell which settings and methods of a library go unused, so the largest are trimmed ahead of them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { chevrotain } from "./chevrotain.js";
import { d3Color, d3Scales } from "./d3.js";
import { applyRules, dropUnreached } from "./edit.js";

export const trimmedLibraries = await Promise.all([chevrotain, d3Scales, d3Color].map(trim));

/** An esbuild plugin that puts the trimmed libraries in place of the whole ones. */
export const useTrimmed = {
  name: "use-trimmed",
  setup(build) {
    for (const { packages, code } of trimmedLibraries) {
      const filter = new RegExp(`^(${packages.join("|")})$`);
      build.onResolve({ filter }, () => ({ path: packages[0], namespace: "trimmed", sideEffects: false }));
      build.onLoad({ filter, namespace: "trimmed" }, () => ({ contents: code, resolveDir: "." }));
    }
  },
};

async function trim({ packages, clients, alias, external, calls, assume = {}, omit = [] }) {
  const source = sourceIn(clients);
  const contents = packages.map((name) => `export { ${importsFrom(name, source)} } from "${name}";`).join("\n");
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    format: "esm",
    metafile: true,
    write: false,
    alias,
    external,
  });
  const code = applyRules(outputFiles[0].text, { assume, omit });
  return { packages, metafile, code: dropUnreached(code, calls ? source.match(calls) : []) };
}

function sourceIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => readFileSync(join(folder, file), "utf8"))
    .join("\n");
}

function importsFrom(name, source) {
  const lists = source.match(new RegExp(`(?<=import \\{)[^}]*(?=\\} from "${name}")`, "g")) ?? [];
  const names = lists.flatMap((list) => list.split(",")).map((specifier) => specifier.trim().split(" ")[0]);
  return [...new Set(names)].filter((imported) => imported && imported !== "type");
}
