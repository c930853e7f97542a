// Options and styles are plain records, in which `undefined` means "not given".

/** The given values of some keys. */
export function pick<T extends object, K extends keyof T>(record: T, keys: readonly K[]): Pick<T, K> {
  const picked: Partial<T> = {};
  for (const key of keys) if (record[key] !== undefined) picked[key] = record[key];
  return picked as Pick<T, K>;
}

export function keysOf<T extends object>(record: T): (keyof T & string)[] {
  return Object.keys(record) as (keyof T & string)[];
}

/** Records laid over one another: the last given value of each key wins. */
export function layered<T extends object>(...records: readonly (T | undefined)[]): T {
  const merged: Partial<T> = {};
  for (const record of records) {
    for (const key in record) if (record[key] !== undefined) merged[key] = record[key];
  }
  return merged as T;
}

export function mapValues<K extends string, V, W>(
  record: Readonly<Record<K, V>>,
  change: (value: V, key: K) => W,
): Record<K, W> {
  return Object.fromEntries(keysOf(record).map((key) => [key, change(record[key], key)])) as Record<K, W>;
}

/** A value that may be one item or a list, as a list. */
export function toList<T>(value: T | readonly T[] | null | undefined): readonly T[] {
  return value == null ? [] : Array.isArray(value) ? value : [value as T];
}
