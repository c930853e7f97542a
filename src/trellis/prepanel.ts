// Asks each packet what it needs of its axes.
import { check, date, either, fields, listOf, oneOrMany, orNull, type Schema, string, where } from "../base/check.ts";
import { guard, TrellisError } from "../base/error.ts";
import { toList } from "../base/records.ts";
import { isMany, type OneOrMany } from "../scene/style.ts";
import { banking } from "../stats/banking.ts";
import { extent } from "../stats/summary.ts";
import { type Need, union } from "./axes/limits.ts";
import type { PacketData, PrepanelFunction, PrepanelResult } from "./context.ts";
import type { Access } from "./coordinates.ts";
import type { Display } from "./display.ts";
import type { Options } from "./options/common.ts";

export interface Needs {
  readonly x: Need;
  readonly y: Need;
  /** The median of |dx / dy|, or `NaN` if the packet has no slopes. */
  readonly run: number;
}

const anyNumber = where("a number", (value) => typeof value === "number");
const steps = oneOrMany(anyNumber, 0);
const span = orNull({
  ...listOf(orNull(either(anyNumber, date, string))),
  takes: "a list of coordinates, such as [0, 10]",
});
const resultSchema: Schema<PrepanelResult> = { xlim: span, ylim: span, dx: steps, dy: steps };

/** `data` makes a fresh context for each function. */
export function needsOf(
  display: Display,
  options: Options,
  data: (access: Access) => PacketData,
  packet: () => string,
): Needs {
  const run = (prepanel: PrepanelFunction, access: Access = "read"): PrepanelResult =>
    guard(
      () => `The prepanel function failed on ${packet()}`,
      () => prepanel(data(access)),
    ) ?? {};
  const own = toList(options.prepanel).map((each) => {
    if (typeof each === "string") return run(display.prepanels[each]);
    const result = run(each, "copy");
    check(result, fields(resultSchema), "prepanel()");
    return result;
  });
  let usual: PrepanelResult | undefined;
  const answering = (part: keyof PrepanelResult): PrepanelResult[] => {
    const results = own.filter((result) => result[part] !== undefined);
    return results.length > 0 ? results : [(usual ??= run(display.prepanel))];
  };
  return {
    x: union(answering("xlim").map(({ xlim }) => needOf(xlim))),
    y: union(answering("ylim").map(({ ylim }) => needOf(ylim))),
    run: options.aspect === "xy" ? runOf(answering("dx").at(-1)?.dx, answering("dy").at(-1)?.dy) : NaN,
  };
}

function needOf(span: PrepanelResult["xlim"]): Need {
  const values = Array.from<number | Date | string | null>(span ?? []);
  if (values.length > 0 && values.every((value) => typeof value === "string"))
    return { range: [1, values.length], reversed: false, categories: values };
  const numbers = values.map((value) => Number(value ?? NaN));
  return {
    range: extent(numbers),
    reversed: numbers.length === 2 && numbers[0] > numbers[1] && numbers.every(Number.isFinite),
  };
}

function runOf(dx: OneOrMany<number> = [], dy: OneOrMany<number> = []): number {
  const [runs, rises] = [dx, dy].map((each) => (isMany(each) ? each : [each]));
  if (runs.length === rises.length) return banking(runs, rises);
  throw new TrellisError("bad-option", `prepanel must give as many dx as dy, not ${runs.length} and ${rises.length}.`);
}
