import { expect, test } from "vitest";
import { fromWallClock, isTimeZone, toWallClock } from "../../src/data/time-zone.ts";

const at = (text: string) => Date.parse(`${text}Z`);

test.each([
  ["UTC", "2024-03-10T07:00", "2024-03-10T07:00"],
  ["America/New_York", "2024-03-10T06:59:59.999", "2024-03-10T01:59:59.999"],
  ["America/New_York", "2024-03-10T07:00", "2024-03-10T03:00"],
  ["Asia/Kathmandu", "2024-01-01T00:00", "2024-01-01T05:45"],
  ["Europe/London", "2024-01-01T00:00", "2024-01-01T00:00"],
  ["Europe/Paris", "1900-01-01T00:00", "1900-01-01T00:09:21"],
])("in %s, the instant %s reads %s", (zone, instant, clock) => {
  expect(toWallClock(at(instant), zone)).toBe(at(clock));
  expect(fromWallClock(at(clock), zone)).toBe(at(instant));
});

test("a skipped time moves forward, and a repeated one is the earlier", () => {
  expect(fromWallClock(at("2024-03-10T02:30"), "America/New_York")).toBe(at("2024-03-10T07:30"));
  expect(fromWallClock(at("2024-11-03T01:30"), "America/New_York")).toBe(at("2024-11-03T05:30"));
});

test("a missing date stays missing", () => {
  expect(toWallClock(NaN, "Asia/Tokyo")).toBeNaN();
});

test("only real zones are time zones", () => {
  expect(["UTC", "Europe/Oslo", "Mars/Olympus", "", undefined].map(isTimeZone)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
