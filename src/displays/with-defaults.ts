import { callback, check, isRecord, record } from "../base/check.ts";
import type { Trellis } from "../plot/trellis.ts";
import { mergeOptions } from "../trellis/options/merge.ts";

type OptionsOf<F> = F extends (...args: never[]) => Trellis<infer O> ? O : never;

/**
 * A display with defaults of one's own. The options of each call are laid over them, as `update` does.
 *
 * @example const scatter = withDefaults(xyplot, { asTable: true, theme: "bw" });
 */
export function withDefaults<F extends (...args: never[]) => Trellis<never>>(display: F, defaults: OptionsOf<F>): F {
  check(display, callback, "The first argument of withDefaults");
  check(defaults, record, "The second argument of withDefaults");
  const base = mergeOptions({}, defaults as object);
  const run = display as unknown as (...args: unknown[]) => unknown;
  return function (...args: unknown[]): unknown {
    // Options follow a formula and its data, or else the values, which may be two lists.
    const place = typeof args[0] === "string" || (args[1] !== undefined && !isRecord(args[1])) ? 2 : 1;
    const given = args[place] ?? {};
    return run(...[args[0], args[1]].slice(0, place), isRecord(given) ? mergeOptions(base, given) : given);
  } as unknown as F;
}
