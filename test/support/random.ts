import { seededRandom } from "../../src/stats/random.ts";

/** Seeded choices for property tests. */
export function chooser(seed) {
  const next = seededRandom(seed);
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  const one = (...choices) => choices[int(0, choices.length - 1)];
  const chance = (share) => next() < share;
  const list = (length, make) => Array.from({ length }, (_, i) => make(i));
  /** Some of the options, each made only if it is chosen. */
  const some = (share, makers) =>
    Object.fromEntries(Object.entries(makers).flatMap(([name, make]: any) => (chance(share) ? [[name, make()]] : [])));
  return { next, int, one, chance, list, some };
}
