// A wall-clock time is the number whose UTC reading is what the zone's clocks show, so UTC arithmetic works on it.

const DAY = 86_400_000;
/** Offsets are looked up a period at a time. No zone has changed its clocks twice within one. */
const PERIOD = 4 * DAY;
const LAST_INSTANT = 8.64e15;
const MOST_ZONES = 16;
const MOST_PERIODS = 100_000;

interface Period {
  readonly before: number;
  readonly change: number;
  readonly after: number;
}

interface Zone {
  readonly format: Intl.DateTimeFormat;
  readonly periods: Map<number, Period>;
}

/** A bounded memo of Intl's answers, each of which takes microseconds. */
let zones: Map<string, Zone> | undefined;

export function isTimeZone(name: unknown): name is string {
  if (typeof name !== "string") return false;
  try {
    return name === "UTC" || Boolean(zoneNamed(name));
  } catch {
    return false;
  }
}

export function toWallClock(ms: number, zone: string): number {
  return ms + offsetAt(ms, zone);
}

/** A time that comes twice is taken as the earlier, and one that is skipped moves forward, as in Temporal. */
export function fromWallClock(wallMs: number, zone: string): number {
  const before = offsetAt(wallMs - DAY, zone);
  const after = offsetAt(wallMs + DAY, zone);
  if (before === after || offsetAt(wallMs - before, zone) === before) return wallMs - before;
  return wallMs - (offsetAt(wallMs - after, zone) === after ? after : before);
}

function offsetAt(ms: number, name: string): number {
  if (name === "UTC" || !(Math.abs(ms) < LAST_INSTANT)) return 0;
  const { format, periods } = zoneNamed(name);
  const index = Math.floor(ms / PERIOD);
  let period = periods.get(index);
  if (!period) {
    if (periods.size >= MOST_PERIODS) periods.clear();
    periods.set(index, (period = periodFrom(index * PERIOD, format)));
  }
  return ms < period.change ? period.before : period.after;
}

function zoneNamed(timeZone: string): Zone {
  let zone = (zones ??= new Map()).get(timeZone);
  if (!zone) {
    const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
    if (zones.size >= MOST_ZONES) zones.clear();
    zones.set(timeZone, (zone = { format, periods: new Map() }));
  }
  return zone;
}

function periodFrom(start: number, format: Intl.DateTimeFormat): Period {
  let [low, high] = [start, start + PERIOD];
  const [before, after] = [readOffset(low, format), readOffset(high, format)];
  while (before !== after && high - low > 1) {
    const middle = low + Math.floor((high - low) / 2);
    if (readOffset(middle, format) === before) low = middle;
    else high = middle;
  }
  return { before, change: high, after };
}

/** Reads "GMT-08:00", "GMT+00:09:21" or a bare "GMT". */
function readOffset(ms: number, format: Intl.DateTimeFormat): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(ms)) ?? [];
  const size = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
  return sign === "+" ? size : 0 - size;
}
