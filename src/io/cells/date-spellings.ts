// How people write dates.
import { DAY, MINUTE, SECOND } from "../../data/dates.ts";
import { MONTHS } from "../../data/level-order.ts";
import { fromWallClock } from "../../data/time-zone.ts";
import type { DateOrder } from "../options.ts";

const TIME =
  /(?:T|,? +(?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]))(?: ?([ap])\.?m\.?)? ?(Z|UTC|GMT|[ECMP][SD]T|CES?T|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?)?$/i;
/** Hours ahead of UTC. CST is taken to be America's. */
const ZONES: Readonly<Record<string, number>> = {
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  CET: 1,
  CEST: 2,
};
const MONTH_THEN_YEAR = /^(\d\d?)[/-](\d{4})$/;
/** Excel's way with months. Jan-24 could also be a day, so it is a date only when the column is said to hold dates. */
const NAME_THEN_YEAR = /^([a-z]{3})-(\d\d)$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|-(\d\d)|年(\d\d?)月(\d\d?)日)$/;
/** 1.2.10 is more likely a version than a date. */
const NUMERIC = /^(?!\d\.\d+\.\d\d$|\d+\.\d\.\d\d$)(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?,?[-/ ]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[-/ ](?:(\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ]))?(\d{4})$/i;
const YEAR_THEN_NAME = /^(\d{4})[-/ ]([a-z]{3,9})(?:[-/ ](\d\d?))?$/i;

/** The orders in which dates such as 03/04/2024 may be meant. It is empty if there are none such. */
export function ordersOf(texts: readonly string[]): readonly DateOrder[] {
  const dates = texts
    .flatMap((text) => (/^\d\d?[-/.]/.test(text) ? [NUMERIC.exec(text.replace(TIME, ""))] : []))
    .filter((date) => date !== null);
  if (dates.length === 0) return [];
  if (dates.every((date) => date[2] === ".")) return ["dmy"];
  // A year of two digits may come first, and then that part changes least.
  const [firsts, lasts] = [1, 4].map((part) => new Set(dates.map((date) => date[part])).size);
  const mayLead =
    dates.every((date) => date[1].length === 2 && date[4].length === 2) && (firsts < lasts || dates[0][2] === "-");
  return mayLead ? ["dmy", "mdy", "ymd"] : ["dmy", "mdy"];
}

/** Spells out a month such as Jan-24 or 01.2024, which only the caller can say is a date. */
export function asMonth(text: string): string {
  return text.replace(NAME_THEN_YEAR, "1 $1 $2").replace(/^(\d\d?)\.(\d{4})$/, "$1/$2");
}

/** The instant that a text spells, or `NaN`. */
export function instantOf(text: string, order: DateOrder, timeZone: string): number {
  if (text.length < 6 || text.length > 60) return NaN;
  const time = TIME.exec(text);
  const midnight = dayOf(time ? text.slice(0, time.index) : text, order);
  if (Number.isNaN(midnight)) return NaN;
  if (!time) return fromWallClock(midnight, timeZone);

  const [, hours, minutes = 0, seconds = 0, fraction = 0, half, zone] = time;
  if (+hours > (half ? 12 : 24) || +minutes > 59 || +seconds > 60) return NaN;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const clock = midnight + (hour * 60 + +minutes) * MINUTE + Math.round((+seconds + +`0.${fraction}`) * SECOND);
  if (!zone) return fromWallClock(clock, timeZone);
  if (zone.toUpperCase() in ZONES) return clock - ZONES[zone.toUpperCase()] * 60 * MINUTE;
  const [, sign = "+", zoneHours = 0, zoneMinutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return clock - (sign === "-" ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes) * MINUTE;
}

function dayOf(text: string, order: DateOrder): number {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return midnightOf(parts[1], +(parts[3] ?? parts[5] ?? parts[6]), parts[4] ?? parts[7]);
  const bare = text.replace(WEEKDAY, "");
  if ((parts = NUMERIC.exec(bare))) {
    const [, first, , second, third] = parts;
    if (order === "ymd") return midnightOf(first, +second, third);
    return order === "dmy" ? midnightOf(third, +second, first) : midnightOf(third, +first, second);
  }
  if ((parts = MONTH_THEN_YEAR.exec(bare))) return midnightOf(parts[2], +parts[1]);
  if ((parts = DAY_THEN_NAME.exec(bare))) return midnightOf(parts[3], monthNamed(parts[2]), parts[1]);
  if ((parts = NAME_THEN_DAY.exec(bare))) return midnightOf(parts[3], monthNamed(parts[1]), parts[2]);
  if ((parts = YEAR_THEN_NAME.exec(bare))) return midnightOf(parts[1], monthNamed(parts[2]), parts[3]);
  return NaN;
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

/** Years of two digits run from 1969 to 2068, as in POSIX. */
function midnightOf(year: string, month: number, day: string = "1"): number {
  const fullYear = year.length > 2 ? +year : +year + (+year < 69 ? 2000 : 1900);
  const midnight = Date.UTC(fullYear, month - 1, +day);
  const isReal = fullYear >= 1000 && month >= 1 && month <= 12 && +day >= 1 && midnight < Date.UTC(fullYear, month);
  return isReal ? midnight : NaN;
}

/** Spreadsheets count days from here. */
export const SERIAL_ZERO = Date.UTC(1899, 11, 30);

/** The date that a number stands for, by its size: a year, a spreadsheet's day, 20240131, or Unix seconds or milliseconds. */
export function instantOfNumber(value: number, timeZone: string): number {
  if (Number.isInteger(value) && value >= 1000 && value < 3000) return fromWallClock(Date.UTC(value, 0), timeZone);
  if (value >= 3000 && value < 1e5) return fromWallClock(SERIAL_ZERO + Math.round(value * DAY), timeZone);
  if (value >= 1e7 && value < 3e7) return instantOf(String(value).replace(/^(.{4})(..)/, "$1-$2-"), "ymd", timeZone);
  if (Math.abs(value) < 1e7) return instantOf(asMonth(value.toFixed(4)), "ymd", timeZone);
  return Math.abs(value) < 1e11 ? value * SECOND : Math.abs(value) < 1e14 ? value : NaN;
}
