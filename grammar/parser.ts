import { EmbeddedActionsParser, type IToken, type ParserMethod } from "chevrotain";
import { leafOf, nameOf, spanOf } from "./leaves.ts";
import { assemble, type Piece } from "./precedence.ts";
import type { Tokens } from "./tokens.ts";
import type { ArgumentNode, FormulaTree, InfixOperator, Node, PrefixOperator } from "./tree.ts";

type Rule<T> = ParserMethod<[], T>;

/**
 * The rules of formula.ebnf. An expression is read as a flat run, and given its shape by a table of precedence:
 * a rule for each level would cost ten times the stack for every parenthesis.
 */
export class FormulaParser extends EmbeddedActionsParser {
  private readonly tokens: Tokens;

  /** Checking the grammar slows the start, so only the tests ask for it. */
  constructor(tokens: Tokens, validate: boolean = false) {
    super(Object.values(tokens), { skipValidations: !validate, maxLookahead: 2 });
    this.tokens = tokens;
    this.performSelfAnalysis();
  }

  readonly formula: Rule<FormulaTree> = this.RULE("formula", () => {
    const left = this.OPTION(() => this.SUBRULE(this.expression)) ?? null;
    this.CONSUME(this.tokens.Tilde);
    return { left, right: this.SUBRULE2(this.expression) };
  });

  readonly expression: Rule<Node> = this.RULE("expression", () => {
    const runs = [this.SUBRULE(this.operand)];
    this.MANY(() => {
      const token = this.CONSUME(this.tokens.Infix);
      const operator = (token.image === "**" ? "^" : token.image) as InfixOperator;
      runs.push([{ type: "between", operator, ...spanOf(token) }], this.SUBRULE2(this.operand));
    });
    return this.ACTION(() => assemble(runs.flat()));
  });

  private readonly operand: Rule<Piece[]> = this.RULE("operand", () => {
    const pieces: Piece[] = [];
    this.MANY(() => {
      const token = this.CONSUME(this.tokens.Prefix);
      pieces.push({ type: "before", operator: token.image as PrefixOperator, ...spanOf(token) });
    });
    pieces.push(this.SUBRULE(this.primary));
    return pieces;
  });

  private readonly primary: Rule<Node> = this.RULE("primary", () =>
    this.OR<Node>([
      { ALT: () => this.SUBRULE(this.call) },
      { ALT: () => this.SUBRULE(this.group) },
      { ALT: () => this.SUBRULE(this.leaf) },
    ]),
  );

  private readonly leaf: Rule<Node> = this.RULE("leaf", () => {
    const token = this.OR([{ ALT: () => this.SUBRULE(this.word) }, { ALT: () => this.CONSUME(this.tokens.Number) }]);
    return this.ACTION(() => leafOf(token));
  });

  private readonly group: Rule<Node> = this.RULE("group", (): Node => {
    const { start } = spanOf(this.CONSUME(this.tokens.Open));
    const inner = this.SUBRULE(this.expression);
    const { end } = spanOf(this.CONSUME(this.tokens.Close));
    return { type: "group", inner, start, end };
  });

  private readonly call: Rule<Node> = this.RULE("call", (): Node => {
    const name = this.SUBRULE(this.word);
    const args: ArgumentNode[] = [];
    this.CONSUME(this.tokens.Open);
    this.MANY_SEP({ SEP: this.tokens.Comma, DEF: () => args.push(this.SUBRULE(this.argument)) });
    const { end } = spanOf(this.CONSUME(this.tokens.Close));
    return this.ACTION(() => ({ type: "call", callee: nameOf(name), args, start: name.startOffset, end }));
  });

  private readonly argument: Rule<ArgumentNode> = this.RULE("argument", () => {
    const name = this.OPTION(() => {
      const token = this.SUBRULE(this.word);
      this.CONSUME(this.tokens.Equals);
      return token;
    });
    const value = this.SUBRULE(this.expression);
    return this.ACTION(() => ({ name: name ? nameOf(name) : null, value }));
  });

  private readonly word: Rule<IToken> = this.RULE("word", () =>
    this.OR([
      { ALT: () => this.CONSUME(this.tokens.Name) },
      { ALT: () => this.CONSUME(this.tokens.Backticked) },
      { ALT: () => this.CONSUME(this.tokens.String) },
    ]),
  );
}
