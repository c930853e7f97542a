// A column read as numbers.
import { listed } from "../../base/wording.ts";
import type { DecimalMark } from "../options.ts";
import { amountOf } from "./spellings.ts";
import { ambiguity, countWhere, type Survey } from "./survey.ts";

export interface Numbers {
  /** How many cells are numbers, under one decimal mark or the other. */
  readonly count: number;
  /** Whether they are labels that only look like numbers, such as 007. */
  readonly areCodes: boolean;
  /** Why they cannot share an axis, if their units differ. */
  readonly clash: string | undefined;
  /** Throws if the decimal mark matters and is unclear. */
  values(): Float64Array;
}

/** Long identifiers, (1), 1E1 and network addresses. */
const CODES = [/^\d{16,}$/, /^\(\d+\)$/, /^\d+E\d+$/, /^((25[0-5]|2[0-4]\d|1?\d?\d)\.){3}\d{1,3}$/];
const MONTH_AND_YEAR = /^0\d\.\d{4}$/;

export function numbersOf(survey: Survey): Numbers {
  const { cells, texts, plain, present } = survey;
  const worth = { ".": new Float64Array(texts.length).fill(NaN), ",": new Float64Array(texts.length).fill(NaN) };
  const units = new Set<string>();
  let bare = plain;
  texts.forEach((text, i) => {
    const amount = text === "" ? undefined : amountOf(text);
    if (!amount) return;
    [worth["."][i], worth[","][i]] = [amount["."], amount[","]];
    if (amount.unit) units.add(amount.unit);
    else bare += survey.counts[i];
  });

  function under(mark: DecimalMark): Float64Array {
    const values = new Float64Array(cells.length);
    for (let row = 0; row < values.length; row++) {
      const index = cells.textAt(row);
      values[row] = index < 0 ? cells.numberAt(row, mark) : worth[mark][index];
    }
    return values;
  }

  const like = (pattern: RegExp): number => countWhere(survey, (i) => pattern.test(texts[i]));
  const isPadded = like(/^0\d+$/) > 0 && under(".").every((value) => !(value % 1));
  const hasBarePercents = units.has("%") && bare > 0 && under(".").some((value, row) => value && cells.textAt(row) < 0);
  return {
    count: plain + countWhere(survey, (i) => !Number.isNaN(worth["."][i]) || !Number.isNaN(worth[","][i])),
    areCodes: isPadded || like(MONTH_AND_YEAR) > 0 || CODES.some((pattern) => like(pattern) === present),
    clash:
      units.size > 1
        ? `mixes ${listed([...units], "and", 4)}`
        : hasBarePercents
          ? "mixes percentages and plain numbers"
          : undefined,
    values: () => under(survey.reading.decimal ?? markFor(survey, worth)),
  };
}

/** The mark that more of the column's own cells need. Failing that, the rest of the file decides. */
function markFor(survey: Survey, worth: Readonly<Record<DecimalMark, Float64Array>>): DecimalMark {
  const { name, cells, origin, reading } = survey;
  let [lead, doubts, doubtful, hasHundreds, hasLastZero] = [0, 0, -1, false, false];
  for (let row = 0; row < cells.length; row++) {
    const index = cells.textAt(row);
    const point = index < 0 ? cells.numberAt(row, ".") : worth["."][index];
    const comma = index < 0 ? cells.numberAt(row, ",") : worth[","][index];
    if (Number.isNaN(point) || Number.isNaN(comma)) lead += Number(Number.isNaN(comma)) - Number(Number.isNaN(point));
    else if (point === comma) hasHundreds ||= Math.abs(point) >= 100;
    else {
      if (doubts++ === 0) doubtful = row;
      hasLastZero ||= comma % 10 === 0;
    }
  }
  if (doubts === 0 || lead > 0) return lead < 0 ? "," : ".";
  const spelling = cells.spellingAt(doubtful);
  const hasPoint = spelling.includes(".");
  // One odd cell with a comma must not multiply the rest by a thousand.
  if (lead < 0 && (!hasPoint || origin.isContinental || -5 * lead >= doubts)) return ",";

  // 12.500 beside 987, or beside a euro sign, is written as thousands are.
  const mayBeThousands = origin.isContinental || lead < 0 || (hasHundreds && hasLastZero) || spelling.includes("€");
  if (hasPoint && lead === 0 && (origin.mark === "." || (!origin.mark && !mayBeThousands))) return ".";
  const choices = [reading.spell("decimal", "."), reading.spell("decimal", ",")];
  if (!origin.mark || lead < 0)
    throw ambiguity(survey, doubtful, "may have a decimal mark or a thousands separator", choices);
  reading.notice(
    `Column "${name}" has numbers such as ${spelling}, and was read with the decimal mark "${origin.mark}" that other columns use. If that is wrong, give ${choices[origin.mark === "." ? 1 : 0]}.`,
  );
  return origin.mark;
}
