import { boolean, number, string, type Check } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { shown } from "../base/wording.ts";
import type { Column } from "../data/column.ts";
import { lengthOf, valuesOf } from "../data/columns.ts";
import { matchArguments, refuse, type Argument, type Matched } from "./arguments.ts";
import { numbersOf, type Operand } from "./operand.ts";
import { errorAt, type Expression } from "./parse.ts";
import type { Scope } from "./scope.ts";

/** A function of the formula language. */
export interface Builtin {
  /** R's names, in R's order. "..." takes any number of arguments. */
  readonly parameters: readonly string[];
  /** Whether it reduces a column to a constant. */
  readonly summarizes?: boolean;
  run(call: Call): Column;
}

export type Builtins = Readonly<Record<string, Builtin>>;

/** A call, before the function is looked up. */
export interface Invocation {
  readonly name: string;
  /** Where the name is written. */
  readonly callee: Expression;
  /** The whole call. */
  readonly expression: Expression;
  readonly args: readonly Argument[];
  readonly scope: Scope;
  /** Evaluates part of an argument. */
  readonly evaluate: (expression: Expression) => Operand;
}

/** What a built-in sees of its call. Each reader checks an argument, and points at it if it is wrong. */
export class Call {
  readonly name: string;
  readonly expression: Expression;
  readonly scope: Scope;
  readonly evaluate: Invocation["evaluate"];
  /** Calls another function, for built-ins that take one as an argument. */
  readonly invoke: (invocation: Invocation) => Column;
  private readonly parameters: readonly string[];
  private readonly matched: Matched;

  constructor(
    { name, expression, args, scope, evaluate }: Invocation,
    parameters: readonly string[],
    invoke: Call["invoke"],
  ) {
    this.name = name;
    this.expression = expression;
    this.scope = scope;
    this.evaluate = evaluate;
    this.invoke = invoke;
    this.parameters = parameters;
    this.matched = matchArguments(name, parameters, args);
  }

  /** The argument, not yet evaluated. `NULL` is the same as leaving it out. */
  argument(parameter: string): Argument | undefined {
    const argument = this.matched.named.get(parameter);
    const node = argument?.expression.node;
    return node?.type === "literal" && node.value === undefined ? undefined : argument;
  }

  has(parameter: string): boolean {
    return this.argument(parameter) !== undefined;
  }

  operand(parameter: string): Operand {
    const argument = this.argument(parameter) ?? this.fail(parameter, `${this.name} needs its argument ${parameter}.`);
    return { column: argument.value(), expression: argument.expression };
  }

  column(parameter: string): Column {
    return this.operand(parameter).column;
  }

  optional(parameter: string): Column | undefined {
    return this.argument(parameter)?.value();
  }

  numbers(parameter: string): Float64Array {
    return numbersOf(this.operand(parameter));
  }

  /** One value that passes `check`. Without a `fallback`, the argument is required. */
  single<T>(parameter: string, check: Check, fallback?: T): T {
    if (fallback !== undefined && !this.has(parameter)) return fallback;
    const column = this.column(parameter);
    const values = valuesOf(column);
    if (lengthOf(column) === 1 && check.fits(values[0])) return values[0] as T;
    const takes = check === boolean ? "TRUE or FALSE" : check.takes;
    this.fail(
      parameter,
      `${this.name}'s ${parameter} takes ${takes}, not ${shown(values.length === 1 ? values[0] : values)}.`,
    );
  }

  number(parameter: string, fallback?: number, check: Check = number): number {
    return this.single(parameter, check, fallback);
  }

  string(parameter: string, fallback: string, check: Check = string): string {
    return this.single(parameter, check, fallback);
  }

  flag(parameter: string, fallback: boolean): boolean {
    return this.single(parameter, boolean, fallback);
  }

  /** The arguments that "..." took, to pass on. */
  rest(): readonly Argument[] {
    return this.matched.rest;
  }

  /** The values that "..." took: at least one, and none with a name, which would be a misspelt parameter. */
  operands(): Operand[] {
    if (this.rest().length === 0) this.fail("", `${this.name} needs at least one value.`);
    return this.rest().map((argument) => {
      if (argument.name) refuse(argument, this.name, this.parameters);
      return { column: argument.value(), expression: argument.expression };
    });
  }

  fail(parameter: string, message: string): never {
    throw errorAt(this.argument(parameter)?.expression ?? this.expression, "bad-formula", message);
  }

  /** Runs code that knows nothing of formulas, and shows this call in any error from it. */
  located<T>(run: () => T): T {
    try {
      return run();
    } catch (error) {
      if (!(error instanceof TrellisError)) throw error;
      throw errorAt(this.expression, error.code === "bad-option" ? "bad-formula" : error.code, error.message);
    }
  }
}
