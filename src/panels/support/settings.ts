// A built-in panel function reads its settings from the plot's options, and then from its own overrides.
import { check, type Check, checkOptions, isList, isRecord, type Schema } from "../../base/check.ts";
import { TrellisError } from "../../base/error.ts";
import { keysOf, layered, pick } from "../../base/records.ts";
import type { Style } from "../../scene/style.ts";
import type { PacketData } from "../../trellis/context.ts";

export interface Settings<T> {
  readonly settings: T;
  /** Only the overrides' own: the plot's styles already reach the panel through its context. */
  readonly style: Style;
}

export interface Reader<T> {
  readonly name: string;
  readonly schema: Schema<T>;
  readonly styles?: Readonly<Record<string, Check>>;
  /** For a function that only adds to a panel: the display's options are not meant for it, though `panelOptions` are. */
  readonly isAddition?: boolean;
}

export function read<T extends object>(p: PacketData, reader: Reader<T>, overrides: object = {}): Settings<T> {
  const { name, schema, styles = {}, isAddition = false } = reader;
  if (!isRecord(p) || !isRecord(p.options)) {
    throw new TrellisError(
      "bad-option",
      `${name} takes the panel's context first, as in ${name}(p). For other values, pass { ...p, x, y }.`,
    );
  }
  const checks: Readonly<Record<string, Check>> = { ...styles, ...schema };
  // `p.options` may be passed along whole.
  const isPassedAlong = ([key, value]: [string, unknown]): boolean =>
    value === p.options[key] && (!(key in checks) || (key in styles && isList(value)));
  const own = isRecord(overrides)
    ? Object.fromEntries(Object.entries(overrides).filter((entry) => !isPassedAlong(entry)))
    : overrides;
  checkOptions(own, checks, name);

  const keys: string[] = keysOf(schema);
  const meant = pick((p.options.panelOptions ?? {}) as Record<string, unknown>, keys);
  for (const [key, value] of Object.entries(meant)) check(value, checks[key], `panelOptions.${key}`);
  // Another display's option of the same name, such as a histogram's `type`, is not this function's.
  const inherited = isAddition
    ? {}
    : pick(
        p.options,
        keys.filter((key) => suits(p.options[key], checks[key])),
      );
  const given = own as Record<string, unknown>;
  return {
    settings: layered(inherited, meant, pick(given, keys)) as T,
    style: pick(
      given,
      keysOf(styles).filter((key) => !(key in schema)),
    ),
  };
}

function suits(value: unknown, { fits }: Check): boolean {
  return value !== undefined && fits(value);
}
