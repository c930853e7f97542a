// Puts a display's options together from --options, the flags and a panel module.
import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { isRecord } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { shown } from "../base/wording.ts";
import { mergeOptions } from "../trellis/options/merge.ts";
import type { Call } from "./call.ts";
import { wrongCall } from "./flags.ts";

type Options = Record<string, unknown>;

export interface PlotOptions {
  readonly options: Options;
  /** The files that they were read from. */
  readonly paths: readonly string[];
  /** Whether code of the user's will run, which may ask for any column. */
  readonly hasCode: boolean;
}

const MODULE = /\.[cm]?[jt]s$|[/\\]/;

export async function plotOptionsOf({ command, plot }: Call): Promise<PlotOptions> {
  const { log, panel, theme, ...flags } = plot as Options & { log?: string; panel?: string[]; theme?: string };
  const given = command.options as string | undefined;
  const isThemeFile = theme !== undefined && /^\s*\{|[./\\]/.test(theme);
  const paths = panel?.filter((name) => MODULE.test(name)) ?? [];
  const modules = new Map(await Promise.all(paths.map(async (path) => [path, await moduleAt(path)] as const)));
  const prepanels = [...modules.values()].flatMap(({ prepanel }) => prepanel ?? []);

  const layers: Options[] = [
    given === undefined ? {} : objectIn(given, "--options"),
    prepanels.length > 0 ? { prepanel: prepanels } : {},
    flags,
    log === undefined ? {} : { scales: logScales(log) },
    theme === undefined ? {} : { theme: isThemeFile ? objectIn(theme, "--theme") : theme },
    panel === undefined ? {} : { panel: panel.map((name) => modules.get(name)?.panel ?? name) },
  ];
  return {
    options: layers.reduce((options, layer) => mergeOptions(options, layer), {}),
    paths: [...paths, given ?? [], theme ?? []].flat(),
    hasCode: paths.length > 0,
  };
}

function logScales(axes: string): Options {
  if (!/^(x|y|x,?y|y,?x)$/.test(axes)) throw wrongCall(`--log takes x, y or xy, not ${shown(axes)}.`);
  return Object.fromEntries(["x", "y"].filter((axis) => axes.includes(axis)).map((axis) => [axis, { log: true }]));
}

/** `source` is JSON, or the path of a file of it. */
function objectIn(source: string, flag: string): Options {
  const isInline = /^\s*[{[]/.test(source);
  if (!isInline && !existsSync(source))
    throw wrongCall(`${flag} takes JSON in braces or the path of a JSON file, and there is no file "${source}".`);
  let json: unknown;
  try {
    json = JSON.parse(isInline ? source : new TextDecoder().decode(readFileSync(source)));
  } catch (cause) {
    throw wrongCall(`${flag} is not valid JSON: ${(cause as Error).message}.`);
  }
  if (!isRecord(json)) throw wrongCall(`${flag} takes a JSON object, not ${shown(json)}.`);
  return json;
}

async function moduleAt(path: string): Promise<{ panel: unknown; prepanel?: unknown }> {
  if (!existsSync(path)) throw wrongCall(`--panel names a module, but there is no file "${path}".`);
  const module: Options = await import(pathToFileURL(path).href).catch((cause: unknown) => {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new TrellisError("bad-option", `The module "${path}" could not be loaded: ${reason}`, { cause });
  });
  const panel = [module.default, module.panel].find((each) => typeof each === "function");
  if (!panel) throw wrongCall(`The module "${path}" must export a panel function, as its default or as "panel".`);
  return { panel, prepanel: module.prepanel };
}
