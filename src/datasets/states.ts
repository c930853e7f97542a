import { factor, type Factor } from "../data/factor.ts";
import { table } from "./support/table.ts";

type States = {
  /** Estimated population in July 1975, in thousands. */
  readonly Population: readonly number[];
  /** Income per head in 1974, in dollars. */
  readonly Income: readonly number[];
  /** Percentage of people who were illiterate in 1970. */
  readonly Illiteracy: readonly number[];
  /** Life expectancy in 1969–71, in years. */
  readonly "Life.Exp": readonly number[];
  /** Murders and non-negligent manslaughters per 100,000 people in 1976. */
  readonly Murder: readonly number[];
  /** Percentage of people who had finished high school in 1970. */
  readonly "HS.Grad": readonly number[];
  /** Mean number of days with frost in the capital or a large city, 1931–60. */
  readonly Frost: readonly number[];
  /** Land area, in square miles. */
  readonly Area: readonly number[];
  /** The state's name. */
  readonly "state.name": readonly string[];
  /** The region that it lies in. */
  readonly "state.region": Factor;
};

/**
 * The fifty US states in the 1970s. 50 rows.
 *
 * Source: US Bureau of the Census, *Statistical Abstract of the United States* and *County and City Data Book* (1977).
 * Values as in R's `datasets::state.x77`.
 */
// prettier-ignore
export const states: States = /* @__PURE__ */ table(() => ({
  Population: [
    3615, 365, 2212, 2110, 21198, 2541, 3100, 579, 8277, 4931, 868, 813, 11197, 5313, 2861, 2280, 3387, 3806, 1058,
    4122, 5814, 9111, 3921, 2341, 4767, 746, 1544, 590, 812, 7333, 1144, 18076, 5441, 637, 10735, 2715, 2284, 11860,
    931, 2816, 681, 4173, 12237, 1203, 472, 4981, 3559, 1799, 4589, 376,
  ],
  Income: [
    3624, 6315, 4530, 3378, 5114, 4884, 5348, 4809, 4815, 4091, 4963, 4119, 5107, 4458, 4628, 4669, 3712, 3545, 3694,
    5299, 4755, 4751, 4675, 3098, 4254, 4347, 4508, 5149, 4281, 5237, 3601, 4903, 3875, 5087, 4561, 3983, 4660, 4449,
    4558, 3635, 4167, 3821, 4188, 4022, 3907, 4701, 4864, 3617, 4468, 4566,
  ],
  Illiteracy: [
    2.1, 1.5, 1.8, 1.9, 1.1, 0.7, 1.1, 0.9, 1.3, 2, 1.9, 0.6, 0.9, 0.7, 0.5, 0.6, 1.6, 2.8, 0.7, 0.9, 1.1, 0.9, 0.6,
    2.4, 0.8, 0.6, 0.6, 0.5, 0.7, 1.1, 2.2, 1.4, 1.8, 0.8, 0.8, 1.1, 0.6, 1, 1.3, 2.3, 0.5, 1.7, 2.2, 0.6, 0.6, 1.4,
    0.6, 1.4, 0.7, 0.6,
  ],
  "Life.Exp": [
    69.05, 69.31, 70.55, 70.66, 71.71, 72.06, 72.48, 70.06, 70.66, 68.54, 73.6, 71.87, 70.14, 70.88, 72.56, 72.58, 70.1,
    68.76, 70.39, 70.22, 71.83, 70.63, 72.96, 68.09, 70.69, 70.56, 72.6, 69.03, 71.23, 70.93, 70.32, 70.55, 69.21,
    72.78, 70.82, 71.42, 72.13, 70.43, 71.9, 67.96, 72.08, 70.11, 70.9, 72.9, 71.64, 70.08, 71.72, 69.48, 72.48, 70.29,
  ],
  Murder: [
    15.1, 11.3, 7.8, 10.1, 10.3, 6.8, 3.1, 6.2, 10.7, 13.9, 6.2, 5.3, 10.3, 7.1, 2.3, 4.5, 10.6, 13.2, 2.7, 8.5, 3.3,
    11.1, 2.3, 12.5, 9.3, 5, 2.9, 11.5, 3.3, 5.2, 9.7, 10.9, 11.1, 1.4, 7.4, 6.4, 4.2, 6.1, 2.4, 11.6, 1.7, 11, 12.2,
    4.5, 5.5, 9.5, 4.3, 6.7, 3, 6.9,
  ],
  "HS.Grad": [
    41.3, 66.7, 58.1, 39.9, 62.6, 63.9, 56, 54.6, 52.6, 40.6, 61.9, 59.5, 52.6, 52.9, 59, 59.9, 38.5, 42.2, 54.7, 52.3,
    58.5, 52.8, 57.6, 41, 48.8, 59.2, 59.3, 65.2, 57.6, 52.5, 55.2, 52.7, 38.5, 50.3, 53.2, 51.6, 60, 50.2, 46.4, 37.8,
    53.3, 41.8, 47.4, 67.3, 57.1, 47.8, 63.5, 41.6, 54.5, 62.9,
  ],
  Frost: [
    20, 152, 15, 65, 20, 166, 139, 103, 11, 60, 0, 126, 127, 122, 140, 114, 95, 12, 161, 101, 103, 125, 160, 50, 108,
    155, 139, 188, 174, 115, 120, 82, 80, 186, 124, 82, 44, 126, 127, 65, 172, 70, 35, 137, 168, 85, 32, 100, 149, 173,
  ],
  Area: [
    50708, 566432, 113417, 51945, 156361, 103766, 4862, 1982, 54090, 58073, 6425, 82677, 55748, 36097, 55941, 81787,
    39650, 44930, 30920, 9891, 7826, 56817, 79289, 47296, 68995, 145587, 76483, 109889, 9027, 7521, 121412, 47831,
    48798, 69273, 40975, 68782, 96184, 44966, 1049, 30225, 75955, 41328, 262134, 82096, 9267, 39780, 66570, 24070,
    54464, 97203,
  ],
  "state.name": [
    "Alabama", "Alaska", "Arizona", "Arkansas", "California", "Colorado", "Connecticut", "Delaware", "Florida",
    "Georgia", "Hawaii", "Idaho", "Illinois", "Indiana", "Iowa", "Kansas", "Kentucky", "Louisiana", "Maine", "Maryland",
    "Massachusetts", "Michigan", "Minnesota", "Mississippi", "Missouri", "Montana", "Nebraska", "Nevada",
    "New Hampshire", "New Jersey", "New Mexico", "New York", "North Carolina", "North Dakota", "Ohio", "Oklahoma",
    "Oregon", "Pennsylvania", "Rhode Island", "South Carolina", "South Dakota", "Tennessee", "Texas", "Utah", "Vermont",
    "Virginia", "Washington", "West Virginia", "Wisconsin", "Wyoming",
  ],
  "state.region": factor(
    [
      "South", "West", "West", "South", "West", "West", "Northeast", "South", "South", "South", "West", "West",
      "North Central", "North Central", "North Central", "North Central", "South", "South", "Northeast", "South",
      "Northeast", "North Central", "North Central", "South", "North Central", "West", "North Central", "West",
      "Northeast", "Northeast", "West", "Northeast", "South", "North Central", "North Central", "South", "West",
      "Northeast", "Northeast", "South", "North Central", "South", "South", "West", "Northeast", "South", "West",
      "South", "North Central", "West",
    ],
    { levels: ["Northeast", "South", "North Central", "West"] },
  ),
}));
