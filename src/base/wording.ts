// Pieces of the sentences in errors and warnings.

/** "1 row", "12,000 rows". */
export function count(n: number, noun: string, plural: string = `${noun}s`): string {
  return `${String(n).replace(/\B(?=(\d{3})+$)/g, ",")} ${n === 1 ? noun : plural}`;
}

/** "a, b or c", cut short after `most` items. */
export function listed(items: readonly string[], conjunction: string = "and", most: number = 12): string {
  if (items.length > most) return `${items.slice(0, most).join(", ")} ${conjunction} ${items.length - most} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** At most `longest` characters, the last an ellipsis if any were dropped. */
export function cutShort(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** Any value, in a few characters. */
export function shown(value: unknown, depth: number = 0): string {
  if (typeof value === "string") return JSON.stringify(cutShort(value, 60));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return Number.isNaN(+value) ? "an invalid date" : value.toISOString();
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return "an object";
  if (depth > 1) return "[…]";
  const items = value as ArrayLike<unknown>;
  const first = Array.from({ length: Math.min(items.length, 5) }, (_, i) => shown(items[i], depth + 1));
  return `[${first.join(", ")}${items.length > 5 ? ", …" : ""}]`;
}

/** The known name that is spelt most like `name`, whatever its case and punctuation. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const bare = (text: string): string => text.toLowerCase().replace(/[\s._-]/g, "");
  const wanted = bare(name).slice(0, 100);
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const other = bare(candidate).slice(0, 100);
    const longer = Math.max(wanted.length, other.length, 1);
    const contains = wanted.length > 2 && other.length > 2 && (other.includes(wanted) || wanted.includes(other));
    const distance = (editDistance(wanted, other) / longer) * (contains ? 0.6 : 1);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** ` Did you mean "x"?`, or nothing when no name is known. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const guess = nearest(name, known);
  return guess === undefined ? "" : ` Did you mean "${guess}"?`;
}

/** Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment). */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, last] = [last, row];
  }
  return last[b.length];
}
