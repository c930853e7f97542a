// The default order of strings. It uses no locale, so a plot is the same on every machine.
import { parseNumber } from "./text.ts";

// prettier-ignore
export const MONTHS: readonly string[] = [
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
];
export const WEEKDAYS: readonly string[] = [
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Sunday",
];

/** Positions of distinct strings: by value if all are numbers, months or weekdays, and else in natural order. */
export function levelOrder(labels: readonly string[]): number[] {
  const keys: readonly (number | string)[] =
    keysIfAll(labels, parseNumber) ??
    keysIfAll(labels, (label) => placeIn(MONTHS, label)) ??
    keysIfAll(labels, (label) => placeIn(WEEKDAYS, label)) ??
    labels.map(naturalKey);
  return labels.map((_, i) => i).sort((a, b) => compare(keys[a], keys[b]) || compare(labels[a], labels[b]));
}

function compare<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function keysIfAll(labels: readonly string[], keyOf: (label: string) => number): number[] | undefined {
  return labels.every((label) => !Number.isNaN(keyOf(label))) ? labels.map(keyOf) : undefined;
}

/** Any beginning of three letters or more counts: "Sep", "Sept.", "THURS". */
function placeIn(names: readonly string[], label: string): number {
  const stem = label.toLowerCase().replace(/\.$/, "");
  const place = stem.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(stem));
  return place < 0 ? NaN : place;
}

/** A string that sorts as `label` should: case and accents aside, and numbers by value. */
function naturalKey(label: string): string {
  const folded = label
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
  return folded.replace(/\d+(?:\.\d+)*/g, (digits: string, at: number) => {
    const parts = digits.split(".");
    const isVersion = parts.length > 2 || folded[at - 1] === "v";
    return isVersion ? parts.map((part) => numberKey(part)).join(".") : numberKey(parts[0], parts[1]);
  });
}

/** Led by the count of its whole digits, a number sorts as text. The last character ends it below any digit. */
function numberKey(whole: string, fraction: string = ""): string {
  const digits = whole.replace(/^0+/, "");
  return `0${String.fromCharCode(digits.length)}${digits}${fraction}\0`;
}
