import { errorIn, readExpression, readFormula, type Node } from "../../grammar/index.ts";
import { TrellisError, type ErrorCode } from "../base/error.ts";
import { shown } from "../base/wording.ts";

/** A piece of a formula, with the whole text that it came from. */
export interface Expression {
  readonly source: string;
  readonly node: Node;
}

/** `left ~ right | conditions`. */
export interface Formula {
  readonly source: string;
  readonly left: Expression | null;
  readonly right: Expression;
  /** Split at top-level `*` and `+`. */
  readonly conditions: readonly Expression[];
}

/** Functions that only group or order their first argument, which is therefore what a strip or key should name. */
const GROUPINGS: readonly string[] = ["factor", "as.factor", "equal.count", "shingle", "cut", "reorder", "inorder"];

export function parseFormula(source: string): Formula {
  checkSource(source, 'A formula is a string such as "y ~ x | g"');
  const tree = readFormula(source);
  const left = tree.left && { source, node: tree.left };
  const [right, given, extra] = termsOf({ source, node: tree.right }, ["|"]);
  if (extra) {
    throw errorAt(
      extra,
      "bad-formula",
      'A formula has only one "|". Join conditioning variables with *, as in y ~ x | a * b.',
    );
  }
  if (left && termsOf(left, ["|"]).length > 1) {
    throw errorAt(left, "bad-formula", "Conditioning variables come last, as in y ~ x | g.");
  }
  return { source, left, right, conditions: given ? termsOf(given, ["*", "+"]) : [] };
}

export function parseExpression(source: string): Expression {
  checkSource(source, 'An expression is a string such as "height > 70"');
  return { source, node: readExpression(source) };
}

function checkSource(source: unknown, expected: string): void {
  if (typeof source !== "string") throw new TrellisError("bad-formula", `${expected}, not ${shown(source)}.`);
}

/** Splits at those of `operators` that are applied last: `a - b + c` gives `a - b` and `c`, and `a + b - c` stays whole. */
export function termsOf(expression: Expression, operators: readonly string[]): Expression[] {
  const { source, node } = expression;
  if (node.type !== "chain") return [expression];
  const kept = node.links.findLastIndex(({ operator }) => !operators.includes(operator)) + 1;
  if (kept === node.links.length) return [expression];
  const head =
    kept === 0 ? node.first : { ...node, links: node.links.slice(0, kept), end: node.links[kept - 1].operand.end };
  const terms = [head, ...node.links.slice(kept).map(({ operand }) => operand)];
  return terms.flatMap((term) => termsOf({ source, node: term }, operators));
}

/** The title of an axis: a name without its backticks, or else the text as written, on one line. */
export function labelOf({ source, node }: Expression): string {
  if (node.type === "name") return node.name;
  const quotedOrSpace = /(["'`])((?:\\[^]|(?!\1)[^\\])*)\1|(?<=\()\s+|\s+(?=[,)])|(\s+)/g;
  return source
    .slice(node.start, node.end)
    .replace(quotedOrSpace, (text, quote?: string, body?: string, gap?: string) => {
      if (quote) return quote === "`" ? body! : text;
      return gap ? " " : "";
    });
}

/** The name that a strip or key shows: `cyl` for `factor(cyl)`. */
export function subjectOf(expression: Expression): string {
  const { source, node } = expression;
  if (node.type === "group") return subjectOf({ source, node: node.inner });
  if (node.type !== "call" || !GROUPINGS.includes(node.callee.name)) return labelOf(expression);
  const first = node.args.find(({ name }) => name?.name === "x") ?? node.args.find(({ name }) => name === null);
  return first ? subjectOf({ source, node: first.value }) : labelOf(expression);
}

/** An error that shows the formula, with carets under the expression. */
export function errorAt({ source, node }: Expression, code: ErrorCode, message: string): TrellisError {
  return errorIn(source, node, code, message);
}
