// The formula language: text in, syntax tree out. The grammar is set out in formula.ebnf.
export { errorIn } from "./excerpt.ts";
export { readExpression, readFormula } from "./read.ts";
export type * from "./tree.ts";
