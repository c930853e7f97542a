// Prints the benchmark's tables as Markdown. Arguments pick the rows whose names start with them.
import { mkdirSync } from "node:fs";
import { cpus } from "node:os";
import { checks as bundle } from "./checks/bundle.js";
import { checks as growth } from "./checks/growth.js";
import { checks as hover } from "./checks/hover.js";
import { checks as memory } from "./checks/memory.js";
import { checks as size } from "./checks/size.js";
import * as files from "./cases/files.js";
import { cases as plots } from "./cases/plots.js";
import { cases as startUp } from "./cases/start-up.js";
import { outPath } from "./support/paths.js";
import { printCases, printChecks } from "./support/tables.js";

const cases = [...plots, ...startUp, ...files.cases];
const checks = [...size, ...growth, ...memory, ...files.checks, ...hover, ...bundle];

const wanted = process.argv.slice(2);
const names = [...cases, ...checks].map((row) => row.name);
const unknown = wanted.find((start) => !names.some((name) => name.startsWith(start)));
if (unknown !== undefined) {
  console.error(`No row's name starts with "${unknown}". The rows are ${names.join(", ")}.`);
  process.exit(2);
}
const isWanted = ({ name }) => wanted.length === 0 || wanted.some((start) => name.startsWith(start));

mkdirSync(outPath(""), { recursive: true });
console.log(`Node ${process.versions.node} on ${process.platform}, ${cpus().length} × ${cpus()[0]?.model}.`);
printCases(cases.filter(isWanted));
printChecks(checks.filter(isWanted));
