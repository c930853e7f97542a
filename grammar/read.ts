import { EOF, Lexer, type IToken } from "chevrotain";
import { checkLength, checkParentheses, checkTree } from "./checks.ts";
import { aboutCharacter, aboutToken } from "./complaints.ts";
import { errorIn } from "./excerpt.ts";
import { spanOf } from "./leaves.ts";
import { FormulaParser } from "./parser.ts";
import { createTokens } from "./tokens.ts";
import type { FormulaTree, Node } from "./tree.ts";

interface Reader {
  readonly lexer: Lexer;
  readonly parser: FormulaParser;
}

/** Built on first use, so that importing the package costs nothing. It keeps nothing between formulas. */
let reader: Reader | undefined;

export function readFormula(source: string): FormulaTree {
  const tree = read(source, "formula") as FormulaTree;
  if (tree.left) checkTree(source, tree.left);
  checkTree(source, tree.right);
  return tree;
}

export function readExpression(source: string): Node {
  const tree = read(source, "expression") as Node;
  checkTree(source, tree);
  return tree;
}

function read(source: string, rule: "formula" | "expression"): FormulaTree | Node {
  checkLength(source);
  const { lexer, parser } = (reader ??= createReader());
  const tokens = tokenize(source, lexer);
  checkParentheses(source, tokens);
  parser.input = tokens;
  const tree = parser[rule]();
  if (parser.errors.length === 0) return tree;
  const { token } = parser.errors[0];
  const found = token.tokenType === EOF ? undefined : token;
  const span = found ? spanOf(found) : { start: source.length, end: source.length };
  throw errorIn(source, span, "syntax", aboutToken(found, tokens, rule === "formula"));
}

function tokenize(source: string, lexer: Lexer): IToken[] {
  const { tokens, errors } = lexer.tokenize(source);
  if (errors.length === 0) return tokens;
  const start = errors[0].offset;
  const character = String.fromCodePoint(source.codePointAt(start)!);
  throw errorIn(source, { start, end: start + character.length }, "syntax", aboutCharacter(character));
}

function createReader(): Reader {
  const tokens = createTokens();
  // Safe mode leaves out an index of first characters, which takes longer to build than a formula does to read.
  const lexer = new Lexer(Object.values(tokens), {
    positionTracking: "onlyOffset",
    recoveryEnabled: false,
    safeMode: true,
    skipValidations: true,
  });
  return { lexer, parser: new FormulaParser(tokens) };
}
