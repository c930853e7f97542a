// Edits to a library's code, on TypeScript's syntax tree.
import ts from "typescript";

const parse = (code) => ts.createSourceFile("library.js", code, ts.ScriptTarget.Latest, true);

/**
 * Replaces each expression that is a key of `assume` by its value, and removes each statement, method or property
 * that starts with a match of one of `omit`. A rule that finds nothing is an error, since the library has changed.
 */
export function applyRules(code, { assume, omit }) {
  const unused = new Set([...Object.keys(assume), ...omit]);
  const edited = edit(parse(code), (node) => {
    const text = node.getText();
    if (ts.isExpression(node) && node !== node.parent.name && Object.hasOwn(assume, text)) {
      unused.delete(text);
      return ts.factory.createIdentifier(assume[text]);
    }
    const isPart = ts.isStatement(node) || ts.isObjectLiteralElement(node);
    const rule = isPart && omit.find((pattern) => text.search(pattern) === 0);
    unused.delete(rule);
    return rule ? undefined : node;
  });
  if (unused.size > 0) throw new Error(`These rules for trimming a library match nothing: ${[...unused].join(", ")}`);
  return edit(parse(edited), takeKnownBranch);
}

function takeKnownBranch(node) {
  if (!ts.isIfStatement(node)) return node;
  const truth = truthOf(node.expression);
  if (truth === undefined) return node;
  return (truth ? node.thenStatement : node.elseStatement) ?? ts.factory.createBlock([]);
}

function truthOf(condition) {
  if (condition.operatorToken?.kind === ts.SyntaxKind.AmpersandAmpersandToken)
    return truthOf(condition.left) === false ? false : undefined;
  return new Map([
    ["true", true],
    ["false", false],
  ]).get(condition.getText());
}

/**
 * Removes the declarations whose names neither the remaining code nor `usedNames` mentions. Unlike a bundler, it also
 * removes methods and inner functions, and takes every initializer to be free of side effects.
 */
export function dropUnreached(code, usedNames) {
  const file = parse(code);
  const mentioned = new Set(usedNames);
  const waiting = new Map();
  const mention = (name) => {
    const declarations = waiting.get(name) ?? [];
    mentioned.add(name);
    waiting.delete(name);
    declarations.forEach(visit);
  };
  const visit = (node) => {
    const name = declaredName(node);
    if (name && !mentioned.has(name)) waiting.set(name, [...(waiting.get(name) ?? []), node]);
    else if (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) mention(node.text);
    else ts.forEachChild(node, visit);
  };
  visit(file);

  const unreached = new Set([...waiting.values()].flat());
  const isEmptied = (node) => ts.isVariableStatement(node) && node.declarationList.declarations.every(isDead);
  const isDead = (node) => unreached.has(node) || isEmptied(node);
  return edit(file, (node) => (isDead(node) ? undefined : node));
}

function declaredName(node) {
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isMethodDeclaration(node))
    return node.name.text;
  if (ts.isVariableDeclaration(node) && ts.isVariableStatement(node.parent.parent)) return node.name.text;
  // At the top level, `name.key = value` and d3's `define(name, …)` belong to the declaration of `name`.
  if (ts.isExpressionStatement(node) && ts.isSourceFile(node.parent))
    return /^\w+(?=\.\w+ = )|(?<=^define\()\w+/.exec(node.getText())?.[0];
  return undefined;
}

/** `change` returns the node itself to keep it, another in its place, or `undefined` to remove it. */
function edit(file, change) {
  const transformer = (context) => {
    const visit = (node) => {
      const changed = change(node);
      if (changed === node) return ts.visitEachChild(node, visit, context);
      // A part of the node, put in its place, has yet to be edited.
      return changed?.parent ? visit(changed) : changed;
    };
    return (root) => ts.visitEachChild(root, visit, context);
  };
  return ts.createPrinter({ removeComments: true }).printFile(ts.transform(file, [transformer]).transformed[0]);
}
