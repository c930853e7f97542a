import { expect, test } from "vitest";
import { labelOf, parseExpression, parseFormula, subjectOf, termsOf } from "../../src/formula/parse.ts";
import { failure } from "./scope.ts";

const terms = (source: string, ...operators: string[]) => termsOf(parseExpression(source), operators).map(labelOf);

test("a formula has a left side, a right side and conditions", () => {
  const { left, right, conditions } = parseFormula("log(y) ~ x | a * b + cut(c, 2)");
  expect([left!, right, ...conditions].map(labelOf)).toEqual(["log(y)", "x", "a", "b", "cut(c, 2)"]);
});

test("the left side and the conditions may be left out", () => {
  expect(parseFormula("~ x")).toMatchObject({ left: null, conditions: [] });
});

test("a comparison is one condition", () => {
  expect(parseFormula("y ~ x | a > 1 & b").conditions.map(labelOf)).toEqual(["a > 1 & b"]);
});

test.each(["y ~ x | a | b", "y | g ~ x", 5, undefined])("%s has the wrong shape", (source) => {
  expect(failure(() => parseFormula(source as string)).code).toBe("bad-formula");
});

test("parentheses and I() keep a sum whole", () => {
  expect(terms("(a + b) + I(c + d) + e", "+")).toEqual(["(a + b)", "I(c + d)", "e"]);
});

test("only operators that are applied last split terms", () => {
  expect(terms("a - b + c * d", "+")).toEqual(["a - b", "c * d"]);
  expect(terms("a + b - c", "+")).toEqual(["a + b - c"]);
  expect(terms("a + b * c", "*")).toEqual(["a + b * c"]);
});

test("a label drops backticks and stray space, but leaves strings alone", () => {
  expect(labelOf(parseExpression(" `mass  [g]` "))).toBe("mass  [g]");
  expect(labelOf(parseExpression("paste( `a b` ,\n   '  `x` ' )"))).toBe("paste(a b, '  `x` ')");
});

test.each([
  ["factor(cyl)", "cyl"],
  ["equal.count(number = 4, depth)", "depth"],
  ["cut(breaks = 3, x = log(hp))", "log(hp)"],
  ["reorder(factor(site), yield)", "site"],
  ["interaction(a, b)", "interaction(a, b)"],
  ["factor()", "factor()"],
])("the subject of %s is %s", (source, subject) => {
  expect(subjectOf(parseExpression(source))).toBe(subject);
});
