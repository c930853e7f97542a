// Builds dist/: a bundle for Node, modules for browsers' bundlers, one script for pages without a bundler, type
// declarations and licence notices.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { buildForBrowsers, buildScript } from "./build/browser.js";
import { entryPoints } from "./build/entries.js";
import { buildForNode } from "./build/node.js";
import { licenceNotices } from "./build/notices.js";
import { trimmedLibraries } from "./build/trim/index.js";
import { buildTypes } from "./build/types.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const entries = entryPoints();
const command = { source: "src/cli/bin.ts", node: "trellis.js" };
const bundles = (
  await Promise.all([buildForNode([...entries, command]), buildForBrowsers(entries), buildScript()])
).flat();
const files = [
  ...bundles.flatMap((bundle) => bundle.outputFiles),
  ...buildTypes(entries),
  licenceNotices([...bundles, ...trimmedLibraries]),
];

// Nothing is written until all is built, so a failed build leaves the last good one in place.
rmSync("dist", { recursive: true, force: true });
for (const { path, text } of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
