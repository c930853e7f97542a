import { readdirSync, readFileSync } from "node:fs";

/** One file with the licence of every package that has code in the given bundles. */
export function licenceNotices(bundles) {
  const folders = bundles
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap((output) => Object.keys(output.inputs))
    .flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const notices = [...new Set(folders)].sort().map(notice);
  return {
    path: "dist/THIRD-PARTY-NOTICES.txt",
    text: ["The files in this folder hold code from the following packages.\n", ...notices].join(
      `\n${"=".repeat(80)}\n`,
    ),
  };
}

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, "utf8"));
  return `${name} ${version} (${license})\n\n${texts.join("\n")}`;
}
