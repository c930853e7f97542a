// The table that a call names.
import { checkOptions } from "../base/check.ts";
import { nearest } from "../base/wording.ts";
import { type ColumnSource, toTable } from "../data/table.ts";
import { openTable } from "../io/open.ts";
import { type ReadOptions, readSchema } from "../io/options.ts";
import type { Call } from "./call.ts";
import { flagOf, spellFlag, wrongCall } from "./flags.ts";
import type { Terminal } from "./terminal.ts";

export interface Request {
  readonly path: string | undefined;
  /** The names that the plot uses. By default every column is kept. */
  readonly names?: ReadonlySet<string>;
  readonly timeZone: unknown;
}

/** A name in a formula finds its column whatever its case, and whether dots, spaces or underscores join its words. */
const folded = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s._]+/g, " ");

export async function tableFor(
  call: Call,
  { path, names, timeZone }: Request,
  terminal: Terminal,
): Promise<ColumnSource> {
  const dataset = call.command.dataset as string | undefined;
  if (dataset !== undefined) {
    const [extra = path] = Object.keys(call.read).map(flagOf);
    if (extra !== undefined) throw wrongCall(`--dataset takes the place of a file, so ${extra} has no use.`);
    return datasetNamed(dataset);
  }
  if (path === undefined) throw wrongCall("Name a file, or - for standard input, or a built-in table with --dataset.");

  const { types, ...rest } = call.read as { types?: [string, string][] };
  const options = { ...rest, timeZone, ...(types && { types: Object.fromEntries(types) }) };
  checkOptions(options, readSchema, "trellis");
  const wanted = names && new Set([...names].map(folded));
  const source = await openTable(path === "-" ? terminal.stdin : path, {
    ...(options as ReadOptions),
    wants: (name) => wanted?.has(folded(name)) ?? true,
    notice: terminal.warn,
    loss: terminal.warn,
    spell: spellFlag,
    progress: terminal.progress,
  });
  terminal.endProgress();

  function resolved(name: string): string {
    const alike = source.names().filter((each) => folded(each) === folded(name));
    return alike.length === 1 ? alike[0] : name;
  }
  return { ...source, has: (name) => source.has(resolved(name)), read: (name) => source.read(resolved(name)) };
}

export async function datasets(): Promise<Readonly<Record<string, object>>> {
  return import("../datasets/index.ts");
}

async function datasetNamed(name: string): Promise<ColumnSource> {
  const all = await datasets();
  const known = Object.keys(all).find((each) => each.toLowerCase() === name.toLowerCase());
  if (!known) throw wrongCall(`There is no data set "${name}". Did you mean ${nearest(name, Object.keys(all))}?`);
  const { rowCount, names, has, column } = toTable(all[known]);
  return { rowCount, names: () => [...names], has, read: column };
}
