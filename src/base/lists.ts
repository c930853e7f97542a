// Small steps on lists and typed arrays that every layer needs.

export function times<T>(n: number, make: (i: number) => T): T[] {
  const items = new Array<T>(n);
  for (let i = 0; i < n; i++) items[i] = make(i);
  return items;
}

/** The largest of the items' measures, and at least `floor`. Safe on lists of any length. */
export function largest<T>(items: Iterable<T>, measure: (item: T) => number, floor: number = 0): number {
  let most = floor;
  for (const item of items) most = Math.max(most, measure(item));
  return most;
}

export function total<T>(items: Iterable<T>, measure: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += measure(item);
  return sum;
}

/** The items that share each key, in order of first appearance. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** `values[i]` for each `i` of `positions`, as a new array. */
export function gather(values: ArrayLike<number>, positions: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(positions.length);
  for (let i = 0; i < gathered.length; i++) gathered[i] = values[positions[i]];
  return gathered;
}

/** `n` values, evenly spaced from `from` to `to`. */
export function sequence(from: number, to: number, n: number): Float64Array {
  const values = new Float64Array(n).fill(from);
  for (let i = 1; i < n; i++) values[i] = i === n - 1 ? to : from + (i * (to - from)) / (n - 1);
  return values;
}

/** `low` wins if the bounds cross. */
export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Puts off `compute` until its value is first needed, and keeps the value. */
export function lazy<T>(compute: () => T): () => T {
  let cached: { value: T } | undefined;
  return () => (cached ??= { value: compute() }).value;
}

/** Lists end to end, as one typed array. */
export function joined<T extends Float64Array | Int32Array | Uint32Array | Uint8Array>(
  Kind: new (length: number) => T,
  parts: readonly ArrayLike<number>[],
): T {
  const whole = new Kind(total(parts, (part) => part.length));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
