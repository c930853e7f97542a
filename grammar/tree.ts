/** A stretch of the source, from `start` up to but not including `end`, in UTF-16 units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type PrefixOperator = "+" | "-" | "!";
export type ArithmeticOperator = "+" | "-" | "*" | "/" | "^" | "%%" | "%/%";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type InfixOperator = ArithmeticOperator | ComparisonOperator | "&" | "|" | ":" | "%in%";

/** `null` is R's `NA`, and `undefined` its `NULL`. */
export interface LiteralNode extends Span {
  readonly type: "literal";
  readonly value: number | string | boolean | null | undefined;
}

export interface NameNode extends Span {
  readonly type: "name";
  readonly name: string;
}

/** Parentheses stay in the tree, since they keep a formula from being split. */
export interface GroupNode extends Span {
  readonly type: "group";
  readonly inner: Node;
}

export interface PrefixNode extends Span {
  readonly type: "prefix";
  readonly operator: PrefixOperator;
  readonly operand: Node;
}

/** Operators of one precedence, applied from the left. It is a list, so that a long sum is not a deep tree. */
export interface ChainNode extends Span {
  readonly type: "chain";
  readonly first: Node;
  readonly links: readonly Link[];
}

/** An operator and its right operand. The span is the operator's. */
export interface Link extends Span {
  readonly operator: InfixOperator;
  readonly operand: Node;
}

export interface CallNode extends Span {
  readonly type: "call";
  readonly callee: NameNode;
  readonly args: readonly ArgumentNode[];
}

export interface ArgumentNode {
  readonly name: NameNode | null;
  readonly value: Node;
}

export type Node = LiteralNode | NameNode | GroupNode | PrefixNode | ChainNode | CallNode;

/** The two sides of `~`. As in R, a conditioning `|` is still an operator of the right side. */
export interface FormulaTree {
  readonly left: Node | null;
  readonly right: Node;
}
