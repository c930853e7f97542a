// Dates to and from ISO 8601 text.
import { fromWallClock, toWallClock } from "./time-zone.ts";

export const SECOND = 1000;
export const MINUTE = 60_000;
export const DAY = 86_400_000;

/** "2024-03-01", with as much of the time of day as any of the dates needs. Distinct instants read differently. */
export function dateLabels(instants: readonly number[], timeZone: string): string[] {
  const clocks = instants.map((instant) => toWallClock(instant, timeZone));
  const unit = [DAY, MINUTE, SECOND].find((step) => clocks.every((clock) => !(Math.abs(clock % step) > 0))) ?? 1;
  return clocks.map((clock, i) => {
    // When clocks go back, an hour is lived through twice.
    const isRepeat = Math.abs(fromWallClock(clock, timeZone) - instants[i]) > SECOND;
    return clockLabel(clock, unit) + (isRepeat ? " (repeated)" : "");
  });
}

/** A wall-clock time down to `unit`, which is a day, a minute, a second or 1. */
export function clockLabel(clock: number, unit: number): string {
  const date = new Date(clock);
  if (Number.isNaN(date.getTime())) return String(clock);
  const [day, time] = date.toISOString().split("T");
  return unit === DAY ? day : `${day} ${time.slice(0, unit === MINUTE ? 5 : unit === SECOND ? 8 : 12)}`;
}

const ISO_DATE =
  /^(\d{4})[-/](\d\d?)(?:[-/](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?(Z|[+-]\d\d:?\d\d)?)?)?$/;

/** The instant of "2024-03-01" or "2024-03-01 06:30", in `timeZone` unless it gives an offset. Otherwise `NaN`. */
export function parseDate(text: string, timeZone: string): number {
  const match = ISO_DATE.exec(text.trim());
  if (!match) return NaN;
  const [, year, month, day = "1", hour = "0", minute = "0", second = "0", offset] = match;
  const midnight = new Date(0);
  midnight.setUTCFullYear(+year, +month - 1, +day);
  if (midnight.getUTCMonth() !== +month - 1 || +hour > 24 || +minute > 59 || +second >= 61) return NaN;
  const clock = midnight.getTime() + (+hour * 60 + +minute) * MINUTE + Math.round(+second * SECOND);
  if (offset === undefined) return fromWallClock(clock, timeZone);
  const minutes = offset === "Z" ? 0 : +offset.slice(1, 3) * 60 + +offset.slice(-2);
  return clock - (offset[0] === "-" ? -minutes : minutes) * MINUTE;
}
