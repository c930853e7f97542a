import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";

/**
 * The package's entry points, read from `exports` in package.json, so that adding one there is all it takes.
 * The `types` condition mirrors the path of the source, and the `node` and `browser` conditions say where it runs.
 * "./x/*" stands for each module of that folder, which is `partOf` the folder's index and exports its own name.
 *
 * @returns {{ source: string, node?: string, browser?: string, partOf?: string }[]}
 */
export function entryPoints() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  return Object.values(exports)
    .filter((conditions) => conditions.types)
    .flatMap(({ types, node, browser }) => {
      const source = types.replace("./dist/types/", "").replace(/\.d\.ts$/, ".ts");
      if (!source.includes("*")) return { source, node, browser };
      return modulesIn(dirname(source)).map((name) => ({
        source: source.replace("*", name),
        node: node?.replace("*", name),
        browser: browser?.replace("*", name),
        partOf: source.replace("*", "index"),
      }));
    });
}

function modulesIn(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".ts") && file !== "index.ts")
    .map((file) => basename(file, ".ts"));
}
