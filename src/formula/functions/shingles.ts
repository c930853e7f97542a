import type { Column } from "../../data/column.ts";
import { makeEqualCount, makeShingle } from "../../data/shingle.ts";
import type { Builtins, Call } from "../call.ts";
import { commonLength, instantsOf, numbersOf, type Operand } from "../operand.ts";

export const shingleFunctions: Builtins = {
  shingle: { parameters: ["x", "intervals"], run: shingle },
  "equal.count": { parameters: ["x", "number", "overlap"], run: equalCount },
};

function shingle(call: Call): Column {
  const x = call.column("x");
  const intervals = call.has("intervals") ? intervalsOf(call) : undefined;
  return call.located(() => makeShingle(x, intervals, call.scope.timeZone));
}

function equalCount(call: Call): Column {
  const x = call.column("x");
  const options = { number: call.number("number", 6), overlap: call.number("overlap", 0.5) };
  return call.located(() => makeEqualCount(x, options, call.scope.timeZone));
}

/** The language has no matrices, so R's two ways to write one of intervals are read here, from the syntax. */
function intervalsOf(call: Call): ArrayLike<unknown> {
  const isDate = call.column("x").kind === "date";
  const endsOf = (part: Operand): Float64Array => (isDate ? instantsOf(part, call.scope.timeZone) : numbersOf(part));
  const { source, node } = call.argument("intervals")!.expression;
  if (node.type !== "call" || !["cbind", "rbind"].includes(node.callee.name)) return endsOf(call.operand("intervals"));
  const parts = node.args.map(({ value }) => call.evaluate({ source, node: value }));
  if (node.callee.name === "rbind") return parts.map(endsOf);
  if (parts.length !== 2) call.fail("intervals", "cbind takes two columns here: the low ends, and the high ends.");
  const [lows, highs] = parts.map(endsOf);
  return Array.from({ length: commonLength(parts) }, (_, i) => [lows[i % lows.length], highs[i % highs.length]]);
}
