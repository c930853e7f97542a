import { factor, type Factor } from "../data/factor.ts";
import { repeat, sequence } from "./support/patterns.ts";
import { table } from "./support/table.ts";

type OrchardSprays = {
  /** Fall in the volume of the solution after two hours with the bees. */
  readonly decrease: readonly number[];
  /** Row of the square. */
  readonly rowpos: readonly number[];
  /** Column of the square. */
  readonly colpos: readonly number[];
  /** Strength of lime sulphur, from A, the strongest, to G, the weakest; H has none. */
  readonly treatment: Factor;
};

/**
 * How well lime sulphur keeps honeybees from a sugar solution, in an 8 × 8 Latin square. 64 rows.
 *
 * Source: Finney, *Probit Analysis* (1947). Values as in R's `datasets::OrchardSprays`.
 */
// prettier-ignore
export const orchardSprays: OrchardSprays = /* @__PURE__ */ table(() => ({
  decrease: [
    57, 95, 8, 69, 92, 90, 15, 2, 84, 6, 127, 36, 51, 2, 69, 71, 87, 72, 5, 39, 22, 16, 72, 4, 130, 4, 114, 9, 20, 24,
    10, 51, 43, 28, 60, 5, 17, 7, 81, 71, 12, 29, 44, 77, 4, 27, 47, 76, 8, 72, 13, 57, 4, 81, 20, 61, 80, 114, 39, 14,
    86, 55, 3, 19,
  ],
  rowpos: repeat(sequence(1, 8), { times: 8 }),
  colpos: repeat(sequence(1, 8), { each: 8 }),
  treatment: factor(
    [
      "D", "E", "B", "H", "G", "F", "C", "A", "C", "B", "H", "D", "E", "A", "F", "G", "F", "H", "A", "E", "D", "C", "G",
      "B", "H", "A", "E", "C", "F", "G", "B", "D", "E", "D", "G", "A", "C", "B", "H", "F", "A", "C", "F", "G", "B", "D",
      "E", "H", "B", "G", "C", "F", "A", "H", "D", "E", "G", "F", "D", "B", "H", "E", "A", "C",
    ],
    { levels: ["A", "B", "C", "D", "E", "F", "G", "H"] },
  ),
}));
