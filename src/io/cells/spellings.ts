// How people write numbers and missing values.
import type { DecimalMark } from "../options.ts";

/** Without the marks that copying and other systems leave, so that cells which look the same are the same. */
export function tidy(text: string): string {
  // Exports write ="007" to keep Excel from making a number of it.
  if (text.startsWith('="') && text.endsWith('"')) return tidy(text.slice(2, -1));
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\0\u200b\ufeff\u200e\u200f]/g, "")
    .replace(/[\u00a0\u2007\u2009\u202f]/g, " ")
    .normalize("NFC")
    .trim();
}

/** In any column. */
export const MISSING_TEXTS: readonly string[] = ["NA", "N/A", "n/a", "#N/A", "NULL", "null", "<NA>", "\\N"];

/** Among numbers, dates or truth values, these too can mean nothing else. */
export function isBlank(text: string): boolean {
  return text.length < 6 && /^(|#?n[/.]?a\.?|<na>|na[nt]|null|none|nil|\\n|[-–—.?]{1,3})$/i.test(text);
}

export interface Amount extends Readonly<Record<DecimalMark, number>> {
  /** A currency, a percent sign or a unit of measure. Empty if there is none. */
  readonly unit: string;
}

const CURRENCY = String.raw`(?:[A-Z]{1,2})?\p{Sc}|USD|EUR|GBP|JPY|CHF|CNY|CAD|AUD|INR|SEK|NOK|DKK|kr\.?|zł|Kč`;
const MEASURE = "[kmcµn]?[gm]|m?[slL]|m[lL]|min|h|[kM]?(?:Hz|W|Wh|V)|[kKMGT]B|lbs?|oz|ft|mi|mph|km/h|m/s|ppm";
const AMOUNT = new RegExp(
  String.raw`^([+-]?) ?(${CURRENCY})? ?([+-]?)([\d.,](?:[\d.,'’ ]*[\d.])?)([eE][+-]?\d+)?(?: ?(${CURRENCY}|[%‰]|°[CF]?)| (${MEASURE}))?(-?)$`,
  "u",
);

/** Thousands in threes, or in India's twos and a three. */
const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:[,'’ ]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ",": /^(?:\d*|[1-9]\d{0,2}(?:[.'’ ]\d{3})+)(?:,\d+)?$/,
};

/** What a text is worth under each decimal mark, which is `NaN` under one that does not fit it. */
export function amountOf(text: string): Amount | undefined {
  if (!/[\d０-９]/.test(text)) {
    // Accountants write a zero as a dash beside the currency.
    const [, before, after] = /^(\p{Sc}) *-$|^- *(\p{Sc})$/u.exec(text) ?? [];
    if (before ?? after) return { ".": 0, ",": 0, unit: before ?? after };
    const value = /^[+-]?(inf|infinity|∞)$/i.test(text) ? (text[0] === "-" ? -Infinity : Infinity) : undefined;
    return value === undefined ? undefined : { ".": value, ",": value, unit: "" };
  }
  const plain = text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[−–]/g, "-")
    .replace(/(?<=\d)[.,]--?(?= |$)/, "")
    .replace(/^(\p{Sc}?) ?\((.*)\)$/u, "-$1$2");
  const match = AMOUNT.exec(plain);
  if (!match) return undefined;
  const [, early, before = "", late, digits, exponent = "", after = "", measure = "", trailing] = match;
  const sign = early + late + trailing;
  const under = (mark: DecimalMark): number =>
    DIGITS[mark].test(digits)
      ? Number(sign + digits.replace(mark === "." ? /[^\d.]/g : /[^\d,]/g, "").replace(",", ".") + exponent)
      : NaN;
  const amount = { ".": under("."), ",": under(","), unit: before + after + measure };
  return Number.isNaN(amount["."]) && Number.isNaN(amount[","]) ? undefined : amount;
}

/** The decimal mark that more of some cells need, if any does. */
export function markOf(cells: readonly string[]): DecimalMark | undefined {
  const amounts = cells.flatMap((cell) => amountOf(tidy(cell)) ?? []);
  const [points, commas] = ([",", "."] as const).map(
    (other) => amounts.filter((amount) => Number.isNaN(amount[other])).length,
  );
  return points > commas ? "." : commas > points ? "," : undefined;
}
