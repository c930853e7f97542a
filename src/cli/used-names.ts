// Which columns a plot may use, found before any are read.
import type { Node } from "../../grammar/index.ts";
import { parseExpression, parseFormula } from "../formula/parse.ts";

/** Any string among the options may be an expression or a column's name. One that is neither costs nothing. */
export function usedNames(formula: string, options: object): Set<string> {
  const { left, right, conditions } = parseFormula(formula);
  const terms = [left ?? [], right, conditions].flat();
  return new Set([...terms.flatMap(({ node }) => namesIn(node)), ...stringsIn(options).flatMap(namesInText)]);
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

function namesInText(text: string): string[] {
  try {
    return namesIn(parseExpression(text).node).concat(text);
  } catch {
    return [text];
  }
}

function namesIn(node: Node): string[] {
  switch (node.type) {
    case "literal":
      return typeof node.value === "number" ? [String(node.value)] : [];
    case "name":
      return [node.name];
    case "group":
      return namesIn(node.inner);
    case "prefix":
      return namesIn(node.operand);
    case "chain":
      return [node.first, ...node.links.map(({ operand }) => operand)].flatMap(namesIn);
    case "call":
      return node.args.flatMap(({ value }) => namesIn(value));
  }
}
