// Ticks at round numbers, on linear and logarithmic axes, with plain and distinct labels.
import { format } from "d3-format";
import { scaleLinear } from "d3-scale";
import { largest, times } from "../../base/lists.ts";

/** About `count` intervals between round numbers, and at least three ticks. For whole data, whole ticks if two fit. */
export function linearTicks(low: number, high: number, count: number, isWhole: () => boolean = () => false): number[] {
  const scale = scaleLinear().domain([low, high]);
  let ticks = scale.ticks(count);
  for (let more = count + 1; ticks.length < Math.min(3, count + 1) && more < count + 8; more++)
    ticks = scale.ticks(more);
  const wholes = ticks.filter(Number.isInteger);
  return wholes.length >= 2 && wholes.length < ticks.length && isWhole() ? wholes : [...new Set(ticks)];
}

/** Values, in original units, for the ticks between two positive numbers. */
export function logTicks(low: number, high: number, count: number, axisBase: number, equispaced?: boolean): number[] {
  // The powers of e are not round, so its axis is ticked in tens.
  const base = Number.isInteger(axisBase) ? axisBase : 10;
  const [from, to] = [low, high].map((end) => Math.log(Math.min(Math.max(end, 1e-307), 1e308)) / Math.log(base));
  const exponents = linearTicks(from - 1e-9, to + 1e-9, count, () => true);
  const powers = exponents.filter(Number.isInteger).map((exponent) => power(base, exponent));
  if (equispaced) return powers.length >= 2 ? powers : exponents.map((exponent) => +(base ** exponent).toPrecision(12));
  if (powers.length >= 3 && (equispaced === undefined || high / low > 1e5)) return powers;

  const decades = times(Math.ceil(Math.log10(high / low)) + 2, (i) => Math.floor(Math.log10(low)) + i);
  const within = (steps: readonly number[]): number[] =>
    decades
      .flatMap((decade) => steps.map((step) => Number(`${step}e${decade}`)))
      .filter((value) => value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9));
  const fine = within([1, 2, 5]);
  if (fine.length < 3) return linearTicks(low, high, count).filter((value) => value > 0);
  return fine.length > count + 3 && equispaced === undefined ? within([1, 3]) : fine;
}

function power(base: number, exponent: number): number {
  return base === 10 ? Number(`1e${exponent}`) : base ** exponent;
}

/** Labels with the same number of decimals: the fewest that show every tick truly, or at least distinctly. */
export function linearLabels(ticks: readonly number[]): string[] {
  const size = largest(ticks, Math.abs);
  if (size >= 1e15 || (size > 0 && size < 1e-5))
    return fewestDigits(ticks, (digits) => (tick) => (tick === 0 ? "0" : format(`.${digits}~e`)(tick)));
  return fewestDigits(ticks, (digits) => format(`${grouping(size)}.${digits}f`));
}

/** Labels for ticks of very different sizes, each with the digits that it needs. */
export function logLabels(ticks: readonly number[]): string[] {
  const size = largest(ticks, Math.abs);
  const isExtreme = size >= 1e13 || ticks.some((tick) => tick < 1e-6);
  return fewestDigits(ticks, (digits) => format(isExtreme ? `.${digits}~e` : `${grouping(size)}.${digits + 1}~r`));
}

/** Years, and other numbers of four digits, have no comma. */
function grouping(size: number): string {
  return size >= 10_000 ? "," : "";
}

function fewestDigits(ticks: readonly number[], formatOf: (digits: number) => (tick: number) => string): string[] {
  const distinct = new Set(ticks).size;
  let enough: { digits: number; labels: string[] } | undefined;
  for (let digits = 0; digits <= 20; digits++) {
    const labels = ticks.map(formatOf(digits));
    const errors = labels.map((label, i) => Math.abs(Number(label.replace(/,/g, "").replace(/−/g, "-")) - ticks[i]));
    const within = (share: number): boolean => errors.every((error, i) => error <= Math.abs(ticks[i]) * share);
    if (new Set(labels).size < distinct) continue;
    if (within(1e-14)) return labels;
    if (within(5e-3)) enough ??= { digits, labels };
    if (enough && digits >= enough.digits + 4) break;
  }
  return enough?.labels ?? ticks.map(String);
}
