// A panel for each power of a ladder.
import { type Check, listOf, number } from "../../base/check.ts";
import { joined } from "../../base/lists.ts";
import { reexpressed, type ReexpressOptions } from "../../stats/reexpress.ts";
import { copied } from "../../trellis/derive.ts";
import type { Dimension } from "../../trellis/display.ts";
import type { Split } from "../../trellis/split/split.ts";

export const powersCheck: Check = { ...listOf(number, 1, 30), takes: "a list of powers" };

/** Adds a first conditioning variable, whose levels re-express one of the variables. */
export function ladder(
  split: Split,
  name: Dimension,
  powers: readonly number[],
  options: ReexpressOptions,
  subject: string,
): Split {
  const variable = split.frame.variables[name]!;
  const values = variable.column.kind === "factor" ? new Float64Array() : variable.column.values;
  const labels = powers.map((p) => `${subject}${p === 0 ? "0 (log)" : String(+p.toPrecision(3)).replace("-", "−")}`);
  const all = copied(split, labels);
  const column = {
    kind: "number",
    values: joined(
      Float64Array,
      powers.map((p) => reexpressed(values, { ...options, p })),
    ),
  } as const;
  return { ...all, frame: { ...all.frame, variables: { ...all.frame.variables, [name]: { ...variable, column } } } };
}
