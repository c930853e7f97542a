import { factor, type Factor } from "../data/factor.ts";
import { repeat } from "./support/patterns.ts";
import { table } from "./support/table.ts";

type Titanic = {
  /** Class of travel, or crew. */
  readonly Class: Factor;
  /** Male or female. */
  readonly Sex: Factor;
  /** Child or adult. */
  readonly Age: Factor;
  /** Whether they lived. */
  readonly Survived: Factor;
  /** How many people. */
  readonly Freq: readonly number[];
};

/**
 * The 2,201 people aboard the Titanic, counted by class, sex, age and fate. 32 rows.
 *
 * Source: British Board of Trade, in Dawson, "The 'unusual episode' data revisited", *Journal of Statistics Education*
 * 3 (1995). Values as in R's `datasets::Titanic`.
 */
// prettier-ignore
export const titanic: Titanic = /* @__PURE__ */ table(() => ({
  Class: factor(repeat(["1st", "2nd", "3rd", "Crew"], { times: 8 }), { levels: ["1st", "2nd", "3rd", "Crew"] }),
  Sex: factor(repeat(["Male", "Female"], { each: 4, times: 4 }), { levels: ["Male", "Female"] }),
  Age: factor(repeat(["Child", "Adult"], { each: 8, times: 2 }), { levels: ["Child", "Adult"] }),
  Survived: factor(repeat(["No", "Yes"], { each: 16 }), { levels: ["No", "Yes"] }),
  Freq: [
    0, 0, 35, 0, 0, 0, 17, 0, 118, 154, 387, 670, 4, 13, 89, 3, 5, 11, 13, 0, 1, 13, 14, 0, 57, 14, 75, 192, 140, 80,
    76, 20,
  ],
}));
