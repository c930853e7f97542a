import { groupBy } from "../base/lists.ts";
import type { Label } from "../scene/math.ts";

/**
 * Shortens labels to about `length` characters, as R's help for `abbreviate` describes: from the end, first spaces and
 * lower-case vowels go, then other lower-case letters, then anything but the first letter of a word. Labels that would
 * become the same stay longer.
 */
export function abbreviate(labels: readonly Label[], length: number, dot: boolean = false): Label[] {
  const short = new Map<string, string>();
  let pending = [...new Set(labels.filter((label) => typeof label === "string"))];
  for (let kept = length; pending.length > 0; kept++) {
    const taken = new Set(short.values());
    const candidates = groupBy(pending, (label) => squeezed(label, kept));
    pending = [];
    for (const [candidate, alike] of candidates) {
      for (const label of alike) {
        if (candidate === label || (alike.length === 1 && !taken.has(candidate))) short.set(label, candidate);
        else pending.push(label);
      }
    }
  }
  return labels.map((label) =>
    typeof label === "string" ? short.get(label) + (dot && short.get(label) !== label ? "." : "") : label,
  );
}

function squeezed(label: string, length: number): string {
  if ([...label].length <= length) return label;
  const letters = label.split(/\s+/).flatMap((word) => [...word].map((letter, i) => ({ letter, isFirst: i === 0 })));
  for (const expendable of [/[aeiou]/, /\p{Ll}/u, /./u]) {
    for (let i = letters.length - 1; i > 0 && letters.length > length; i--) {
      if (!letters[i].isFirst && expendable.test(letters[i].letter)) letters.splice(i, 1);
    }
  }
  return letters.map(({ letter }) => letter).join("");
}
