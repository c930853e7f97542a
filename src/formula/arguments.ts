// R's matching of arguments to parameters: by name, then by the start of a name, then by position.
import type { NameNode } from "../../grammar/index.ts";
import { didYouMean, listed } from "../base/wording.ts";
import type { Column } from "../data/column.ts";
import { errorAt, type Expression } from "./parse.ts";

/** The parameter that takes any number of arguments. Those after it are matched by their whole name only. */
const REST = "...";

export interface Argument {
  readonly name: NameNode | null;
  readonly expression: Expression;
  /** Evaluated on demand, since an argument may be a function's name. */
  value(): Column;
  /** Whether it stands for one value however many rows there are. */
  isConstant(): boolean;
}

export interface Matched {
  readonly named: ReadonlyMap<string, Argument>;
  readonly rest: readonly Argument[];
}

export function matchArguments(callee: string, parameters: readonly string[], args: readonly Argument[]): Matched {
  const hasRest = parameters.includes(REST);
  const positional = hasRest ? parameters.slice(0, parameters.indexOf(REST)) : parameters;
  const named = new Map<string, Argument>();
  const rest: Argument[] = [];
  const unmatched: Argument[] = [];
  for (const argument of args) {
    const parameter = argument.name && parameterFor(argument.name.name, parameters, positional);
    if (!parameter) unmatched.push(argument);
    else if (!named.has(parameter)) named.set(parameter, argument);
    else throw errorAt(argument.expression, "bad-formula", `${callee} is given ${parameter} twice.`);
  }
  for (const argument of unmatched) {
    const parameter = argument.name ? undefined : positional.find((candidate) => !named.has(candidate));
    if (parameter) named.set(parameter, argument);
    else if (hasRest) rest.push(argument);
    else refuse(argument, callee, parameters);
  }
  return { named, rest };
}

function parameterFor(name: string, parameters: readonly string[], positional: readonly string[]): string | undefined {
  if (name !== REST && parameters.includes(name)) return name;
  const begun = positional.filter((parameter) => parameter.startsWith(name));
  return begun.length === 1 ? begun[0] : undefined;
}

/** Throws for an argument that no parameter takes. */
export function refuse({ name, expression }: Argument, callee: string, parameters: readonly string[]): never {
  const known = parameters.filter((parameter) => parameter !== REST);
  if (!name) throw errorAt(expression, "bad-formula", `${callee} has too many arguments. It takes ${listed(known)}.`);
  const message = `${callee} has no argument "${name.name}".${didYouMean(name.name, known)}`;
  throw errorAt({ ...expression, node: name }, "bad-formula", message);
}
