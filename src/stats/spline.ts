// The cubic smoothing spline, as a penalized regression on B-splines (Hastie and Tibshirani, 1990).
import { sequence } from "../base/lists.ts";
import { curvaturePenalty, eachBasis } from "./b-spline.ts";
import {
  addOuter,
  BAND,
  bandOfInverse,
  factorize,
  quadraticForm,
  solve,
  traceOfProduct,
  type Banded,
} from "./banded.ts";
import { quantileSorted } from "./quantile.ts";
import { leastSquares } from "./regression.ts";
import { findMinimum, findRoot } from "./search.ts";
import { sortedPairs } from "./sort.ts";
import { mean } from "./summary.ts";
import { type Curve } from "./values.ts";

export interface SplineOptions {
  /** The equivalent degrees of freedom, from 2 for a straight line up to the number of distinct x values. */
  df?: number;
  /** R's scale-free smoothing parameter, usually from 0 to 1. It overrides `df`. */
  spar?: number;
  /** How many points the curve has. Default 101. */
  evaluation?: number;
}

/** The sums over the data that every trial of the smoothness shares. */
interface Problem {
  n: number;
  gram: Banded;
  moments: Float64Array;
  squares: number;
  /** Scaled to be of a size with `gram`. */
  penalty: Banded;
}

/** `spar` is sought between this and its negative. */
const SPAR_LIMIT = 1.5;

/**
 * The spline at even steps across x, or null for fewer than four distinct x values.
 * Without `df` or `spar`, generalized cross-validation chooses the smoothness.
 */
export function smoothingSpline(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { df, spar, evaluation = 101 }: SplineOptions = {},
): Curve | null {
  const data = sortedPairs(x, y);
  const distinct = distinctValues(data.x);
  const line = leastSquares(data.x, data.y);
  if (distinct.length < 4 || !line) return null;

  // A line has no curvature to penalize, so taking it out changes nothing but the rounding errors, which shrink.
  const trend = (at: number): number => line.meanY + line.slope * (at - line.meanX);
  for (let i = 0; i < data.y.length; i++) data.y[i] -= trend(data.x[i]);
  const knots = chooseKnots(distinct);
  const problem = accumulate(data, knots);
  const { coefficients } = fit(problem, spar ?? chooseSpar(problem, df));

  const grid = sequence(data.x[0], data.x[data.x.length - 1], evaluation);
  const heights = grid.map(trend);
  eachBasis(knots, grid, (i, piece, basis) => {
    for (let k = 0; k < BAND; k++) heights[i] += coefficients[piece + k] * basis[k];
  });
  return { x: grid, y: heights };
}

/** The sorted values that differ once rounded to a millionth of the interquartile range. */
function distinctValues(sorted: Float64Array): Float64Array {
  const between = (p: number): number => quantileSorted(sorted, 1 - p) - quantileSorted(sorted, p);
  const unit = 1e-6 * (between(0.25) || between(0));
  const centre = mean(sorted);
  const distinct = new Float64Array(sorted.length);
  let n = 0;
  for (let i = 0, previous = NaN; i < sorted.length; i++) {
    const rounded = Math.round((sorted[i] - centre) / unit);
    if (rounded !== previous) distinct[n++] = sorted[i];
    previous = rounded;
  }
  return distinct.subarray(0, n);
}

/** Values at even ranks, with the ends repeated. */
function chooseKnots(distinct: Float64Array): Float64Array {
  const last = knotCount(distinct.length) - 1;
  return Float64Array.from({ length: last + 7 }, (_, k) => {
    const rank = (Math.max(0, Math.min(last, k - 3)) * (distinct.length - 1)) / last;
    return distinct[Math.floor(rank)];
  });
}

/** About as many as R takes: all of up to 50 values, 100 of 200, 140 of 800, 200 of 3,200, and few more beyond. */
function knotCount(n: number): number {
  const between = (n0: number, k0: number, n1: number, k1: number): number =>
    2 ** (Math.log2(k0) + ((Math.log2(k1) - Math.log2(k0)) * (n - n0)) / (n1 - n0));
  if (n < 50) return n;
  if (n < 200) return Math.floor(between(50, 50, 200, 100));
  if (n < 800) return Math.floor(between(200, 100, 800, 140));
  return Math.floor(n < 3200 ? between(800, 140, 3200, 200) : 200 + (n - 3200) ** 0.2);
}

function accumulate({ x, y }: Curve, knots: Float64Array): Problem {
  const size = knots.length - 4;
  const gram = new Float64Array(BAND * size);
  const moments = new Float64Array(size);
  eachBasis(knots, x, (i, piece, basis) => {
    addOuter(gram, piece, basis, 1);
    for (let k = 0; k < BAND; k++) moments[piece + k] += basis[k] * y[i];
  });
  let squares = 0;
  for (let i = 0; i < y.length; i++) squares += y[i] * y[i];
  const penalty = curvaturePenalty(knots);
  const ratio = innerTrace(gram) / innerTrace(penalty);
  return { n: x.length, gram, moments, squares, penalty: penalty.map((entry) => entry * ratio) };
}

/** The trace without the splines at the ends, which gives `spar` the meaning that it has in R. */
function innerTrace(matrix: Banded): number {
  let total = 0;
  for (let i = 2; i < matrix.length / BAND - 3; i++) total += matrix[BAND * i];
  return total;
}

function fit({ gram, moments, penalty }: Problem, spar: number): { coefficients: Float64Array; df: number } {
  const lambda = 256 ** (3 * spar - 1);
  const factors = factorize(gram.map((entry, k) => entry + lambda * penalty[k]));
  return { coefficients: solve(factors, moments), df: traceOfProduct(bandOfInverse(factors), gram) };
}

function chooseSpar(problem: Problem, df: number | undefined): number {
  if (df !== undefined) return findRoot((spar) => df - fit(problem, spar).df, -SPAR_LIMIT, SPAR_LIMIT);
  return findMinimum((spar) => crossValidation(problem, spar), -SPAR_LIMIT, SPAR_LIMIT, 1e-5);
}

/** The generalized cross-validation score of Craven and Wahba (1979), up to a constant factor. */
function crossValidation(problem: Problem, spar: number): number {
  const { n, gram, moments, squares } = problem;
  const { coefficients, df } = fit(problem, spar);
  const shared = coefficients.reduce((total, coefficient, k) => total + coefficient * moments[k], 0);
  const residual = squares - 2 * shared + quadraticForm(gram, coefficients);
  return Math.max(residual, 1e-14 * squares) / (n - df) ** 2;
}
