import { check, isRecord, where } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { clamp } from "../base/lists.ts";
import { factor } from "../data/factor.ts";
import type { Shingle } from "../data/shingle.ts";
import type { Trellis } from "../plot/trellis.ts";
import { extent } from "../stats/summary.ts";
import type { PanelContext } from "../trellis/context.ts";
import { call, type CommonOptions, define } from "./support/define.ts";
import { byCategory, twoSided } from "./support/variables.ts";

function intervals(p: PanelContext): void {
  const [low, high] = [p.x, p.column<number>("high")];
  p.rect(
    low,
    p.y.map((y) => y - 0.25),
    high,
    p.y.map((y) => y + 0.25),
  );
}

const display = define<CommonOptions>({
  name: "plotShingle",
  schema: {},
  sides: twoSided,
  variables: byCategory,
  titles: () => ({ x: "Range", y: "Panel" }),
  panel: intervals,
  prepanel: (p) => ({ xlim: extent([...p.x, ...p.column<number>("high")]) }),
  panels: {},
  prepanels: {},
});

/**
 * A bar for each interval of a shingle.
 *
 * @example plotShingle(equalCount(quakes.depth, { number: 8, overlap: 0.1 }))
 */
export function plotShingle(shingle: Shingle, options?: CommonOptions): Trellis<CommonOptions> {
  check(
    shingle,
    where("a shingle", (value) => isRecord(value) && value.kind === "shingle"),
    "plotShingle",
  );
  if (shingle.intervals.length === 0)
    throw new TrellisError("no-rows", "The shingle has no intervals, since all its values are missing.");
  // An interval with an open end stops where the data do.
  const [least, most] = extent([...shingle.intervals.flat(), ...(extent(shingle.values) ?? [])]) ?? [0, 1];
  const [low, high] = [0, 1].map((end) => shingle.intervals.map((interval) => clamp(interval[end], least, most)));
  const interval = factor(
    shingle.labels.map((_, i) => i),
    { labels: shingle.labels },
  );
  return call(display, "interval ~ low", { interval, low, high }, options);
}
