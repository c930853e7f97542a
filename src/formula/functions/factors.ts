import type { Column } from "../../data/column.ts";
import { lengthOf, takeRows } from "../../data/columns.ts";
import { asFactor, makeFactor, type Factor } from "../../data/factor.ts";
import { dropUnusedLevels, pickLevels } from "../../data/levels.ts";
import { order } from "../../stats/sort.ts";
import type { Builtins, Call } from "../call.ts";
import { cross } from "../cross.ts";
import { commonLength, isCategorical, recycled } from "../operand.ts";

export const factorFunctions: Builtins = {
  factor: { parameters: ["x", "levels", "labels"], run: factor },
  "as.factor": { parameters: ["x"], run: factorOf },
  inorder: { parameters: ["x"], run: inorder },
  reorder: { parameters: ["x", "X", "FUN", "...", "decreasing"], run: reorder },
  interaction: { parameters: ["...", "drop", "sep", "lex.order"], run: interaction },
};

function factorOf(call: Call): Factor {
  return asFactor(call.column("x"), call.scope.timeZone);
}

function factor(call: Call): Column {
  const [x, levels, labels] = [call.column("x"), call.optional("levels"), call.optional("labels")];
  return call.located(() => makeFactor(x, { levels, labels }, call.scope.timeZone));
}

function inorder(call: Call): Column {
  const x = factorOf(call);
  const positions = new Set([...new Set(x.codes), ...x.levels.keys()]);
  positions.delete(-1);
  return pickLevels(x, [...positions]);
}

function interaction(call: Call): Column {
  const crossing = { separator: call.string("sep", "."), firstFastest: !call.flag("lex.order", false) };
  const crossed = cross(call.operands(), crossing, call.scope.timeZone);
  return call.flag("drop", false) ? dropUnusedLevels(crossed) : crossed;
}

/** Ties keep their order, and levels with no score come last. */
function reorder(call: Call): Column {
  const x = factorOf(call);
  commonLength([call.operand("x"), call.operand("X")]);
  if (lengthOf(call.column("X")) > x.codes.length) call.fail("x", "reorder's x needs a value for each of X.");
  const by = recycled(call.column("X"), x.codes.length);
  const score = scorer(call);
  const sign = call.flag("decreasing", false) ? -1 : 1;
  const scores = rowsByLevel(x).map((rows) => (rows.length === 0 ? NaN : sign * score(takeRows(by, rows))));
  return pickLevels(x, [...order(scores)]);
}

/** Applies FUN, with any further arguments, to one level's part of X. */
function scorer(call: Call): (part: Column) => number {
  const callee = call.argument("FUN")?.expression;
  const name = callee ? functionName(call) : "mean";
  const warned = new Set<string>();
  function warn(message: string): void {
    if (!warned.has(message)) call.scope.warn(message);
    warned.add(message);
  }
  const site = {
    name,
    callee: callee ?? call.expression,
    expression: call.expression,
    scope: { ...call.scope, warn },
    evaluate: call.evaluate,
  };
  const { expression } = call.operand("X");
  return (part) => {
    const first = { name: null, expression, value: () => part, isConstant: () => false };
    const score = call.invoke({ ...site, args: [first, ...call.rest()] });
    if (isCategorical(score) || score.values.length !== 1)
      call.fail("FUN", `${name} must give one number for each level.`);
    return score.values[0];
  };
}

function functionName(call: Call): string {
  const { node } = call.argument("FUN")!.expression;
  if (node.type === "name") return node.name;
  if (node.type === "literal" && typeof node.value === "string") return node.value;
  return call.fail("FUN", "reorder's FUN takes the name of a function, such as median.");
}

function rowsByLevel({ levels, codes }: Factor): number[][] {
  const rows = levels.map((): number[] => []);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) rows[codes[row]].push(row);
  return rows;
}
