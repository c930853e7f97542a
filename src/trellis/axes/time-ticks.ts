// Ticks at round dates and times of the plot's own zone, whatever the machine's.
import { scaleUtc } from "d3-scale";
import { utcDay, utcMinute, utcMonth, utcSecond, utcYear } from "d3-time";
import { utcFormat } from "d3-time-format";
import { fromWallClock, toWallClock } from "../../data/time-zone.ts";

export function timeTicks(low: number, high: number, count: number, zone: string): number[] {
  const scale = scaleUtc().domain([toWallClock(low, zone), toWallClock(high, zone)]);
  let ticks = scale.ticks(count);
  for (let more = count + 1; ticks.length < Math.min(3, count + 1) && more < count + 8; more++)
    ticks = scale.ticks(more);
  return [...new Set(ticks.map((clock) => fromWallClock(+clock, zone)))];
}

export function timeFormat(specifier: string, zone: string): (instant: number) => string {
  const format = utcFormat(specifier);
  return (instant) => format(new Date(toWallClock(instant, zone)));
}

/**
 * Labels as fine as the ticks are. A second line gives the year or the day: under the first tick if all share it, and
 * else under each.
 */
export function timeLabels(ticks: readonly number[], zone: string): string[] {
  const clocks = ticks.map((tick) => toWallClock(tick, zone));
  const units = [
    { interval: utcYear, own: "%Y", context: "" },
    { interval: utcMonth, own: "%b %Y", context: "" },
    { interval: utcDay, own: "%b %-d", context: "%Y" },
    { interval: utcMinute, own: "%H:%M", context: "%b %-d" },
    { interval: utcSecond, own: "%H:%M:%S", context: "%b %-d" },
  ];
  const unit = units.find(({ interval }) => clocks.every((clock) => +interval.floor(new Date(clock)) === clock));
  const { own, context } = unit ?? { own: "%H:%M:%S.%L", context: "%b %-d" };
  const contexts = ticks.map(timeFormat(context, zone));
  const isShared = new Set(contexts).size === 1;
  return ticks
    .map(timeFormat(own, zone))
    .map((label, i) => (context && (i === 0 || !isShared) ? `${label}\n${contexts[i]}` : label));
}
