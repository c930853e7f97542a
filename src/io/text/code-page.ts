// Guesses the code page of bytes that are not UTF-8.
import { analyse } from "chardet";
import { TrellisError } from "../../base/error.ts";
import { listed, shown } from "../../base/wording.ts";
import type { Reading } from "../reading.ts";

/** The code pages of Windows, each with what a word in it looks like. Earlier ones win a tie. */
const LATIN = (letters: string): RegExp => new RegExp(`^(?!.*[^\\0-~]{4})[A-Za-z${letters}]+$`, "iu");
const CODE_PAGES: Readonly<Record<string, RegExp>> = {
  "windows-1252": LATIN("ßà-öø-ÿœšžµºª"),
  "windows-1250": LATIN("ßáâăäąćçčďđéęëěíîĺľłńňóôőöŕřśşšţťúůűüýźżž"),
  "windows-1254": LATIN("âçğıİîöşûü"),
  "windows-1257": LATIN("āąäčēęėģīįķļņõöšūųüž"),
  "windows-1251": /^[а-яёіїєґўјљњћђџ]+$/iu,
  "windows-1253": /^[ά-ώΐ]+$/iu,
  "windows-1255": /^[א-ת]+$/u,
  "windows-1256": /^[ء-يپچژگک]+$/u,
  shift_jis: /^[\d\u3041-\u30ff\u4e00-\u9fff]+$/u,
  "euc-kr": /^[\d가-힣]+$/u,
  gbk: /^[\d\u4e00-\u9fff]+$/u,
  big5: /^[\d\u4e00-\u9fff]+$/u,
};

/** What chardet calls them, where that differs. */
const ALIASES: Readonly<Record<string, string>> = {
  gb18030: "gbk",
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
};

/** Signs that stand beside words and numbers. Between two letters, only quotes and dashes do. */
const BETWEEN_WORDS =
  /[\0-@[-`{-~\s‘’“”„–—…·\u3000-\u303f\uff01-\uff20]+|(?<!\p{L})[€£¥¢§©®°±«»×÷¿¡‰•¼½¾№]+|[€£¥°²³®™«»](?!\p{L})/u;
/** Within a word, a capital after a small letter is the mark of a wrong code page. */
const JUMBLED = /(?![a-z][A-Z])\p{Ll}\p{Lu}/u;

export function guessCodePage(bytes: Uint8Array, { notice, spell }: Reading): string {
  const readings = Object.keys(CODE_PAGES).map((encoding) => ({ encoding, words: foreignWords(bytes, encoding) }));
  const fitting = readings.filter(({ encoding, words }) => shareLike(words, CODE_PAGES[encoding]) >= 0.9);
  const best = isPartlyUTF8(bytes) ? undefined : likeliest(fitting, bytes);
  const example = ({ encoding, words }: Candidate): string =>
    words.length > 0 ? `${encoding} (${shown(words[0])})` : encoding;
  if (!best) {
    const choices = fitting.length > 1 ? ` It may be ${listed(fitting.map(example), "or")}.` : "";
    throw new TrellisError(
      "bad-data",
      `The file is not all UTF-8, and its encoding is unclear.${choices} Save it as UTF-8, or name its encoding, as with ${spell("encoding", fitting[0]?.encoding ?? "windows-1252")}.`,
    );
  }
  const others = fitting.filter(({ words }) => words.join() !== best.words.join()).slice(0, 3);
  const instead = others.length > 0 ? ` It could also be ${listed(others.map(example), "or")}.` : "";
  notice(
    `The file is not UTF-8, so it was read as ${example(best)}.${instead} If that is wrong, name its encoding, as with ${spell("encoding", others[0]?.encoding ?? "macintosh")}.`,
  );
  return best.encoding;
}

interface Candidate {
  readonly encoding: string;
  /** Those that have a character beyond ASCII. */
  readonly words: readonly string[];
}

function foreignWords(bytes: Uint8Array, encoding: string): string[] {
  // Unless it is streaming, Node 20 decodes windows-1252 as Latin-1.
  const text = new TextDecoder(encoding).decode(bytes, { stream: true });
  return text.split(BETWEEN_WORDS).filter((word) => /[^\0-~]/.test(word));
}

function shareLike(words: readonly string[], pattern: RegExp): number {
  return words.length === 0
    ? 1
    : words.filter((word) => pattern.test(word) && !JUMBLED.test(word)).length / words.length;
}

/** Whether it has more well-formed characters of UTF-8 than faults. */
function isPartlyUTF8(bytes: Uint8Array): boolean {
  const foreign = new TextDecoder().decode(bytes).match(/[^\0-\x7f]/gu) ?? [];
  return 2 * foreign.filter((character) => character === "\ufffd").length <= foreign.length;
}

const LEAST_CONFIDENCE = 25;

/** Western text is by far the commonest. Between the others, the frequencies of letters decide. */
function likeliest(fitting: readonly Candidate[], bytes: Uint8Array): Candidate | undefined {
  if (fitting.length < 2) return fitting[0];
  // These letters are rare in the West, and are what Central European and Turkish ones turn into there.
  const [first] = fitting.filter(
    ({ encoding, words }) =>
      encoding !== "windows-1252" || shareLike(words, /[ðþýÐÞÝ]|[ìò].|[øèØÈ][^ -~]|[^ -~][øè]/) < 0.3,
  );
  const ranked = analyse(bytes.map((byte, i) => (isInForeignWord(bytes, i) ? byte : 32)))
    .filter(({ confidence }) => confidence >= LEAST_CONFIDENCE)
    .map(({ name }) => ALIASES[name.toLowerCase()] ?? name.toLowerCase())
    .flatMap((name) => fitting.find(({ encoding }) => encoding === name) ?? []);
  const isLatin = /^windows-125[0247]$/.test(first.encoding) && shareLike(first.words, /[A-Za-z]|^.$/) >= 0.5;
  return isLatin ? first : ranked[0];
}

function isInForeignWord(bytes: Uint8Array, i: number): boolean {
  return bytes[i] > 127 || (bytes[i] > 63 && bytes[i - 1] > 127);
}
