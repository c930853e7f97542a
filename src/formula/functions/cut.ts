import { numberWhere, whole } from "../../base/check.ts";
import { count } from "../../base/wording.ts";
import type { Column } from "../../data/column.ts";
import { dateLabels, DAY } from "../../data/dates.ts";
import { stringsOf } from "../../data/factor.ts";
import { numberLabel } from "../../data/labels.ts";
import { labelled } from "../../data/levels.ts";
import { extent } from "../../stats/summary.ts";
import type { Builtin, Call } from "../call.ts";
import { instantsOf, lookUp, numeric } from "../operand.ts";

interface Bins {
  readonly breaks: Float64Array;
  /** Whether intervals hold their right end, rather than their left. */
  readonly right: boolean;
  /** Whether the outermost open end is closed. */
  readonly closed: boolean;
}

const MOST_INTERVALS = 100_000;

export const cut: Builtin = { parameters: ["x", "breaks", "labels", "include.lowest", "right", "dig.lab"], run };

function run(call: Call): Column {
  const x = call.numbers("x");
  // As in R, a date on a break starts an interval, where a number ends one.
  const right = call.flag("right", call.column("x").kind !== "date");
  const bins = { breaks: breaksOf(call, x), right, closed: call.flag("include.lowest", false) };
  const codes = new Int32Array(x.length);
  for (let row = 0; row < x.length; row++) codes[row] = binOf(x[row], bins);
  const size = bins.breaks.length - 1;
  const given = call.optional("labels");
  if (!given) return labelled(codes, binLabels(call, bins));
  if (given.kind === "boolean" && given.values.length === 1 && given.values[0] === 0) {
    return numeric(
      lookUp(
        codes,
        bins.breaks.map((_, code) => code + 1),
      ),
    );
  }
  const labels = stringsOf(given, call.scope.timeZone).map((label) => label ?? "NA");
  if (labels.length === size) return labelled(codes, labels);
  return call.fail("labels", `cut makes ${count(size, "interval")}, but is given ${count(labels.length, "label")}.`);
}

function breaksOf(call: Call, x: Float64Array): Float64Array {
  const isDate = call.column("x").kind === "date";
  const given = isDate ? instantsOf(call.operand("breaks"), call.scope.timeZone) : call.numbers("breaks");
  if (given.length === 1) {
    const check = numberWhere(
      "the breaks, or a number of intervals from 2 to 100,000",
      (n) => n >= 2 && n <= MOST_INTERVALS,
    );
    return evenBreaks(extent(x) ?? [0, 1], Math.floor(call.number("breaks", undefined, check)));
  }
  const breaks = given.filter((value) => !Number.isNaN(value)).sort();
  if (breaks.length < 2) call.fail("breaks", "cut needs two breaks or more that are not missing.");
  const repeated = breaks.find((value, i) => value === breaks[i - 1]);
  if (repeated === undefined) return breaks;
  return call.fail(
    "breaks",
    `cut's breaks must differ, but ${numberLabel(repeated)} is repeated. Use fewer, or equal.count.`,
  );
}

/** Equal pieces of the range, whose outer ends move out by a thousandth of it so as to hold the extremes. */
function evenBreaks([min, max]: readonly [number, number], pieces: number): Float64Array {
  const margin = (max - min || Math.abs(min) || 1) / 1000;
  const [from, to] = min === max ? [min - margin, max + margin] : [min, max];
  const breaks = new Float64Array(pieces + 1).map((_, i) => from + i * ((to - from) / pieces));
  breaks[0] = min - margin;
  breaks[pieces] = max + margin;
  return breaks;
}

function binOf(value: number, { breaks, right, closed }: Bins): number {
  const last = breaks.length - 1;
  if (!(value >= breaks[0] && value <= breaks[last])) return -1;
  if (!closed && value === breaks[right ? 0 : last]) return -1;
  let low = 0;
  for (let high = last; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (right ? value > breaks[middle] : value >= breaks[middle]) low = middle;
    else high = middle;
  }
  return low;
}

function binLabels(call: Call, { breaks, right, closed }: Bins): string[] {
  const ends =
    call.column("x").kind === "date"
      ? dateEnds([...breaks], call.scope.timeZone)
      : numberEnds([...breaks], call.number("dig.lab", 3, whole(1, 17)));
  return ends.slice(1).map((end, i) => {
    const opening = !right || (closed && i === 0) ? "[" : "(";
    const closing = right || (closed && i === ends.length - 2) ? "]" : ")";
    return `${opening}${ends[i]},${end}${closing}`;
  });
}

/** Breaks that are days apart are named by their day. */
function dateEnds(breaks: readonly number[], timeZone: string): string[] {
  const areFarApart = breaks.every((end, i) => i === 0 || end - breaks[i - 1] > 7 * DAY);
  return dateLabels(breaks, timeZone).map((label) => (areFarApart ? label.split(" ")[0] : label));
}

/** Digits are added until no two breaks read the same. */
function numberEnds(breaks: readonly number[], digits: number): string[] {
  // R pads Inf to the width of -Inf when both are breaks.
  const ends = breaks.map((end) => (end === Infinity && breaks[0] === -Infinity ? " Inf" : general(end, digits)));
  return digits >= 17 || new Set(ends).size === ends.length ? ends : numberEnds(breaks, digits + 1);
}

/** C's `%g`, in which R writes these labels. */
function general(value: number, digits: number): string {
  if (!Number.isFinite(value)) return numberLabel(value);
  const [mantissa, power] = roundedExponential(value, digits).split("e");
  if (+power >= -4 && +power < digits) return String(Number(`${mantissa}e${power}`));
  return `${Number(mantissa)}e${power[0]}${power.slice(1).padStart(2, "0")}`;
}

/** `toExponential` takes an exact half away from zero, where C takes it to the even digit. */
function roundedExponential(value: number, digits: number): string {
  const [exact, power] = value.toExponential(60).split("e");
  const kept = exact.indexOf(".") + digits;
  const isHalfAboveEven = /^50*$/.test(exact.slice(kept)) && /[02468]\.?$/.test(exact.slice(0, kept));
  return isHalfAboveEven ? `${exact.slice(0, kept)}e${power}` : value.toExponential(digits - 1);
}
