// Order statistics without a full sort. A rank counts from 0, and a fractional one lies between two values.

/** The value at a rank of sorted values. */
export function valueAtRank(sorted: ArrayLike<number>, rank: number): number {
  if (!(rank >= 0 && rank <= sorted.length - 1)) return NaN;
  const below = sorted[Math.floor(rank)];
  const above = sorted[Math.ceil(rank)];
  const share = rank - Math.floor(rank);
  return below === above ? below : (1 - share) * below + share * above;
}

/** The values at several ranks. `scratch` holds no NaN, and is rearranged. */
export function selectRanks(scratch: Float64Array, ranks: readonly number[]): number[] {
  const places = ranks.flatMap((rank) => [Math.floor(rank), Math.ceil(rank)]);
  settle(scratch, places, 0, scratch.length - 1, 2 * Math.log2(scratch.length));
  return ranks.map((rank) => valueAtRank(scratch, rank));
}

/** Hoare's quickselect for many places at once. It sorts instead once the pivots have been poor for too long. */
function settle(values: Float64Array, places: number[], first: number, last: number, patience: number): void {
  const wanted = places.filter((place) => place >= first && place <= last);
  if (wanted.length === 0) return;
  if (last - first < 64 || patience < 0) {
    values.subarray(first, last + 1).sort();
    return;
  }
  const split = partition(values, first, last);
  settle(values, wanted, first, split, patience - 1);
  settle(values, wanted, split + 1, last, patience - 1);
}

/** Returns a place such that no value up to it exceeds any value after it. */
function partition(values: Float64Array, first: number, last: number): number {
  const quarter = (last - first) >> 2;
  const a = values[first + quarter];
  const b = values[first + 2 * quarter];
  const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[last - quarter]));
  for (let i = first, j = last; ; i++, j--) {
    while (values[i] < pivot) i++;
    while (values[j] > pivot) j--;
    if (i >= j) return j;
    const held = values[i];
    values[i] = values[j];
    values[j] = held;
  }
}
