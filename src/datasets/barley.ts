import { factor, type Factor } from "../data/factor.ts";
import { repeat } from "./support/patterns.ts";
import { table } from "./support/table.ts";

type Barley = {
  /** Mean yield of three blocks, in bushels per acre. */
  readonly yield: readonly number[];
  /** The variety sown. */
  readonly variety: Factor;
  /** The year of the harvest; 1932 is the first level. */
  readonly year: Factor;
  /** The experiment station. */
  readonly site: Factor;
};

/**
 * Ten varieties of barley grown at six Minnesota sites in two years. The years may have been swapped at Morris. 120
 * rows.
 *
 * Source: Immer, Hayes and Powers, "Statistical determination of barley varietal adaptation", *Journal of the American
 * Society of Agronomy* 26 (1934). Values as in R's `lattice::barley`.
 */
// prettier-ignore
export const barley: Barley = /* @__PURE__ */ table(() => ({
  yield: [
    27, 48.86667, 27.43334, 39.93333, 32.96667, 28.96667, 43.06666, 55.2, 28.76667, 38.13333, 29.13333, 29.66667,
    35.13333, 47.33333, 25.76667, 40.46667, 29.66667, 25.7, 39.9, 50.23333, 26.13333, 41.33333, 23.03333, 26.3,
    36.56666, 63.8333, 43.76667, 46.93333, 29.76667, 33.93333, 43.26667, 58.1, 28.7, 45.66667, 32.16667, 33.6, 36.6,
    65.7667, 30.36667, 48.56666, 24.93334, 28.1, 32.76667, 48.56666, 29.86667, 41.6, 34.7, 32, 24.66667, 46.76667, 22.6,
    44.1, 19.7, 33.06666, 39.3, 58.8, 29.46667, 49.86667, 34.46667, 31.6, 26.9, 33.46667, 34.36666, 32.96667, 22.13333,
    22.56667, 36.8, 37.73333, 35.13333, 26.16667, 14.43333, 25.86667, 27.43334, 38.5, 35.03333, 20.63333, 16.63333,
    22.23333, 26.8, 37.4, 38.83333, 32.06666, 32.23333, 22.46667, 29.06667, 49.2333, 46.63333, 41.83333, 20.63333, 30.6,
    26.43334, 42.2, 43.53334, 34.33333, 19.46667, 22.7, 25.56667, 44.7, 47, 30.53333, 19.9, 22.5, 28.06667, 36.03333,
    43.2, 25.23333, 26.76667, 31.36667, 30, 41.26667, 44.23333, 32.13333, 15.23333, 27.36667, 38, 58.16667, 47.16667,
    35.9, 20.66667, 29.33333,
  ],
  variety: factor(
    repeat([
      "Manchuria", "Glabron", "Svansota", "Velvet", "Trebi", "No. 457", "No. 462", "Peatland", "No. 475",
      "Wisconsin No. 38",
    ], { each: 6, times: 2 }),
    { levels: [
      "Svansota", "No. 462", "Manchuria", "No. 475", "Velvet", "Peatland", "Glabron", "No. 457", "Wisconsin No. 38",
      "Trebi",
    ] },
  ),
  year: factor(repeat(["1931", "1932"], { each: 60 }), { levels: ["1932", "1931"] }),
  site: factor(
    repeat(["University Farm", "Waseca", "Morris", "Crookston", "Grand Rapids", "Duluth"], { times: 20 }),
    { levels: ["Grand Rapids", "Duluth", "University Farm", "Morris", "Crookston", "Waseca"] },
  ),
}));
