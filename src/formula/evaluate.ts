// Evaluates a syntax tree a column at a time. The grammar's limit on nesting bounds the recursion.
import type { CallNode, ChainNode, LiteralNode, Node } from "../../grammar/index.ts";
import { count, nearest } from "../base/wording.ts";
import type { Column } from "../data/column.ts";
import { lengthOf } from "../data/columns.ts";
import type { Argument } from "./arguments.ts";
import { builtinNamed, invoke } from "./invoke.ts";
import { numeric, recycled, type Operand } from "./operand.ts";
import { applyInfix, applyPrefix } from "./operators.ts";
import { errorAt, labelOf, type Expression } from "./parse.ts";
import type { Scope } from "./scope.ts";

export type { Scope, UserFunction, UserFunctions } from "./scope.ts";

/** The value of an expression, of any length. */
export function evaluate(expression: Expression, scope: Scope): Column {
  const { source, node } = expression;
  switch (node.type) {
    case "literal":
      return literal(node, expression);
    case "name":
      return variable(node.name, expression, scope);
    case "group":
      return evaluate({ source, node: node.inner }, scope);
    case "prefix":
      return applyPrefix(node.operator, operand({ source, node: node.operand }, scope));
    case "chain":
      return chain(node, source, scope);
    case "call":
      return call(node, source, scope);
  }
}

/** The value of an expression for each row of the table. */
export function evaluateColumn(expression: Expression, scope: Scope): Column {
  // A whole term that is a number, such as 2020, can only mean the column of that name if there is one.
  const { node } = expression;
  if (node.type === "literal" && typeof node.value === "number" && scope.table.has(labelOf(expression)))
    return scope.table.column(labelOf(expression));
  const column = evaluate(expression, scope);
  const { rowCount } = scope.table;
  const length = lengthOf(column);
  if (length === rowCount || length === 1) return recycled(column, rowCount);
  const message = `${labelOf(expression)} has ${count(length, "value")}, but the data have ${count(rowCount, "row")}.`;
  throw errorAt(expression, "bad-formula", `${message} It needs one for each row, or one in all.`);
}

function operand(expression: Expression, scope: Scope): Operand {
  return { column: evaluate(expression, scope), expression };
}

function literal({ value }: LiteralNode, expression: Expression): Column {
  if (value === undefined) throw errorAt(expression, "bad-formula", "NULL is no value. A missing one is written NA.");
  if (typeof value === "string") return { kind: "text", values: [value] };
  return typeof value === "number" ? numeric(value) : numeric(Number(value ?? NaN), "boolean");
}

function variable(name: string, expression: Expression, { table }: Scope): Column {
  if (table.has(name)) return table.column(name);
  if (name === "pi") return numeric(Math.PI);
  throw errorAt(expression, "unknown-column", `The data have no column "${name}".${adviceOn(name, table.names)}`);
}

function adviceOn(name: string, columns: readonly string[]): string {
  const guess = nearest(name, columns);
  const advice = guess === undefined ? "" : ` Did you mean "${guess}"?`;
  if (/^(true|false|T|F|null|undefined)$/.test(name)) return `${advice} The constants are written TRUE, FALSE and NA.`;
  const isPlain = guess === undefined || /^[\p{L}._][\p{L}\p{M}\p{N}._]*$/u.test(guess);
  return isPlain ? advice : `${advice} Such a name goes in backticks: \`${guess}\`.`;
}

function chain(node: ChainNode, source: string, scope: Scope): Column {
  let left = operand({ source, node: node.first }, scope);
  for (const link of node.links) {
    const right = operand({ source, node: link.operand }, scope);
    // Messages need only the span of the chain so far.
    const expression = { source, node: { ...node, end: link.operand.end } };
    left = { column: applyInfix(link.operator, left, right, expression, scope), expression };
  }
  return left.column;
}

function call(node: CallNode, source: string, scope: Scope): Column {
  const args = node.args.map(({ name, value }): Argument => {
    const expression = { source, node: name ? spelledOut(value, scope) : value };
    let column: Column | undefined;
    return {
      name,
      expression,
      value: () => (column ??= evaluate(expression, scope)),
      isConstant: () => isConstant(value, scope),
    };
  });
  const { callee } = node;
  return invoke({
    name: callee.name,
    callee: { source, node: callee },
    expression: { source, node },
    args,
    scope,
    evaluate: (part) => operand(part, scope),
  });
}

/** R's `T` and `F` serve in `na.rm = T`. Elsewhere they are more likely a column that the data lack. */
function spelledOut(node: Node, { table }: Scope): Node {
  if (node.type !== "name" || !/^[TF]$/.test(node.name) || table.has(node.name)) return node;
  return { type: "literal", value: node.name === "T", start: node.start, end: node.end };
}

/** Length alone cannot tell a constant from a column, when the table has one row. */
function isConstant(node: Node, scope: Scope): boolean {
  const all = (nodes: readonly Node[]): boolean => nodes.every((part) => isConstant(part, scope));
  switch (node.type) {
    case "literal":
      return true;
    case "name":
      return !scope.table.has(node.name);
    case "group":
      return all([node.inner]);
    case "prefix":
      return all([node.operand]);
    case "chain":
      return all([node.first, ...node.links.map((link) => link.operand)]);
    case "call":
      return (
        scope.table.rowCount > 1 ||
        builtinNamed(node.callee.name, scope)?.summarizes ||
        all(node.args.map(({ value }) => value))
      );
  }
}
