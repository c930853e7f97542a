// The values of tokens.
import type { IToken } from "chevrotain";
import type { LiteralNode, NameNode, Span } from "./tree.ts";

const RESERVED: Readonly<Record<string, LiteralNode["value"]>> = {
  TRUE: true,
  FALSE: false,
  NA: null,
  NULL: undefined,
  Inf: Infinity,
  NaN: NaN,
};

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", b: "\b", f: "\f", v: "\v" };

export function spanOf({ startOffset, image }: IToken): Span {
  return { start: startOffset, end: startOffset + image.length };
}

export function nameOf(token: IToken): NameNode {
  return { type: "name", name: /^["'`]/.test(token.image) ? unquoted(token.image) : token.image, ...spanOf(token) };
}

/** A number, a string, a reserved word or a name. */
export function leafOf(token: IToken): LiteralNode | NameNode {
  const { image, tokenType } = token;
  const literal = (value: LiteralNode["value"]): LiteralNode => ({ type: "literal", value, ...spanOf(token) });
  if (tokenType.name === "Number") return literal(Number(image.replace("L", "")));
  if (tokenType.name === "String") return literal(unquoted(image));
  return Object.hasOwn(RESERVED, image) ? literal(RESERVED[image]) : nameOf(token);
}

/** A backslash that starts no known escape stands for itself. */
function unquoted(image: string): string {
  const escape = /\\(x[\da-fA-F]{1,2}|[uU]\{[\da-fA-F]{1,8}\}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[ntrbfv\\"'`])/g;
  return image.slice(1, -1).replace(escape, (whole, body: string) => {
    if (body.length === 1) return ESCAPES[body] ?? body;
    const code = parseInt(body.slice(1).replace("{", ""), 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
