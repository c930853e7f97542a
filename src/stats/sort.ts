// A stable distribution sort: values are dealt into buckets of equal width, and crowded buckets are dealt again.
// Each deal narrows the range by the number of buckets, so the time is linear however skewed the values are.
import { finiteValues, type Curve } from "./values.ts";

/** Runs up to this long are left to insertion. */
const SHORT_RUN = 32;
/** More buckets than this would scatter writes beyond the processor's cache. */
const MOST_BUCKETS = 4096;

/** Finite keys, and the row numbers that move with them, if any. */
interface Deck {
  keys: Float64Array;
  rows: Uint32Array | null;
}

/** An ascending copy, without NaN and infinities. */
export function sortedFinite(values: ArrayLike<number>): Float64Array {
  const keys = finiteValues(values);
  if (!isAscending(keys)) sortDeck({ keys, rows: null });
  return keys;
}

/** The indices that put the values in ascending order. Ties keep their order, and NaN comes last. */
export function order(values: ArrayLike<number>): Uint32Array {
  const rows = new Uint32Array(values.length);
  if (isAscending(values)) {
    for (let i = 0; i < rows.length; i++) rows[i] = i;
    return rows;
  }
  const keys = finiteValues(values);
  let n = 0;
  if (keys.length < rows.length) for (let i = 0; i < rows.length; i++) if (values[i] === -Infinity) rows[n++] = i;
  const finiteRows = rows.subarray(n, n + keys.length);
  for (let i = 0; i < rows.length; i++) if (Number.isFinite(values[i])) rows[n++] = i;
  for (let i = 0; i < rows.length && n < rows.length; i++) if (values[i] === Infinity) rows[n++] = i;
  for (let i = 0; n < rows.length; i++)
    if (!Number.isFinite(values[i]) && Math.abs(values[i]) !== Infinity) rows[n++] = i;
  sortDeck({ keys, rows: finiteRows });
  return rows;
}

/** The pairs in which both are finite, in order of `x`, with the index that each came from. */
export function sortedPairs(x: ArrayLike<number>, y: ArrayLike<number>): Curve & { rows: Uint32Array } {
  const allKeys = new Float64Array(x.length);
  const allRows = new Uint32Array(x.length);
  let n = 0;
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    allKeys[n] = x[i];
    allRows[n++] = i;
  }
  const [keys, rows] = [allKeys.subarray(0, n), allRows.subarray(0, n)];
  if (!isAscending(keys)) sortDeck({ keys, rows });
  const paired = new Float64Array(n);
  for (let i = 0; i < n; i++) paired[i] = y[rows[i]];
  return { x: keys, y: paired, rows };
}

function isAscending(values: ArrayLike<number>): boolean {
  for (let i = 1; i < values.length; i++) if (!(values[i - 1] <= values[i])) return false;
  return true;
}

function sortDeck(deck: Deck): void {
  const n = deck.keys.length;
  if (n > SHORT_RUN) {
    const spare = { keys: new Float64Array(n), rows: deck.rows && new Uint32Array(n), buckets: new Uint16Array(n) };
    deal(deck, spare, 0, n);
  }
  insertionSort(deck);
}

/** Rearranges a stretch of the deck until every key is within a short run of its place. */
function deal(deck: Deck, spare: Deck & { buckets: Uint16Array }, start: number, end: number): void {
  const { keys, rows } = deck;
  const { keys: spareKeys, rows: spareRows, buckets } = spare;
  const next = assignBuckets(keys, buckets, start, end);
  if (!next) return;
  for (let i = start; i < end; i++) {
    const place = next[buckets[i]]++;
    spareKeys[place] = keys[i];
    if (rows && spareRows) spareRows[place] = rows[i];
  }
  keys.set(spareKeys.subarray(start, end), start);
  if (rows && spareRows) rows.set(spareRows.subarray(start, end), start);

  for (let b = 0, from = start; from < end; from = next[b++]) {
    if (next[b] - from > SHORT_RUN) deal(deck, spare, from, next[b]);
  }
}

/** Notes each key's bucket, and returns the index at which each bucket is to start. Null if the keys are all equal. */
function assignBuckets(keys: Float64Array, buckets: Uint16Array, start: number, end: number): Int32Array | null {
  let min = Infinity;
  let max = -Infinity;
  for (let i = start; i < end; i++) {
    if (keys[i] < min) min = keys[i];
    if (keys[i] > max) max = keys[i];
  }
  if (min === max) return null;

  const last = Math.min(2 * (end - start), MOST_BUCKETS) - 1;
  const shrink = max - min === Infinity ? 0.5 : 1;
  const origin = min * shrink;
  const range = max * shrink - origin;
  const starts = new Int32Array(last + 2);
  starts[0] = start;
  for (let i = start; i < end; i++) {
    const bucket = (((keys[i] * shrink - origin) / range) * last) | 0;
    buckets[i] = bucket;
    starts[bucket + 1]++;
  }
  for (let b = 0; b < last; b++) starts[b + 1] += starts[b];
  return starts;
}

function insertionSort({ keys, rows }: Deck): void {
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i];
    if (keys[i - 1] <= key) continue;
    const row = rows ? rows[i] : 0;
    let j = i;
    for (; j > 0 && keys[j - 1] > key; j--) {
      keys[j] = keys[j - 1];
      if (rows) rows[j] = rows[j - 1];
    }
    keys[j] = key;
    if (rows) rows[j] = row;
  }
}
