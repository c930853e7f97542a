// R's operator precedence, applied by Dijkstra's shunting yard, which needs no recursion.
import type { InfixOperator, Link, Node, PrefixOperator, Span } from "./tree.ts";

export const COMPARISON_LEVEL = 4;
const PREFIX_LEVELS: Readonly<Record<PrefixOperator, number>> = { "!": 3, "+": 9, "-": 9 };

// prettier-ignore
export const INFIX_LEVELS: Readonly<Record<InfixOperator, number>> = {
  "|": 1,
  "&": 2,
  "==": 4, "!=": 4, "<": 4, "<=": 4, ">": 4, ">=": 4,
  "+": 5, "-": 5,
  "*": 6, "/": 6,
  "%%": 7, "%/%": 7, "%in%": 7,
  ":": 8,
  "^": 10,
};

/** One piece of an expression, as written. */
export type Piece = Node | Operator;

type Operator =
  | (Span & { readonly type: "before"; readonly operator: PrefixOperator })
  | (Span & { readonly type: "between"; readonly operator: InfixOperator });

/** The tree of a well-formed run of operands and operators. */
export function assemble(pieces: readonly Piece[]): Node {
  const operands: Node[] = [];
  const waiting: Operator[] = [];
  function applyDownTo(level: number): void {
    while (waiting.length > 0 && levelOf(waiting.at(-1)!) >= level) apply(waiting.pop()!, operands);
  }
  for (const piece of pieces) {
    // Powers group from the right, so one never completes those before it.
    if (piece.type === "between" && piece.operator !== "^") applyDownTo(levelOf(piece));
    if (piece.type === "between" || piece.type === "before") waiting.push(piece);
    else operands.push(piece);
  }
  applyDownTo(0);
  return operands[0];
}

function levelOf({ type, operator }: Operator): number {
  return type === "before" ? PREFIX_LEVELS[operator] : INFIX_LEVELS[operator];
}

function apply({ type, operator, start, end }: Operator, operands: Node[]): void {
  const operand = operands.pop()!;
  if (type === "before") operands.push({ type: "prefix", operator, operand, start, end: operand.end });
  else operands.push(linked(operands.pop()!, { operator, operand, start, end }));
}

function linked(left: Node, link: Link): Node {
  const { end } = link.operand;
  if (left.type !== "chain" || INFIX_LEVELS[left.links[0].operator] !== INFIX_LEVELS[link.operator]) {
    return { type: "chain", first: left, links: [link], start: left.start, end };
  }
  // The chain is still being built, and copying its links each time would be quadratic.
  (left.links as Link[]).push(link);
  return { ...left, end };
}
