// Draws the gallery into gallery/out/. Arguments pick examples by the start of their names, and formats: `.svg`, `.pdf`.
import { mkdirSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { load, names } from "./examples.ts";

const args = process.argv.slice(2);
const formats = args.filter((arg) => arg.startsWith("."));
const prefixes = args.filter((arg) => !formats.includes(arg));
const folder = relative(".", fileURLToPath(new URL("out", import.meta.url))) || ".";
mkdirSync(folder, { recursive: true });

for (const name of names.filter(
  (each) => prefixes.length === 0 || prefixes.some((prefix) => each.startsWith(prefix)),
)) {
  const { default: plot, size } = await load(name);
  for (const format of formats.length > 0 ? formats : [".png"])
    console.log(...(await plot.save(`${folder}/${name}${format}`, size)));
}
