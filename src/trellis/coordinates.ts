// Gathering a packet's scattered rows is slow and copying them is quick, so they are gathered once for all its functions.
import { lazy } from "../base/lists.ts";
import type { AxisScale, PacketData } from "./context.ts";
import type { Variable, Variables } from "./display.ts";
import type { Packet } from "./split/split.ts";

/** A caller may "read" the kept arrays, have a "copy" of its own, or "take" them if it is the last to need them. */
export type Access = "read" | "copy" | "take";

type Coordinates = (packet: Packet, axes: PacketData["axes"], access: Access) => Float64Array[];

/** Gives a packet's x and y. */
export function coordinateStore({ x, y }: Variables, packets: readonly Packet[]): Coordinates {
  const across = variableStore(x, packets);
  const up = y === x ? null : variableStore(y, packets);
  return (packet, axes, access) => {
    const first = across(packet, axes, access);
    return [first, up ? up(packet, axes, access) : access === "read" ? first : first.slice()];
  };
}

/** One variable's coordinates for one packet, gathered afresh. */
export function coordinatesOf(variable: Variable | undefined, packet: Packet, axes: PacketData["axes"]): Float64Array {
  return variableStore(variable, [])(packet, axes, "take");
}

function variableStore(
  variable: Variable | undefined,
  packets: readonly Packet[],
): (...args: Parameters<Coordinates>) => Float64Array {
  if (!variable) return ({ cases }) => new Float64Array(cases.length).fill(NaN);
  const { column } = variable;
  const values = column.kind === "factor" ? column.codes : column.values;
  const kept = lazy((): (Float64Array | undefined)[] => gatherAll(values, packets));
  return (packet, axes, access) => {
    const gathered = kept()[packet.index] ?? gatherAll(values, [packet])[0];
    if (access === "take") kept()[packet.index] = undefined;
    const own = access === "take" || (access === "read" && column.kind !== "factor") ? gathered : gathered.slice();
    const axis = variable.axis && axes[variable.axis];
    if (!axis) return own;
    if (column.kind === "factor") return placeCategories(own, column.levels, axis);
    return axis.log ? own.map(axis.position) : own;
  };
}

/** Few enough values to stay in the processor's cache. */
const BLOCK = 16_384;

/** Each packet's values, with infinite ones as missing. All packets take their share of a block before the next is read. */
function gatherAll(values: Float64Array | Int32Array, packets: readonly Packet[]): Float64Array[] {
  const parts = packets.map(({ cases }) => new Float64Array(cases.length));
  const done = new Uint32Array(packets.length);
  for (let end = BLOCK; end < values.length + BLOCK; end += BLOCK) {
    packets.forEach(({ cases }, k) => (done[k] = gatherUpTo(end, values, cases, parts[k], done[k])));
  }
  return parts;
}

function gatherUpTo(
  end: number,
  values: Float64Array | Int32Array,
  cases: Uint32Array,
  into: Float64Array,
  from: number,
): number {
  let i = from;
  for (; i < cases.length && cases[i] < end; i++) {
    const value = values[cases[i]];
    into[i] = Number.isFinite(value) ? value : NaN;
  }
  return i;
}

/** Turns codes into places, on an axis that may show only some of the levels. */
function placeCategories(codes: Float64Array, levels: readonly string[], axis: AxisScale): Float64Array {
  const isWhole = axis.categories === levels;
  for (let i = 0; i < codes.length; i++)
    codes[i] = codes[i] < 0 ? NaN : isWhole ? codes[i] + 1 : axis.position(levels[codes[i]]);
  return codes;
}
