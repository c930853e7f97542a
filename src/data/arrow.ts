// Apache Arrow, known by its shape alone, so that the library does not depend on it.
import { TrellisError } from "../base/error.ts";
import { readCells } from "./cells.ts";
import type { Column } from "./column.ts";
import type { Factor } from "./factor.ts";

/** As much of an Apache Arrow table as is needed. */
export interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChild(name: string): unknown;
}

interface ArrowVector extends Iterable<unknown> {
  readonly length: number;
  readonly nullCount: number;
  readonly type: {
    readonly typeId: number;
    readonly scale?: number;
    readonly unit?: number;
    readonly precision?: number;
  };
  readonly data: readonly ArrowChunk[];
  toArray(): ArrayLike<unknown>;
}

interface ArrowChunk {
  readonly length: number;
  readonly nullCount: number;
  readonly values: ArrayLike<number | bigint>;
  readonly dictionary?: Iterable<unknown>;
  /** apache-arrow has the first, and Flechette the second. */
  getValid?(row: number): boolean;
  isValid?(row: number): boolean;
}

/** Type numbers of the Arrow format. */
const TYPE = { dictionary: -1, int: 2, float: 3, decimal: 7, date: 8, time: 9, timestamp: 10, duration: 18 } as const;
const HALF_PRECISION = 0;

export function isArrowTable(data: unknown): data is ArrowTable {
  const table = data as Partial<ArrowTable> | null | undefined;
  return typeof table?.getChild === "function" && Array.isArray(table.schema?.fields);
}

export function isArrowVector(input: unknown): input is ArrowVector {
  const vector = input as Partial<ArrowVector> | null | undefined;
  return typeof vector?.toArray === "function" && typeof vector.type?.typeId === "number";
}

export function fromArrow(vector: ArrowVector, name: string): Column {
  const { typeId, scale = 0, unit = 0, precision } = vector.type;
  switch (typeId) {
    case TYPE.dictionary:
      return fromDictionary(vector, name);
    case TYPE.int:
    case TYPE.float:
      // The raw buffer holds junk for nulls, and bit patterns for half floats.
      if (vector.nullCount > 0 || precision === HALF_PRECISION)
        return { kind: "number", values: numbers(vector, Number) };
      return { kind: "number", values: fromBuffer(vector.toArray()) };
    case TYPE.decimal:
      return { kind: "number", values: numbers(vector, (value) => fromDecimal(value, scale)) };
    case TYPE.date:
    case TYPE.timestamp:
      return { kind: "date", values: numbers(vector, Number) };
    case TYPE.time:
    case TYPE.duration:
      // Units 0 to 3 run from seconds to nanoseconds.
      return { kind: "number", values: numbers(vector, (value) => Number(value) / 1000 ** unit) };
    default: {
      const cells = Array.from(vector);
      return readCells(cells.length, (row) => cells[row], name);
    }
  }
}

function numbers(vector: ArrowVector, convert: (value: unknown) => number): Float64Array {
  const values = new Float64Array(vector.length);
  let row = 0;
  for (const value of vector) values[row++] = value == null ? NaN : convert(value);
  return values;
}

function fromBuffer(buffer: ArrayLike<unknown>): Float64Array {
  if (buffer instanceof Float64Array) return buffer;
  return typeof buffer[0] === "bigint"
    ? Float64Array.from(buffer, Number)
    : new Float64Array(buffer as ArrayLike<number>);
}

/** A decimal is a two's-complement integer in 32-bit words, the least significant first, over a power of ten. */
function fromDecimal(value: unknown, scale: number): number {
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return Number(`${value}e${-scale}`);
  const words = value as Uint32Array;
  let whole = 0n;
  for (let i = words.length - 1; i >= 0; i--) whole = (whole << 32n) | BigInt(words[i]);
  return Number(`${BigInt.asIntN(32 * words.length, whole)}e${-scale}`);
}

/** Levels keep the dictionary's order. Each chunk may bring a dictionary of its own. */
function fromDictionary(vector: ArrowVector, name: string): Factor {
  const levels = new Map<string, number>();
  const codes = new Int32Array(vector.length);
  const recodings = new Map<unknown, number[]>();
  function codeOf(entry: unknown): number {
    if (entry == null) return -1;
    const label = String(entry);
    if (!levels.has(label)) levels.set(label, levels.size);
    return levels.get(label)!;
  }
  let row = 0;
  for (const chunk of vector.data) {
    const { dictionary, values, length, nullCount } = chunk;
    const isNull = (i: number): boolean => nullCount > 0 && (chunk.getValid?.(i) ?? chunk.isValid?.(i)) === false;
    if (!dictionary)
      throw new TrellisError("bad-data", `${name} is an Arrow dictionary column without its dictionary.`);
    if (!recodings.has(dictionary)) recodings.set(dictionary, Array.from(dictionary, codeOf));
    const recoding = recodings.get(dictionary)!;
    for (let i = 0; i < length; i++) codes[row++] = isNull(i) ? -1 : (recoding[Number(values[i])] ?? -1);
  }
  return { kind: "factor", levels: [...levels.keys()], codes, needsName: false };
}
