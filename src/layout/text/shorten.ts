// Cuts labels down to size, keeping the parts that tell them apart.
import { groupBy } from "../../base/lists.ts";

/** Keeps `kept` of a label's characters. `differs` is where the label first differs from those that it clashes with. */
type Cut = (letters: readonly string[], kept: number, differs: number) => string;

const part = (letters: readonly string[], from: number, to?: number): string => letters.slice(from, to).join("").trim();

const CUTS: readonly Cut[] = [
  (letters, kept) => `${part(letters, 0, kept)}…`,
  (letters, kept) => `${part(letters, 0, Math.floor(kept / 2))}…${part(letters, letters.length - Math.ceil(kept / 2))}`,
  (letters, kept) => `…${part(letters, letters.length - kept)}`,
  (letters, kept, differs) => {
    const from = Math.max(0, differs - Math.floor(kept / 2));
    return `${from > 0 ? "…" : ""}${part(letters, from, from + kept)}${from + kept < letters.length ? "…" : ""}`;
  },
];

/** For each label, a form that `fits`, or `null` if not even one character does. */
export function shorten(labels: readonly string[], fits: (text: string) => boolean): (string | null)[] {
  const distinct = [...new Set(labels)];
  const long = new Set(distinct.filter((label) => !fits(label)));
  const short = new Map(
    distinct.map((label) => [label, long.has(label) ? longestCut(label, CUTS[0], 0, fits) : label]),
  );

  for (const clash of groupBy(long, (label) => short.get(label)).values()) {
    const places = firstDifferences(clash);
    let mostForms = 1;
    for (const cut of CUTS.slice(1)) {
      if (mostForms === clash.length) break;
      const forms = clash.map((label) => longestCut(label, cut, places.get(label) ?? 0, fits));
      if (forms.includes(null) || new Set(forms).size <= mostForms) continue;
      mostForms = new Set(forms).size;
      clash.forEach((label, i) => short.set(label, forms[i]));
    }
  }
  return labels.map((label) => short.get(label) ?? null);
}

function lettersOf(label: string): string[] {
  return label.match(/[^]\p{M}*/gu) ?? [];
}

function longestCut(label: string, cut: Cut, differs: number, fits: (text: string) => boolean): string | null {
  const letters = lettersOf(label);
  let [low, high] = [0, Math.min(letters.length - 1, 1000)];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (fits(cut(letters, middle, differs))) low = middle;
    else high = middle - 1;
  }
  return low > 0 ? cut(letters, low, differs) : null;
}

/** Where each label parts from the one most like it. */
function firstDifferences(labels: readonly string[]): Map<string, number> {
  const sorted = labels.toSorted();
  const letters = sorted.map(lettersOf);
  const parting = (i: number, j: number): number => {
    const at = letters[i].findIndex((letter, k) => letter !== letters[j]?.[k]);
    return at < 0 ? letters[i].length : at;
  };
  return new Map(sorted.map((label, i) => [label, Math.max(parting(i, i - 1), parting(i, i + 1))]));
}
