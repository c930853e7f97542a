import { factor, type Factor } from "../data/factor.ts";
import { repeat } from "./support/patterns.ts";
import { table } from "./support/table.ts";

type VaDeaths = {
  /** Age group, in years. */
  readonly age: Factor;
  /** Rural or urban, male or female. */
  readonly population: Factor;
  /** Deaths per 1,000 people a year. */
  readonly rate: readonly number[];
};

/**
 * Death rates in Virginia in 1940. 20 rows.
 *
 * Source: Molyneaux, Gilliam and Florant, "Differences in Virginia death rates by color, sex, age, and rural or urban
 * residence", *American Sociological Review* 12 (1947). Values as in R's `datasets::VADeaths`.
 */
// prettier-ignore
export const vaDeaths: VaDeaths = /* @__PURE__ */ table(() => ({
  age: factor(
    repeat(["50-54", "55-59", "60-64", "65-69", "70-74"], { times: 4 }),
    { levels: ["50-54", "55-59", "60-64", "65-69", "70-74"] },
  ),
  population: factor(
    repeat(["Rural Male", "Rural Female", "Urban Male", "Urban Female"], { each: 5 }),
    { levels: ["Rural Male", "Rural Female", "Urban Male", "Urban Female"] },
  ),
  rate: [11.7, 18.1, 26.9, 41, 66, 8.7, 11.7, 20.3, 30.9, 54.3, 15.4, 24.3, 37, 54.6, 71.1, 8.4, 13.6, 19.3, 35.1, 50],
}));
