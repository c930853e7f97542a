// What to say about text that does not parse.
import type { IToken } from "chevrotain";
import { shown } from "../src/base/wording.ts";

const QUOTE_NAMES = "A column name with spaces or symbols goes in backticks, as in `leaf area (cm)`.";

const REPLACEMENTS: Readonly<Record<string, string>> = {
  "&&": "&",
  "||": "|",
  "===": "==",
  "!==": "!=",
  "<>": "!=",
  "=>": ">=",
  "=<": "<=",
};

/** For a character that starts no token. */
export function aboutCharacter(character: string): string {
  if (`"'\``.includes(character)) return `This ${character} is never closed.`;
  if (character === "%") return `The operators with a % are %%, %/% and %in%. ${QUOTE_NAMES}`;
  if (character === "$") return `Name a column by itself, without its table and a $. ${QUOTE_NAMES}`;
  return `Unexpected ${shown(character)}. ${QUOTE_NAMES}`;
}

/** For the first token that the grammar cannot take. `token` is `undefined` at the end of the text. */
export function aboutToken(token: IToken | undefined, tokens: readonly IToken[], isFormula: boolean): string {
  const tally = (image: string): number => tokens.filter((other) => other.image === image).length;
  if (token === undefined) {
    if (tally("(") > tally(")")) return 'A "(" is never closed.';
    if (isFormula && tally("~") === 0) return 'A formula needs a "~", as in "y ~ x | g" or "~ x".';
    const last = tokens.at(-1);
    return last ? `A name or a value must follow ${shown(last.image)}.` : "The expression is empty.";
  }
  const { image, tokenType } = token;
  if (tokenType.name === "Foreign") return `Write ${REPLACEMENTS[image]} in place of ${image}.`;
  if (image === "=") return 'Unexpected "=". To compare values, write ==.';
  if (image === "~" && !isFormula) return 'An expression is needed here, not a formula: leave out the "~".';
  if (image === "~" && tally("~") > 1) return 'A formula has only one "~".';
  if (image === ")" && tally(")") > tally("(")) return 'This ")" closes nothing.';
  if (["Name", "Number", "Backticked", "String", "Open"].includes(tokenType.name)) {
    return `An operator is missing before ${shown(image)}. ${QUOTE_NAMES}`;
  }
  return `Unexpected ${shown(image)}.`;
}
