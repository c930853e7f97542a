// `trellis DISPLAY FORMULA FILE`.
import { fstatSync, type Stats, statSync } from "node:fs";
import { times } from "../base/lists.ts";
import { LazyData } from "../data/table.ts";
import { Figure, pathsOf } from "../plot/figure.ts";
import { checkOutput, type Output } from "../plot/output.ts";
import type { Call } from "./call.ts";
import { tableFor } from "./data.ts";
import { displayNamed, TAKE_TABLES } from "./displays.ts";
import { wrongCall } from "./flags.ts";
import { plotOptionsOf } from "./plot-options.ts";
import type { Terminal } from "./terminal.ts";
import { usedNames } from "./used-names.ts";

export async function draw(call: Call, terminal: Terminal): Promise<void> {
  const [name, ...rest] = call.words;
  const display = displayNamed(name);
  const isWholeTable = TAKE_TABLES.includes(display) && rest.length < 2 && !rest[0]?.includes("~");
  const [formula, path, extra] = isWholeTable ? ["~ .", ...rest] : rest;
  if (!formula?.includes("~")) throw wrongCall(`After ${name} comes a formula in quotes, such as "y ~ x | g".`);
  if (extra !== undefined) throw wrongCall(`"${extra}" is one argument too many. Put the formula in quotes.`);

  // Whatever can be checked is, before a long file is read.
  const target = targetOf(call);
  const output: Output = call.output;
  checkOutput(output, "trellis");
  const { options, paths, hasCode } = await plotOptionsOf(call);
  const names = usedNames(formula, options);
  const inputs = [path === "-" ? (terminal.stdin.fd ?? []) : (path ?? []), paths].flat();
  if (target) checkApart([target], inputs);

  const table = await tableFor(
    call,
    { path, names: hasCode || names.has(".") ? undefined : names, timeZone: options.timeZone },
    terminal,
  );
  const plot = display(formula, new LazyData(table), options);
  if (target) {
    checkApart(pathsOf(target, output.page === undefined ? plot.pageCount : 1), inputs);
    const written = await plot.save(target, output);
    if (written.length > 1) terminal.print(written.join("\n"));
  } else terminal.print(JSON.stringify(plot.describe(output)));
  warningsOf(plot, output).forEach(terminal.warn);
}

/** The picture's path, or nothing if the plot is to be described. */
function targetOf({ command }: Call): string | undefined {
  const { output, describe } = command as { output?: string; describe?: boolean };
  if (output !== undefined && describe) throw wrongCall("--describe draws nothing, so give either that or -o.");
  if (describe) return undefined;
  if (output === undefined) throw wrongCall("Say where the picture goes, as with -o plot.png, or give --describe.");
  if (!/\.(png|jpe?g|svg|pdf)$/i.test(output))
    throw wrongCall(`-o takes a path that ends in .png, .jpg, .svg or .pdf, not "${output}".`);
  return output;
}

/** Files are compared as the disk knows them, so that links and other spellings of a path are caught. */
function checkApart(targets: readonly string[], inputs: readonly (string | number)[]): void {
  const read = inputs.flatMap((input) => statOf(input) ?? []);
  for (const target of targets) {
    const existing = statOf(target);
    if (existing && read.some(({ dev, ino }) => dev === existing.dev && ino === existing.ino))
      throw wrongCall(`"${target}" is an input, and would be overwritten. Give -o another path.`);
  }
}

function statOf(file: string | number): Stats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file) : statSync(file);
  } catch {
    return undefined;
  }
}

/** Those of `describe()`, without the cost of listing every mark, or the reminder of pages that were all saved. */
function warningsOf(plot: Figure, { width, height, page }: Output): string[] {
  const layout = Figure.layoutOf(plot);
  const book = layout.at({ width, height });
  const pages = page === undefined ? times(book.pageCount, book.page) : [book.page(page)];
  return [...layout.warnings, ...pages.flatMap(({ warnings }) => warnings)];
}
