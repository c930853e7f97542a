// Run-time checks of options, which may come from JSON or from untyped JavaScript.
import { TrellisError } from "./error.ts";
import { didYouMean, listed, shown } from "./wording.ts";

export interface Check {
  /** What is accepted, to follow "takes": "a positive number". */
  readonly takes: string;
  /** Whether the value is of the right kind. */
  readonly fits: (value: unknown) => boolean;
  /** Looks inside a value that fits, and throws for the part at fault. */
  readonly inside?: (value: unknown, name: string) => void;
}

/** A check for each option of `T`, so that the type and its checks cannot drift apart. */
export type Schema<T> = { readonly [K in keyof T]-?: Check };

export function check(value: unknown, { takes, fits, inside }: Check, name: string): void {
  if (!fits(value)) throw new TrellisError("bad-option", `${name} takes ${takes}, not ${shown(value)}.`);
  inside?.(value, name);
}

/** Checks each option that is not `undefined`. `owner` names the function that takes them. */
export function checkOptions(options: unknown, schema: Readonly<Record<string, Check>>, owner: string): void {
  if (options === undefined) return;
  if (!isRecord(options)) {
    throw new TrellisError("bad-option", `The options of ${owner} are an object, not ${shown(options)}.`);
  }
  checkFields(options, schema, owner, "");
}

function checkFields(fields: object, schema: Readonly<Record<string, Check>>, owner: string, prefix: string): void {
  for (const [key, value] of Object.entries(fields)) {
    if (!Object.hasOwn(schema, key)) {
      throw new TrellisError(
        "unknown-option",
        `${owner} has no option "${key}".${didYouMean(key, Object.keys(schema))}`,
      );
    }
    if (value !== undefined) check(value, schema[key], prefix + key);
  }
}

/** An object of names and values, rather than a list, a date or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

export function where(takes: string, fits: (value: unknown) => boolean): Check {
  return { takes, fits };
}

export function numberWhere(takes: string, fits: (value: number) => boolean): Check {
  return where(takes, (value) => Number.isFinite(value) && fits(value as number));
}

export const boolean: Check = where("true or false", (value) => typeof value === "boolean");
export const string: Check = where("a string", (value) => typeof value === "string");
export const callback: Check = where("a function", (value) => typeof value === "function");
export const record: Check = where("an object", isRecord);
export const date: Check = where("a date", (value) => value instanceof Date && !Number.isNaN(+value));
export const number: Check = where("a finite number", Number.isFinite);
export const positive: Check = numberWhere("a positive number", (value) => value > 0);
export const nonNegative: Check = numberWhere("a number of 0 or more", (value) => value >= 0);
export const fraction: Check = numberWhere("a number from 0 to 1", (value) => value >= 0 && value <= 1);

/** An object with any keys, whose values all pass one check. */
export function recordOf(each: Check, takes: string = record.takes): Check {
  return {
    ...record,
    takes,
    inside: (value, name) =>
      Object.entries(value as object).forEach(([key, own]) => check(own, each, `${name}.${key}`)),
  };
}

export function whole(least: number, most: number = Infinity): Check {
  const takes = most === Infinity ? `a whole number of ${least} or more` : `a whole number from ${least} to ${most}`;
  return numberWhere(takes, (value) => Number.isInteger(value) && value >= least && value <= most);
}

export function oneOf(...choices: readonly unknown[]): Check {
  const names = choices.map((choice) => shown(choice));
  return where(listed(names, "or", 30), (value) => choices.includes(value));
}

/** Any of several kinds of value. The first that fits looks inside. */
export function either(...checks: readonly Check[]): Check {
  return {
    takes: checks.map(({ takes }) => takes).join(", or "),
    fits: (value) => checks.some(({ fits }) => fits(value)),
    inside: (value, name) => checks.find(({ fits }) => fits(value))?.inside?.(value, name),
  };
}

export function orNull(inner: Check): Check {
  return either(inner, oneOf(null));
}

export function listOf(item: Check, least: number = 0, most: number = Infinity): Check {
  const size =
    least === most
      ? ` of ${least}`
      : most < Infinity
        ? ` of ${least} to ${most}`
        : least > 0
          ? ` of ${least} or more`
          : "";
  return {
    takes: `a list${size}, each ${item.takes}`,
    fits: (value) => isList(value) && value.length >= least && value.length <= most,
    inside(value, name) {
      const items = value as ArrayLike<unknown>;
      for (let i = 0; i < items.length; i++) {
        if (item.inside || !item.fits(items[i])) check(items[i], item, `${name}[${i}]`);
      }
    },
  };
}

export function oneOrMany(item: Check, least: number = 1, most: number = Infinity): Check {
  return { ...either(item, listOf(item, least, most)), takes: `${item.takes}, or a list of them` };
}

export function fields<T>(schema: Schema<T>, required: readonly (keyof T & string)[] = []): Check {
  return {
    takes: `an object of ${listed(Object.keys(schema), "and", 6)}`,
    fits: isRecord,
    inside(value, name) {
      checkFields(value as object, schema, name, `${name}.`);
      for (const key of required) check((value as T)[key], schema[key], `${name}.${key}`);
    },
  };
}
