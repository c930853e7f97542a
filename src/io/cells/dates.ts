// A column read as dates.
import type { DateOrder } from "../options.ts";
import { asMonth, instantOf, instantOfNumber, ordersOf } from "./date-spellings.ts";
import { ambiguity, countWhere, type Survey } from "./survey.ts";

export interface Dates {
  /** How many cells are dates, in one order or another. */
  readonly count: number;
  /** Throws if the order of day and month matters and is unclear. */
  values(): Float64Array;
}

interface Candidate {
  readonly order: DateOrder;
  /** For each text. */
  readonly instants: Float64Array;
}

/** Numbers and bare months are dates only if the column `isDeclared` to hold dates. */
export function datesOf(survey: Survey, isDeclared: boolean): Dates {
  const { cells, reading } = survey;
  const texts = isDeclared ? survey.texts.map(asMonth) : survey.texts;
  const { timeZone = "UTC", dateOrder } = reading;
  const orders = dateOrder ? [dateOrder] : ordersOf(texts);
  const candidates = (orders.length > 0 ? orders : (["ymd"] as const)).map((order) => ({
    order,
    instants: new Float64Array(texts.length).map((_, i) => instantOf(texts[i], order, timeZone)),
  }));
  const isDate = (i: number): boolean => candidates.some(({ instants }) => !Number.isNaN(instants[i]));
  return {
    count: countWhere(survey, isDate),
    values() {
      const { instants } = choose(survey, candidates, isDate);
      return new Float64Array(cells.length).map((_, row) => {
        const index = cells.textAt(row);
        return index >= 0 ? instants[index] : isDeclared ? instantOfNumber(cells.numberAt(row, "."), timeZone) : NaN;
      });
    },
  };
}

/** The one order that reads every date. Several will do if they agree. */
function choose(survey: Survey, candidates: readonly Candidate[], isDate: (i: number) => boolean): Candidate {
  const misses = ({ instants }: Candidate): number =>
    instants.findIndex((value, i) => Number.isNaN(value) && isDate(i));
  const fitting = candidates.filter((candidate) => misses(candidate) < 0);
  const [first] = fitting;
  const doubtful = first
    ? first.instants.findIndex((value, i) => fitting.some(({ instants }) => !Object.is(instants[i], value)))
    : misses(candidates[0]);
  if (doubtful < 0) return first;

  let row = 0;
  while (survey.cells.textAt(row) !== doubtful) row++;
  throw ambiguity(
    survey,
    row,
    first
      ? "can be read with its day, month and year in more than one order"
      : "has its day and month in another order than others",
    (first ? fitting : candidates).map(({ order }) => survey.reading.spell("dateOrder", order)),
  );
}
