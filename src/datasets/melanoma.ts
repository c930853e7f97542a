import { sequence } from "./support/patterns.ts";
import { table } from "./support/table.ts";

type Melanoma = {
  /** Calendar year. */
  readonly year: readonly number[];
  /** Cases per 100,000 people, adjusted for age. */
  readonly incidence: readonly number[];
};

/**
 * Melanoma in Connecticut, yearly from 1936 to 1972. 37 rows.
 *
 * Source: Connecticut Tumor Registry, in Houghton, Munster and Viola, "Increased incidence of malignant melanoma after
 * peaks of sunspot activity", *The Lancet* (1978). Values as in R's `lattice::melanoma`.
 */
// prettier-ignore
export const melanoma: Melanoma = /* @__PURE__ */ table(() => ({
  year: sequence(1936, 1972),
  incidence: [
    0.9, 0.8, 0.8, 1.3, 1.4, 1.2, 1.7, 1.8, 1.6, 1.5, 1.5, 2, 2.5, 2.7, 2.9, 2.5, 3.1, 2.4, 2.2, 2.9, 2.5, 2.6, 3.2,
    3.8, 4.2, 3.9, 3.7, 3.3, 3.7, 3.9, 4.1, 3.8, 4.7, 4.4, 4.8, 4.8, 4.8,
  ],
}));
