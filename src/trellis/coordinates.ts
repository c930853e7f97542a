// Gathering a packet's scattered rows is slow and copying them is quick, so they are gathered once for all its functions.
import type { AxisScale, PacketData } from "./context.ts";
import type { Variable } from "./display.ts";
import type { Frame } from "./split/frame.ts";
import type { Packet } from "./split/split.ts";

type Coordinates = (packet: Packet, axes: PacketData["axes"], isLast: boolean) => [Float64Array, Float64Array];

/** Gives a packet's x and y as arrays that the caller may keep or change. */
export function coordinateStore({ variables: { x, y } }: Frame): Coordinates {
  const kept = new Map<Packet, { axes: PacketData["axes"]; pair: [Float64Array, Float64Array] }>();
  return (packet, axes, isLast) => {
    const gathered = (variable?: Variable): Float64Array =>
      variable
        ? coordinatesOf(variable, packet.cases, axes[variable.axis])
        : new Float64Array(packet.cases.length).fill(NaN);
    let entry = kept.get(packet);
    if (entry?.axes.x.categories !== axes.x.categories || entry.axes.y.categories !== axes.y.categories) {
      const first = gathered(x);
      kept.set(packet, (entry = { axes, pair: [first, x === y ? first.slice() : gathered(y)] }));
    }
    if (isLast) kept.delete(packet);
    return isLast ? entry.pair : [entry.pair[0].slice(), entry.pair[1].slice()];
  };
}

/** A variable's values at some cases, as coordinates on `axis`. Infinite ones count as missing. */
function coordinatesOf({ column }: Variable, cases: Uint32Array, axis: AxisScale): Float64Array {
  const coordinates = new Float64Array(cases.length);
  if (column.kind === "factor") {
    const { codes, levels } = column;
    const isWhole = axis.categories === levels;
    for (let i = 0; i < cases.length; i++) {
      const code = codes[cases[i]];
      coordinates[i] = code < 0 ? NaN : isWhole ? code + 1 : axis.position(levels[code]);
    }
    return coordinates;
  }
  const { values } = column;
  for (let i = 0; i < cases.length; i++) {
    const value = values[cases[i]];
    coordinates[i] = Number.isFinite(value) ? value : NaN;
  }
  return axis.log ? coordinates.map(axis.position) : coordinates;
}
