import { createToken, Lexer, type TokenType } from "chevrotain";

type TokenName =
  | "Space"
  | "Prefix"
  | "Infix"
  | "Number"
  | "String"
  | "Name"
  | "Backticked"
  | "Foreign"
  | "Operator"
  | "Sign"
  | "Not"
  | "Equals"
  | "Tilde"
  | "Comma"
  | "Open"
  | "Close";

export type Tokens = Readonly<Record<TokenName, TokenType>>;

/** The tokens, in the order in which the lexer tries them. */
export function createTokens(): Tokens {
  const token = (name: TokenName, pattern: RegExp, ...categories: TokenType[]): TokenType =>
    createToken({ name, pattern, categories });
  const Prefix = token("Prefix", Lexer.NA);
  const Infix = token("Infix", Lexer.NA);
  return {
    Prefix,
    Infix,
    Space: createToken({ name: "Space", pattern: /\s+/, group: Lexer.SKIPPED }),
    Number: token("Number", /(?:0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)L?/),
    String: token("String", /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/),
    Name: unicodeToken("Name", /[\p{L}._][\p{L}\p{M}\p{N}._]*/uy),
    Backticked: token("Backticked", /`(?:[^`\\]|\\[^])*`/),
    // No rule takes these. They are tokens so that an error can say what to write in their place.
    Foreign: token("Foreign", /&&|\|\||===|!==|<>|=>|=</),
    Operator: token("Operator", /%%|%\/%|%in%|\*\*|[=!<>]=|[*/^:<>&|]/, Infix),
    Sign: token("Sign", /[+-]/, Prefix, Infix),
    Not: token("Not", /!/, Prefix),
    Equals: token("Equals", /=/),
    Tilde: token("Tilde", /~/),
    Comma: token("Comma", /,/),
    Open: token("Open", /\(/),
    Close: token("Close", /\)/),
  };
}

/** Chevrotain drops the `u` flag from the patterns that it compiles, so these are matched by hand. */
function unicodeToken(name: TokenName, sticky: RegExp): TokenType {
  function pattern(text: string, offset: number): RegExpExecArray | null {
    sticky.lastIndex = offset;
    return sticky.exec(text);
  }
  return createToken({ name, pattern, line_breaks: false });
}
