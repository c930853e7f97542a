// From the command's arguments to what they ask for.
import { parseArgs } from "node:util";
import { nearest } from "../base/wording.ts";
import { type Flag, flagOf, FLAGS, type Target, wrongCall } from "./flags.ts";

export interface Call extends Readonly<Record<Target, Record<string, unknown>>> {
  /** The arguments that are no flags. */
  readonly words: readonly string[];
}

export function parseCall(args: readonly string[]): Call {
  const byFlag = new Map([...FLAGS].map(([option, flag]) => [flagOf(option).slice(2), { option, ...flag }]));
  const options = Object.fromEntries(
    [...byFlag].map(([name, { takes, short }]) => [
      name,
      { type: takes ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  // A strict parse would refuse `--xlim -5,5`, and words its errors for programmers.
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  const call: Call = { words: positionals, command: {}, plot: {}, output: {}, read: {} };
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    const isOff = name.startsWith("no-");
    const flag = byFlag.get(isOff ? name.slice(3) : name);
    if (!flag || (isOff && flag.takes)) {
      throw wrongCall(
        `There is no flag ${rawName}. Did you mean --${nearest(name, byFlag.keys())}? Any option that has no flag goes in --options, as JSON.`,
      );
    }
    const values = call[flag.target];
    const parsed = flag.takes ? valueOf(flag, rawName, value) : switchOf(rawName, value) !== isOff;
    if (flag.option in values && !flag.repeats) throw wrongCall(`${rawName} is given twice.`);
    values[flag.option] = flag.repeats ? [values[flag.option] ?? [], [parsed].flat()].flat() : parsed;
  }
  return call;
}

function valueOf({ takes, parse }: Flag, name: string, value: string | undefined): unknown {
  if (value === undefined || /^(--[a-z]|-o$)/.test(value)) throw wrongCall(`${name} needs a value: ${name} ${takes}.`);
  return parse ? parse(value, name) : value;
}

function switchOf(name: string, value: string = "true"): boolean {
  if (!/^(true|false)$/i.test(value)) throw wrongCall(`${name} takes no value.`);
  return value.toLowerCase() === "true";
}
