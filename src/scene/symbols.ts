/** In the order of R's `pch` 0 to 25. */
const NUMBERED = [
  "square",
  "circle",
  "triangle",
  "plus",
  "cross",
  "diamond",
  "triangle-down",
  "square-cross",
  "asterisk",
  "diamond-plus",
  "circle-plus",
  "hexagram",
  "square-plus",
  "circle-cross",
  "square-triangle",
  "filled-square",
  "filled-circle",
  "filled-triangle",
  "filled-diamond",
  "filled-circle",
  "bullet",
  "circle",
  "square",
  "diamond",
  "triangle",
  "triangle-down",
] as const;

const UNNUMBERED = ["filled-triangle-down", "dot", "bar"] as const;

const CHARACTERS = { o: "circle", "+": "plus", x: "cross", "*": "asterisk", ".": "dot", "|": "bar" } as const;

export type SymbolName = (typeof NUMBERED)[number] | (typeof UNNUMBERED)[number];

/** A symbol's name, or a character that stands for one. */
export type SymbolKeyword = SymbolName | keyof typeof CHARACTERS;

export const symbolKeywords: readonly SymbolKeyword[] = /* @__PURE__ */ listKeywords();

function listKeywords(): SymbolKeyword[] {
  return [...new Set([...NUMBERED, ...UNNUMBERED, ...(Object.keys(CHARACTERS) as SymbolKeyword[])])];
}

/** The symbol for a keyword, or for one of R's numbers. 21 to 25 are the open symbols, whose inside takes a fill. */
export function symbolOf(pch: number | string): SymbolName | undefined {
  if (typeof pch === "number") return NUMBERED[pch];
  if (Object.hasOwn(CHARACTERS, pch)) return CHARACTERS[pch as keyof typeof CHARACTERS];
  return symbolKeywords.includes(pch as SymbolKeyword) ? (pch as SymbolName) : undefined;
}

/** Whether the symbol is all of one colour, with no outline. */
export function isSolid(name: SymbolName): boolean {
  return name.startsWith("filled-") || name === "bullet" || name === "dot";
}

/** A symbol about the origin, with y downwards. Corners and ends are drawn round. */
export interface Outline {
  /** The radius of its circle, or 0 if it has none. */
  readonly circle: number;
  /** Closed shapes, each as x and y in turn. All run clockwise. */
  readonly rings: readonly (readonly number[])[];
  /** Lines that enclose nothing, each as x0, y0, x1, y1. */
  readonly lines: readonly (readonly number[])[];
}

// Distances from centre to corner that look as large as a circle of radius 1. Equal areas would make the pointed
// shapes look larger, so these have a little less.
const SQUARE = 1.25;
const DIAMOND = 1.25;
const TRIANGLE = 1.4;
const SPOKE = 1.25;
/** A solid symbol makes up for the outline that it lacks. */
const SOLID = 1.12;

/** The shape that every renderer draws for a symbol as large as a circle of radius `r`. */
export function symbolOutline(name: SymbolName, r: number): Outline {
  const of = (circle: number, rings: number[][] = [], lines: number[][] = []): Outline => ({ circle, rings, lines });
  const square = (): number[] => corners(4, SQUARE * r, 45);
  const half = SQUARE * r * Math.SQRT1_2;
  switch (name) {
    case "circle":
      return of(r);
    case "square":
      return of(0, [square()]);
    case "diamond":
      return of(0, [corners(4, DIAMOND * r, 0)]);
    case "triangle":
      return of(0, [corners(3, TRIANGLE * r, 0)]);
    case "triangle-down":
      return of(0, [corners(3, TRIANGLE * r, 180)]);
    case "plus":
      return of(0, [], spokes(2, SPOKE * r, 0));
    case "cross":
      return of(0, [], spokes(2, SPOKE * r, 45));
    case "asterisk":
      return of(0, [], spokes(4, SPOKE * r, 0));
    case "bar":
      return of(0, [], spokes(1, 1.6 * r, 0));
    case "square-cross":
      return of(0, [square()], spokes(2, SQUARE * r, 45));
    case "square-plus":
      return of(0, [square()], spokes(2, half, 0));
    case "square-triangle":
      return of(0, [square(), [0, -half, half, half, -half, half]]);
    case "diamond-plus":
      return of(0, [corners(4, DIAMOND * r, 0)], spokes(2, DIAMOND * r, 0));
    case "circle-plus":
      return of(r, [], spokes(2, r, 0));
    case "circle-cross":
      return of(r, [], spokes(2, Math.SQRT2 * r, 45));
    case "hexagram":
      return of(0, [corners(3, TRIANGLE * r, 0), corners(3, TRIANGLE * r, 180)]);
    case "bullet":
      return of(0.75 * r);
    case "dot":
      return of(Math.max(0.25 * r, Math.min(r, 0.6)));
    default:
      return symbolOutline(name.slice("filled-".length) as SymbolName, SOLID * r);
  }
}

/** A regular polygon, whose first corner is `turn` degrees clockwise from the top. */
function corners(count: number, radius: number, turn: number): number[] {
  const points: number[] = [];
  for (let i = 0; i < count; i++) {
    const angle = 2 * Math.PI * (i / count + turn / 360);
    points.push(radius * Math.sin(angle), -radius * Math.cos(angle));
  }
  return points;
}

/** Evenly turned lines through the centre. */
function spokes(count: number, radius: number, turn: number): number[][] {
  const ends = corners(2 * count, radius, turn);
  return Array.from({ length: count }, (_, i) => [ends[2 * i], ends[2 * i + 1], -ends[2 * i], -ends[2 * i + 1]]);
}
