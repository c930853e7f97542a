// Local regression: Cleveland (1979), and Cleveland, Grosse and Shyu (1992), "Local regression models".
import { checkOptions, oneOf, positive, type Schema } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { sequence } from "../base/lists.ts";
import { count } from "../base/wording.ts";
import { fitLocally, neighbourCount, radiusAt } from "./local-fit.ts";
import { denseKnots, pool, poolBounds } from "./loess-pools.ts";
import { heightsAt, treeVertices, type Surface } from "./loess-surface.ts";
import { sortedPairs } from "./sort.ts";
import { median } from "./summary.ts";
import { toPairs, type Curve, type Values } from "./values.ts";

export interface LoessOptions {
  /** The share of the points in each neighbourhood. Larger is smoother, and it may exceed 1. Default 0.75. */
  span?: number;
  /** The degree of the local polynomials. Default 2. */
  degree?: 0 | 1 | 2;
  /** "gaussian" fits by least squares, and "symmetric" resists outliers. Default "gaussian". */
  family?: "gaussian" | "symmetric";
}

export interface LoessFit {
  /** The smooth at each x, in the order of the data. NaN where x or y is missing or infinite. */
  fitted: Float64Array;
  /** y less the smooth. */
  residuals: Float64Array;
}

/** How many times the symmetric family fits again with new weights. */
const REFITS = 3;
/** The share of a neighbourhood's points that a cell of the tree may hold. */
const CELL = 0.2;

export function loessSchema(): Schema<LoessOptions> {
  return { span: positive, degree: oneOf(0, 1, 2), family: oneOf("gaussian", "symmetric") };
}

/** Smooths `y` against `x` by a local fit at each point, with the defaults of R's `loess`. */
export function loess(x: Values, y: Values, options?: LoessOptions): LoessFit {
  const [xs, ys] = toPairs(x, y, "loess", ["x", "y"]);
  checkOptions(options, loessSchema(), "loess");
  const { span = 0.75, degree = 2, family = "gaussian" } = options ?? {};
  const data = sortedPairs(xs, ys);
  const fault = shortfall(data.x, span, degree);
  if (fault) throw new TrellisError("bad-data", fault);

  const surface = fitSurface(data, denseKnots(data.x, span), "lines", { span, degree, family });
  const heights = heightsAt(surface, data.x);
  const fitted = new Float64Array(xs.length).fill(NaN);
  for (let i = 0; i < heights.length; i++) fitted[data.rows[i]] = heights[i];
  return { fitted, residuals: fitted.map((height, i) => ys[i] - height) };
}

/**
 * The curve that a panel draws, at `evaluation` even steps across x, or null if the data are too few. As in R's
 * `loess.smooth`, the local fits are made at a few vertices and joined by cubics.
 */
export function loessCurve(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { span = 2 / 3, degree = 1, family = "symmetric", evaluation = 50 }: LoessOptions & { evaluation?: number } = {},
): Curve | null {
  const data = sortedPairs(x, y);
  const n = data.x.length;
  if (shortfall(data.x, span, degree)) return null;
  const vertices = treeVertices(data.x, Math.floor(n * span * CELL));
  const grid = sequence(data.x[0], data.x[n - 1], evaluation);
  return { x: grid, y: heightsAt(fitSurface(data, vertices, "cubics", { span, degree, family }), grid) };
}

/** Why the data are too few to smooth, if they are. */
function shortfall(sorted: Float64Array, span: number, degree: number): string | undefined {
  const n = sorted.length;
  if (!(sorted[0] < sorted[n - 1])) return "loess needs at least 2 distinct x values that have a finite y.";
  // The furthest neighbour has no weight, unless the span stretches the neighbourhood past it.
  const needed = degree + (span > 1 ? 1 : 2);
  if (neighbourCount(n, span) >= needed) return undefined;
  return (
    `loess of degree ${degree} needs ${needed} points in each neighbourhood, but a span of ${span} takes ` +
    `${neighbourCount(n, span)} of ${count(n, "point")}. Raise the span or lower the degree.`
  );
}

function fitSurface(
  data: Curve,
  knots: number[],
  join: Surface["join"],
  { span, degree, family }: Required<LoessOptions>,
): Surface {
  const bounds = poolBounds(data.x, span);
  const radii = knots.map((knot) => radiusAt(data.x, knot, span));
  function fitWith(weights: Float64Array): Surface {
    const pools = pool(data, weights, bounds);
    return { knots, join, fits: knots.map((knot, k) => fitLocally(pools, knot, radii[k], degree)) };
  }

  let surface = fitWith(new Float64Array(data.x.length).fill(1));
  for (let i = 0; family === "symmetric" && i < REFITS; i++) {
    const weights = robustnessWeights(data.y, heightsAt(surface, data.x));
    if (!weights) break;
    surface = fitWith(weights);
  }
  return surface;
}

/** Tukey's biweight of each residual over six times their median size. Null if most are only rounding errors. */
function robustnessWeights(y: Float64Array, fitted: Float64Array): Float64Array | null {
  const sizes = new Float64Array(y.length);
  let exact = 0;
  for (let i = 0; i < y.length; i++) {
    sizes[i] = Math.abs(y[i] - fitted[i]);
    if (!(sizes[i] > 1e-14 * Math.abs(y[i]))) exact++;
  }
  if (exact > y.length / 2) return null;
  const limit = 6 * median(sizes);
  for (let i = 0; i < y.length; i++) {
    const inner = 1 - (sizes[i] / limit) * (sizes[i] / limit);
    sizes[i] = inner > 0 ? inner * inner : 0;
  }
  return sizes;
}
