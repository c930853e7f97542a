import { factor, type Factor } from "../data/factor.ts";
import { runs } from "./support/patterns.ts";
import { table } from "./support/table.ts";

type Singer = {
  /** Height, in inches. */
  readonly height: readonly number[];
  /** The part sung, with levels from the lowest voice to the highest. */
  readonly "voice.part": Factor;
};

/**
 * The heights of the singers of the New York Choral Society in 1979. 235 rows.
 *
 * Source: Chambers, Cleveland, Kleiner and Tukey, *Graphical Methods for Data Analysis* (1983). Values as in R's
 * `lattice::singer`.
 */
// prettier-ignore
export const singer: Singer = /* @__PURE__ */ table(() => ({
  height: [
    64, 62, 66, 65, 60, 61, 65, 66, 65, 63, 67, 65, 62, 65, 68, 65, 63, 65, 62, 65, 66, 62, 65, 63, 65, 66, 65, 62, 65,
    66, 65, 61, 65, 66, 65, 62, 63, 67, 60, 67, 66, 62, 65, 62, 61, 62, 66, 60, 65, 65, 61, 64, 68, 64, 63, 62, 64, 62,
    64, 65, 60, 65, 70, 63, 67, 66, 65, 62, 68, 67, 67, 63, 67, 66, 63, 72, 62, 61, 66, 64, 60, 61, 66, 66, 66, 62, 70,
    65, 64, 63, 65, 69, 61, 66, 65, 61, 63, 64, 67, 66, 68, 70, 65, 65, 65, 64, 66, 64, 70, 63, 70, 64, 63, 67, 65, 63,
    66, 66, 64, 64, 70, 70, 66, 66, 66, 69, 67, 65, 69, 72, 71, 66, 76, 74, 71, 66, 68, 67, 70, 65, 72, 70, 68, 64, 73,
    66, 68, 67, 64, 68, 73, 69, 71, 69, 76, 71, 69, 71, 66, 69, 71, 71, 71, 69, 70, 69, 68, 70, 68, 69, 72, 70, 72, 69,
    73, 71, 72, 68, 68, 71, 66, 68, 71, 73, 73, 70, 68, 70, 75, 68, 71, 70, 74, 70, 75, 75, 69, 72, 71, 70, 71, 68, 70,
    75, 72, 66, 72, 70, 69, 72, 75, 67, 75, 74, 72, 72, 74, 72, 72, 74, 70, 66, 68, 75, 68, 70, 72, 67, 70, 70, 69, 72,
    71, 74, 75,
  ],
  "voice.part": factor(
    runs([
      ["Soprano 1", 36], ["Soprano 2", 30], ["Alto 1", 35], ["Alto 2", 27], ["Tenor 1", 21], ["Tenor 2", 21],
      ["Bass 1", 39], ["Bass 2", 26],
    ]),
    { levels: ["Bass 2", "Bass 1", "Tenor 2", "Tenor 1", "Alto 2", "Alto 1", "Soprano 2", "Soprano 1"] },
  ),
}));
