import type { Builtins } from "../call.ts";
import { calendarFunctions } from "./calendar.ts";
import { cut } from "./cut.ts";
import { distributionFunctions } from "./distributions.ts";
import { factorFunctions } from "./factors.ts";
import { mathFunctions } from "./math.ts";
import { shingleFunctions } from "./shingles.ts";
import { summaryFunctions } from "./summaries.ts";
import { transformFunctions } from "./transforms.ts";
import { vectorFunctions } from "./vectors.ts";

/** Every function of the formula language. A new one is one entry in its family. */
export const builtins: Builtins = {
  ...mathFunctions,
  ...summaryFunctions,
  ...transformFunctions,
  ...vectorFunctions,
  ...factorFunctions,
  cut,
  ...shingleFunctions,
  ...calendarFunctions,
  ...distributionFunctions,
};
