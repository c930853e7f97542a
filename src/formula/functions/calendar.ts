// Parts of dates, as read in the plot's time zone.
import type { Column } from "../../data/column.ts";
import { MONTHS, WEEKDAYS } from "../../data/level-order.ts";
import { labelled } from "../../data/levels.ts";
import { toWallClock } from "../../data/time-zone.ts";
import type { Builtin, Builtins, Call } from "../call.ts";
import { instantsOf, mapNumbers, numeric } from "../operand.ts";
import { errorAt, labelOf } from "../parse.ts";

type Part = (clock: Date) => number;

export const calendarFunctions: Builtins = {
  year: { parameters: ["x"], run: (call) => numeric(partsOf(call, (clock) => clock.getUTCFullYear())) },
  month: named(MONTHS, (clock) => clock.getUTCMonth() + 1, { label: false }),
  weekday: named(WEEKDAYS, (clock) => ((clock.getUTCDay() + 6) % 7) + 1, { label: true }),
  hour: { parameters: ["x"], run: (call) => numeric(partsOf(call, (clock) => clock.getUTCHours())) },
};

/** A part that counts from 1 and has names. `label` is whether it gives them unless told. */
function named(names: readonly string[], part: Part, { label }: { label: boolean }): Builtin {
  function run(call: Call): Column {
    const values = partsOf(call, part);
    const abbreviate = call.flag("abbreviate", false);
    if (!call.flag("label", label || abbreviate)) return numeric(values);
    // A missing value becomes 0 in an array of integers, and so the code -1.
    const codes = new Int32Array(values).map((position) => position - 1);
    return labelled(codes, abbreviate ? names.map((name) => name.slice(0, 3)) : names);
  }
  return { parameters: ["x", "label", "abbreviate"], run };
}

function partsOf(call: Call, part: Part): Float64Array {
  const { timeZone } = call.scope;
  const x = call.operand("x");
  const instants = instantsOf(x, timeZone);
  if (!["date", "text", "factor"].includes(x.column.kind) && !instants.every(Number.isNaN)) {
    const message = `${call.name} needs dates, but ${labelOf(x.expression)} holds numbers. Make each value a Date.`;
    throw errorAt(x.expression, "bad-data", message);
  }
  const clock = new Date(0);
  return mapNumbers(instants, (instant) => {
    clock.setTime(toWallClock(instant, timeZone));
    return part(clock);
  });
}
