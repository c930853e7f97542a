// The rules that the parser leaves out. The limits keep every later walk of the tree within the stack.
import type { IToken } from "chevrotain";
import { count } from "../src/base/wording.ts";
import { errorIn } from "./excerpt.ts";
import { spanOf } from "./leaves.ts";
import { COMPARISON_LEVEL, INFIX_LEVELS } from "./precedence.ts";
import type { Node, Span } from "./tree.ts";

const MOST_CHARACTERS = 10_000;
const MOST_LEVELS = 100;
const REMEDY = "Work out part of it beforehand, as a column of the data.";

export function checkLength(source: string): void {
  if (source.length <= MOST_CHARACTERS) return;
  const message = `A formula may have ${count(MOST_CHARACTERS, "character")}, and this has ${count(source.length, "character")}.`;
  throw errorIn(source, { start: MOST_CHARACTERS, end: source.length }, "limit", `${message} ${REMEDY}`);
}

/** Runs before the parser, which recurses at each parenthesis. */
export function checkParentheses(source: string, tokens: readonly IToken[]): void {
  let depth = 0;
  for (const token of tokens) {
    if (token.image === "(") checkDepth(source, spanOf(token), ++depth);
    else if (token.image === ")") depth--;
  }
}

/** Parentheses, calls, signs and powers each nest one level deeper. Comparisons do not chain. */
export function checkTree(source: string, node: Node, depth: number = 0): void {
  checkDepth(source, node, depth);
  if (node.type === "group") checkTree(source, node.inner, depth + 1);
  if (node.type === "prefix") checkTree(source, node.operand, depth + 1);
  if (node.type === "call") for (const { value } of node.args) checkTree(source, value, depth + 1);
  if (node.type !== "chain") return;
  if (node.links.length > 1 && INFIX_LEVELS[node.links[0].operator] === COMPARISON_LEVEL) {
    throw errorIn(source, node.links[1], "syntax", "Comparisons do not chain. Join them with &, as in 1 < x & x < 5.");
  }
  checkTree(source, node.first, depth);
  for (const { operator, operand } of node.links) checkTree(source, operand, operator === "^" ? depth + 1 : depth);
}

function checkDepth(source: string, span: Span, depth: number): void {
  if (depth <= MOST_LEVELS) return;
  throw errorIn(
    source,
    span,
    "limit",
    `A formula may have ${MOST_LEVELS} levels of nesting, and this has more. ${REMEDY}`,
  );
}
