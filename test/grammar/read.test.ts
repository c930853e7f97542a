import { Lexer } from "chevrotain";
import { expect, test } from "vitest";
import { readExpression, readFormula, type Node } from "../../grammar/index.ts";
import { FormulaParser } from "../../grammar/parser.ts";
import { createTokens } from "../../grammar/tokens.ts";
import { seededRandom } from "../../src/stats/random.ts";
import { failure } from "../formula/scope.ts";

/** The tree, with every operation in brackets. */
function shape(node: Node): string {
  switch (node.type) {
    case "literal":
      return String(node.value);
    case "name":
      return node.name;
    case "group":
      return shape(node.inner);
    case "prefix":
      return `[${node.operator}${shape(node.operand)}]`;
    case "chain":
      return node.links.reduce((left, link) => `[${left} ${link.operator} ${shape(link.operand)}]`, shape(node.first));
    case "call":
      return `${node.callee.name}(${node.args.map(({ name, value }) => (name ? `${name.name}=` : "") + shape(value))})`;
  }
}

test("the tokens and the rules pass chevrotain's own checks", () => {
  const tokens = createTokens();
  expect(new Lexer(Object.values(tokens), { positionTracking: "onlyOffset" }).lexerDefinitionErrors).toEqual([]);
  expect(() => new FormulaParser(tokens, true)).not.toThrow();
});

test.each([
  ["-2^2", "[-[2 ^ 2]]"],
  ["2^-1*3", "[[2 ^ [-1]] * 3]"],
  ["a^b**c", "[a ^ [b ^ c]]"],
  ["-a:b", "[[-a] : b]"],
  ["a*b:c%in%d", "[a * [[b : c] %in% d]]"],
  ["a-b+c", "[[a - b] + c]"],
  ["!a == b & c", "[[![a == b]] & c]"],
  ["a | b & c", "[a | [b & c]]"],
  ["a<-1", "[a < [-1]]"],
  ["f(a == 1, b = 2, `c d` = g())", "f([a == 1],b=2,c d=g())"],
])("%s is read as %s", (source, expected) => {
  expect(shape(readExpression(source))).toBe(expected);
});

test.each([
  ["1e-3", 0.001],
  ["5L", 5],
  [".5", 0.5],
  ["2.", 2],
  ["0xFF", 255],
  ["NA", null],
  [String.raw`"a\"b\n\\"`, 'a"b\n\\'],
  [String.raw`'\u00e9\U{1F600}\x41\''`, "é😀A'"],
])("%s is a value", (source, value) => {
  expect(readExpression(source)).toEqual({ type: "literal", value, start: 0, end: source.length });
});

test.each(["voice.part", ".x", "_id", "größe", "身長", "ऊँचाई", "𝑥2", "TRUEST", "constructor"])(
  "%s is a name",
  (name) => {
    expect(readExpression(name)).toMatchObject({ type: "name", name });
  },
);

test("backticks quote any name", () => {
  expect(readExpression("`a ~ \\`b`")).toMatchObject({ type: "name", name: "a ~ `b" });
});

test.each([
  ["", /needs a "~"/],
  ["y x", /operator is missing.*backticks/],
  ["y ~", /must follow "~"/],
  ["y ~ x |", /must follow "\|"/],
  ["y ~ x ~ z", /only one/],
  ["y ~ log(x", /never closed/],
  ["y ~ x)", /closes nothing/],
  ["y ~ 'x", /never closed/],
  ["y ~ f(x,)", /Unexpected "\)"/],
  ["y ~ a && b", /Write & in place of &&/],
  ["y ~ x | a = 1", /write ==/],
  ["y ~ 1 < x < 3", /do not chain/],
  ["y ~ d$x", /without its table/],
  ["y ~ x %o% z", /%in%/],
])("%j is a syntax error that says why", (source, message) => {
  expect(failure(() => readFormula(source))).toMatchObject({ code: "syntax", message: expect.stringMatching(message) });
});

test("the caret stands under the place, past wide letters and line breaks", () => {
  expect(failure(() => readFormula("身長 ~\nx * * g")).message).toBe(
    'Unexpected "*".\n\n  身長 ~ x * * g\n             ^',
  );
});

test("a long formula is shown only around the place", () => {
  expect(failure(() => readExpression(`${"a + ".repeat(900)}) ${"+ a".repeat(900)}`)).message.length).toBeLessThan(300);
});

test("10,000 characters are read, and one more is refused", () => {
  expect(readExpression("a".repeat(10_000)).type).toBe("name");
  expect(failure(() => readExpression("a".repeat(10_001))).code).toBe("limit");
});

test.each([
  ["(", ")"],
  ["f(", ")"],
  ["-", ""],
  ["!", ""],
  ["a^", ""],
])("%s nests 100 deep and no deeper", (open, close) => {
  const nested = (depth: number) => readExpression(`${open.repeat(depth)}a${close.repeat(depth)}`);
  expect(nested(100).start).toBe(0);
  for (const depth of [101, 3300]) expect(failure(() => nested(depth)).code).toBe("limit");
});

test("random strings give a tree or a TrellisError with a caret", () => {
  const random = seededRandom(1);
  const pieces = [..."~|()(),,=+-*/^:!<>&%`'\"\\.$ \n\0aaxx1eL😀é\ud800", "%in%", "f(", "NA", "\\u", "0x"];
  let read = 0;
  for (let i = 0; i < 20_000; i++) {
    const source = Array.from({ length: random() * 10 }, () => pieces[Math.floor(random() * pieces.length)]).join("");
    try {
      (i % 2 ? readFormula : readExpression)(source);
      read++;
    } catch (error) {
      expect(String(error), source).toMatch(/^TrellisError: [^]*\^$/);
    }
  }
  expect(read).toBeGreaterThan(100);
});
