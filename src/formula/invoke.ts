// Finds a function by name, the user's before the built-in ones, and calls it.
import { errorIn } from "../../grammar/index.ts";
import { didYouMean, shown } from "../base/wording.ts";
import type { Column } from "../data/column.ts";
import { toColumn, valuesOf } from "../data/columns.ts";
import type { Argument } from "./arguments.ts";
import { Call, type Builtin, type Invocation } from "./call.ts";
import { builtins } from "./functions/index.ts";
import { errorAt } from "./parse.ts";
import type { Scope } from "./scope.ts";

export function invoke(invocation: Invocation): Column {
  const { name, callee, scope } = invocation;
  const builtin = builtinNamed(name, scope);
  if (builtin) return builtin.run(new Call(invocation, builtin.parameters, invoke));
  if (Object.hasOwn(scope.functions, name)) return invokeUserFunction(invocation);
  const guess = didYouMean(name, [...Object.keys(scope.functions), ...Object.keys(builtins)]);
  const spaced = scope.table.names.find((column) => column.replace(/\s/g, "").startsWith(`${name}(`));
  const remedy = spaced
    ? ` To name the column, put it in backticks: \`${spaced}\`.`
    : `${guess} The functions option adds your own.`;
  throw errorAt(callee, "unknown-function", `There is no function "${name}".${remedy}`);
}

export function builtinNamed(name: string, { functions }: Scope): Builtin | undefined {
  return Object.hasOwn(builtins, name) && !Object.hasOwn(functions, name) ? builtins[name] : undefined;
}

function invokeUserFunction({ name, expression, args, scope }: Invocation): Column {
  const run = scope.functions[name] as (...values: unknown[]) => unknown;
  const values = args.filter((argument) => !argument.name).map(plainValue);
  const named = args.flatMap((argument) => (argument.name ? [[argument.name.name, plainValue(argument)]] : []));
  if (named.length > 0) values.push(Object.fromEntries(named));
  try {
    return resultOf(run(...values));
  } catch (cause) {
    const message = `The function ${name} failed: ${cause instanceof Error ? cause.message : shown(cause)}`;
    throw errorIn(expression.source, expression.node, "callback", message, { cause });
  }
}

function plainValue(argument: Argument): unknown {
  const values = valuesOf(argument.value());
  return values.length === 1 && argument.isConstant() ? values[0] : values;
}

function resultOf(result: unknown): Column {
  if (result === undefined) throw new Error("It returned nothing. Return a column or one value.");
  if (result instanceof Promise) throw new Error("It returned a promise. Return a column or one value.");
  const isSingle = typeof result !== "object" || result === null || result instanceof Date;
  return toColumn(isSingle ? [result] : result, "Its result");
}
