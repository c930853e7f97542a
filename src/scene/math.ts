// Labels with superscripts, subscripts, italics and Greek, written in a small part of TeX's notation.
import { check, type Check, either, isRecord, number, string } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { didYouMean } from "../base/wording.ts";
import type { Span, Text } from "./text.ts";

/** What {@link math} returns. It can be written as JSON. */
export interface MathLabel {
  readonly math: string;
}

/** Text to show. A plain string is never interpreted, except that "\n" starts a new line. */
export type Label = string | number | MathLabel;

/**
 * A label with `^` for superscripts, `_` for subscripts, braces to group, `*stars*` or `\it{…}` for italics, `\bf{…}`
 * for bold, and names such as `\alpha` and `\pm`. A backslash before any other sign gives that sign.
 *
 * @example math("NO_x (\\mu g/m^3)")
 */
export function math(source: string): MathLabel {
  check(source, string, "math");
  parseMath(source);
  return { math: source };
}

export function isMath(value: unknown): value is MathLabel {
  return isRecord(value) && typeof value.math === "string" && Object.keys(value).length === 1;
}

export const label: Check = either(string, number, {
  takes: "a math() label",
  fits: isMath,
  inside: (value) => void parseMath((value as MathLabel).math),
});

export function textOf(value: Label): Text {
  return typeof value === "object" ? parseMath(value.math) : String(value);
}

const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
const SIGNS =
  "pm ± times × cdot · div ÷ le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ~ infty ∞ degree ° circ ° sqrt √ sum ∑ partial ∂ to → prime ′ permil ‰";

function namedSigns(): Map<string, string> {
  const signs = new Map([...SIGNS.matchAll(/(\w+) (\S)/g)].map(([, name, sign]) => [name, sign]));
  GREEK.split(" ").forEach((name, i) => {
    const letter = String.fromCodePoint(0x3b1 + i);
    signs.set(name, letter).set(name[0].toUpperCase() + name.slice(1), letter.toUpperCase());
  });
  return signs;
}

type Look = Omit<Span, "text">;

const LOOKS: Readonly<Record<string, Look>> = {
  "^": { shift: "super" },
  _: { shift: "sub" },
  "\\it": { italic: true },
  "\\mathit": { italic: true },
  "\\bf": { bold: true },
  "\\mathbf": { bold: true },
};

// A command takes the space after it with it, as in TeX. A whole number is one token, so `10^-12` needs no braces.
const TOKEN = /\\[A-Za-z]+ ?|\\[^]|(?<=[\^_])[-+]?\d+(?:\.\d+)?|[^]/gu;

function parseMath(source: string): Span[] {
  const tokens = source.match(TOKEN) ?? [];
  const signs = namedSigns();
  const spans: Span[] = [];
  let next = 0;

  function fail(problem: string): never {
    throw new TrellisError("bad-option", `math(${JSON.stringify(source)}) ${problem}`);
  }

  function readUntil(closer: string | undefined, look: Look, depth: number): void {
    while (tokens[next] !== closer) readOne(look, depth, `lacks a closing ${closer}.`);
    next++;
  }

  function readOne(look: Look, depth: number, ifMissing: string): void {
    const token = tokens[next++]?.replace(/^(\\\w+) $/, "$1") ?? fail(ifMissing);
    if (depth > 100) fail("is nested too deeply.");
    if (token === "}") fail("has a } that closes nothing. Write \\} for the sign itself.");
    if (token === "{") readUntil("}", look, depth + 1);
    else if (token === "*") readUntil("*", { ...look, italic: true }, depth + 1);
    else if (Object.hasOwn(LOOKS, token))
      readOne({ ...look, ...LOOKS[token] }, depth + 1, `has nothing after ${token}.`);
    else append(signOf(token, look), look);
  }

  function signOf(token: string, look: Look): string {
    if (!token.startsWith("\\")) return look.shift ? token.replace("-", "−") : token;
    const name = token.slice(1);
    if (!/^[A-Za-z]/.test(name)) return name;
    return signs.get(name) ?? fail(`has no \\${name}.${didYouMean(name, signs.keys())}`);
  }

  function append(text: string, look: Look): void {
    const last = spans.at(-1);
    const alike = last && last.shift === look.shift && last.italic === look.italic && last.bold === look.bold;
    if (alike) spans[spans.length - 1] = { ...last, text: last.text + text };
    else spans.push({ ...look, text });
  }

  readUntil(undefined, {}, 0);
  return spans;
}
