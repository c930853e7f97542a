// Decides what a column holds, and says so wherever that is a guess.
import { TrellisError } from "../../base/error.ts";
import { groupBy, times } from "../../base/lists.ts";
import { listed, shown } from "../../base/wording.ts";
import type { Column, NumericColumn, TextColumn } from "../../data/column.ts";
import type { ColumnType } from "../options.ts";
import type { Reading } from "../reading.ts";
import type { Cells } from "./cells.ts";
import { datesOf } from "./dates.ts";
import { numbersOf } from "./numbers.ts";
import { MISSING_TEXTS, tidy } from "./spellings.ts";
import { countWhere, type Origin, quoted, reportStrays, straysOf, type Survey, surveyOf } from "./survey.ts";

const HOLDS = { number: "numbers", date: "dates", boolean: "truth values" } as const;

export function declaredType({ types = {} }: Reading, name: string): ColumnType | undefined {
  return Object.hasOwn(types, name) ? types[name] : undefined;
}

export function inferColumn(name: string, cells: Cells, origin: Origin, reading: Reading): Column {
  const survey = surveyOf(name, cells, origin, reading);
  const type = declaredType(reading, name);
  if (type === "text") return textOf(survey);
  if (type === "number") return checked(survey, type, numbersOf(survey).values());
  if (type === "date") return checked(survey, type, datesOf(survey, true).values());
  if (type === "boolean") return checked(survey, type, truthsOf(survey));
  return guessed(survey);
}

function guessed(survey: Survey): Column {
  const { name, texts, present, reading } = survey;
  const isMost = (n: number): boolean => 2 * n >= present;
  // Words such as "None" are missing among numbers, but alone they are categories.
  if (present === 0) {
    const text = textOf(survey);
    return text.values.some(Boolean) ? text : checked(survey, "number", numbersOf(survey).values());
  }
  if (countWhere(survey, (i) => /^(true|false)$/i.test(texts[i])) === present)
    return checked(survey, "boolean", truthsOf(survey));

  const numbers = numbersOf(survey);
  if (numbers.areCodes) return textOf(survey);
  if (isMost(numbers.count) && numbers.clash) {
    reading.loss(
      `Column "${name}" ${numbers.clash}, so it can only be taken as text. Mend the file, or give ${reading.spell("types", { [name]: "text" })} or ${reading.spell("types", { [name]: "number" })}.`,
    );
    return { ...textOf(survey), mixed: true };
  }
  if (isMost(numbers.count)) return ifFewStrays(survey, "number", numbers.values());

  const dates = datesOf(survey, false);
  // 2009-10 and 2010-11 are seasons, though they could be months.
  const areSeasons = texts.every(
    (text) => text === "" || (/^\d{4}-\d\d$/.test(text) && (+text.slice(0, 4) + 1) % 100 === +text.slice(5)),
  );
  if (isMost(dates.count) && !areSeasons) return ifFewStrays(survey, "date", dates.values());
  // Amounts such as 5k or $12M, with plain ones among them.
  if (numbers.count > 0 && texts.every((text) => /^(\p{Sc}?[\d.,]+ ?[kKmMbB]n?|[^\p{L}]*)$/u.test(text)))
    return ifFewStrays(survey, "number", numbers.values());
  noteLookalikes(survey);
  noteNamibia(survey);
  return textOf(survey);
}

/** With many words among them, numbers or dates may well be labels, and so the column is kept whole. */
function ifFewStrays(survey: Survey, kind: "number" | "date", values: Float64Array): Column {
  const { name, present, reading } = survey;
  const strays = straysOf(survey, values);
  if (strays.length <= Math.max(2, present / 5) && 2 * strays.length < present) {
    if (kind === "number") noteSerialDays(survey, values);
    return checked(survey, kind, values);
  }
  reading.notice(
    `Column "${name}" was read as text, since beside ${HOLDS[kind]} it has ${quoted(survey, strays)}. Settle it with ${reading.spell("types", { [name]: kind })} or ${reading.spell("types", { [name]: "text" })}.`,
  );
  return { ...textOf(survey), mixed: true };
}

function checked(survey: Survey, kind: NumericColumn["kind"], values: Float64Array): NumericColumn {
  const strays = straysOf(survey, values);
  if (strays.length > 0 && strays.length === survey.present)
    throw new TrellisError(
      "bad-data",
      `Column "${survey.name}" cannot be read as ${HOLDS[kind]}: it has ${quoted(survey, strays)}.`,
    );
  reportStrays(survey, strays, HOLDS[kind]);
  const sentinels = kind === "number" ? (survey.reading.missing ?? []).filter(Boolean).map(Number) : [];
  for (const sentinel of sentinels)
    for (let row = 0; row < values.length; row++) if (values[row] === sentinel) values[row] = NaN;
  return { kind, values };
}

function truthsOf({ cells }: Survey): Float64Array {
  const truthOf = (text: string): number =>
    /^(t|true|y|yes|1)$/i.test(text) ? 1 : /^(f|false|n|no|0)$/i.test(text) ? 0 : NaN;
  return new Float64Array(cells.length).map((_, row) => truthOf(tidy(cells.spellingAt(row))));
}

function textOf({ cells, reading }: Survey): TextColumn {
  const missing = new Set(["", ...(reading.missing ?? MISSING_TEXTS)]);
  const valueOf = (text: string): string | null => (missing.has(text) ? null : text);
  const texts = cells.texts.map(tidy).map(valueOf);
  const values = times(cells.length, (row) => {
    const index = cells.textAt(row);
    return index < 0 ? valueOf(cells.spellingAt(row)) : texts[index];
  });
  return { kind: "text", values };
}

function noteSerialDays({ name, reading }: Survey, values: Float64Array): void {
  const isSerial = (value: number): boolean => !(value < 20_000 || value > 60_000);
  if (!/date|datum|fecha|time|^day$/i.test(name) || !values.every(isSerial)) return;
  reading.notice(
    `Column "${name}" holds numbers that may be a spreadsheet's dates. If they are, give ${reading.spell("types", { [name]: "date" })}.`,
  );
}

/** More distinct texts than this are no categories. */
const MOST_LEVELS = 1000;

function noteLookalikes({ name, texts, reading }: Survey): void {
  if (texts.length > MOST_LEVELS) return;
  const folded = (text: string): string =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\s|\.$/g, "");
  const alike = [...groupBy(new Set(texts), folded)].find(([key, same]) => key.length > 2 && same.length > 1);
  if (!alike) return;
  const spellings = alike[1].map((text) => shown(text));
  reading.notice(`Column "${name}" has ${listed(spellings, "and", 4)}, which count as different values.`);
}

function noteNamibia({ name, cells, texts, reading }: Survey): void {
  if (reading.missing || !cells.texts.includes("NA") || !texts.every((text) => /^([A-Z]{2})?$/.test(text))) return;
  reading.notice(
    `Column "${name}" has NA among codes of two letters, and it was taken as missing. If it is a code, give ${reading.spell("missing", [""])}.`,
  );
}
