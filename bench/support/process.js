import { execFileSync } from "node:child_process";
import { rootPath } from "./paths.js";
import { median } from "./timing.js";

const COLD_RUNS = 7;

/** Runs a program to its end and gives what it printed. Its errors go to the terminal. */
export function run(program, args) {
  return execFileSync(program, args, { cwd: rootPath(""), encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** Calls a module's export in a new process, so that no case inherits another's heap or compiled code. */
export function isolated(moduleUrl, exportName, ...args) {
  const worker = rootPath("bench/support/worker.js");
  return JSON.parse(
    run(process.execPath, ["--expose-gc", worker, String(moduleUrl), exportName, JSON.stringify(args)]),
  );
}

/** The median milliseconds from a program's start to its exit. A first run fills the disk cache. */
export function processTime(program, args, runs = COLD_RUNS) {
  run(program, args);
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    run(program, args);
    return performance.now() - start;
  });
  return median(times);
}
