import { asFactor, type Factor } from "../data/factor.ts";
import { encode, labelled, recode } from "../data/levels.ts";
import { commonLength, recycled, type Operand } from "./operand.ts";

/** With more combinations than this, only those that occur become levels. */
const MOST_LEVELS = 100_000;

export interface Crossing {
  readonly separator: string;
  /** Whether the first factor's level changes fastest, rather than the last's. */
  readonly firstFastest: boolean;
}

/** A level for each combination of levels. A row is missing if any of its parts is. */
export function cross(operands: readonly Operand[], crossing: Crossing, timeZone: string): Factor {
  const length = commonLength(operands);
  const factors = operands.map(({ column }) => asFactor(recycled(column, length), timeZone));
  return { ...factors.reduce((a, b) => crossPair(a, b, crossing)), needsName: false };
}

function crossPair(a: Factor, b: Factor, { separator, firstFastest }: Crossing): Factor {
  const [fast, slow] = firstFastest ? [a, b] : [b, a];
  const width = fast.levels.length;
  const cells = new Float64Array(a.codes.length);
  for (let row = 0; row < cells.length; row++) {
    cells[row] = fast.codes[row] < 0 || slow.codes[row] < 0 ? NaN : fast.codes[row] + width * slow.codes[row];
  }
  const { distinct, codes } = encode(cells);
  const size = width * slow.levels.length;
  const kept =
    size > MOST_LEVELS ? distinct.toSorted((x, y) => x - y) : Array.from({ length: size }, (_, cell) => cell);
  const places = new Map(kept.map((cell, place) => [cell, place]));
  const labels = kept.map((cell) => {
    const [inner, outer] = [fast.levels[cell % width], slow.levels[Math.floor(cell / width)]];
    return firstFastest ? inner + separator + outer : outer + separator + inner;
  });
  return labelled(
    recode(
      codes,
      distinct.map((cell) => places.get(cell)!),
    ),
    labels,
  );
}
