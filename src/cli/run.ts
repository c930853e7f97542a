import { readFileSync } from "node:fs";
import { type ErrorCode, TrellisError } from "../base/error.ts";
import { parseCall } from "./call.ts";
import { listColumns } from "./columns.ts";
import { datasets } from "./data.ts";
import { DISPLAYS } from "./displays.ts";
import { draw } from "./draw.ts";
import { wrongCall } from "./flags.ts";
import { helpText } from "./help.ts";
import { type Streams, type Terminal, terminalOf } from "./terminal.ts";

const WRONG_CALL: readonly ErrorCode[] = [
  "syntax",
  "bad-formula",
  "unknown-column",
  "unknown-function",
  "unknown-option",
  "bad-option",
];

/** Runs the command, and gives its exit status. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const terminal = terminalOf(streams);
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    terminal.fail(error instanceof Error ? error.message : String(error));
    return error instanceof TrellisError && WRONG_CALL.includes(error.code) ? 2 : 1;
  }
}

async function dispatch(args: readonly string[], terminal: Terminal): Promise<number> {
  const call = parseCall(args);
  const [first] = call.words;
  if (call.command.help || first === "help")
    terminal.print(helpText(Object.keys(DISPLAYS), Object.keys(await datasets())));
  else if (call.command.version) terminal.print(version());
  else if (first === undefined)
    throw wrongCall('Name a display, as in: trellis xyplot "y ~ x | g" data.csv -o plot.png\nSee trellis --help.');
  else if (first === "columns") return listColumns(call, terminal);
  else await draw(call, terminal);
  return 0;
}

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}
