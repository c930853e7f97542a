/** The whole numbers from `first` to `last`, both included. */
export function sequence(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Each value `each` times in a row, and the whole of that `times` times: a column of a crossed design. */
export function repeat<T>(values: readonly T[], { each = 1, times = 1 }: { each?: number; times?: number }): T[] {
  const length = values.length * each * times;
  return Array.from({ length }, (_, row) => values[Math.floor(row / each) % values.length]);
}

/** Expands pairs of a value and the number of consecutive rows that hold it. */
export function runs<T>(pairs: readonly (readonly [value: T, length: number])[]): T[] {
  return pairs.flatMap(([value, length]) => new Array<T>(length).fill(value));
}
