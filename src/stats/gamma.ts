// The gamma distribution of unit rate, worked on the scale of log x. Formula numbers are Abramowitz and Stegun's.
import { continuedFraction, invert, type Local } from "./invert.ts";
import { normalQuantile } from "./normal.ts";
import { dropFromPeak, logPeak } from "./stirling.ts";

/** The quantile with probability `p` below it and `q` above. */
export function gammaQuantile(p: number, q: number, shape: number): number {
  if (p === 0 || q === 0) return p === 0 ? 0 : Infinity;
  if (shape === 0 || shape === Infinity) return shape;
  const z = p < q ? normalQuantile(p) : -normalQuantile(q);
  if (shape > 1000 * (z * z + 3)) return cornishFisher(z, shape);

  const peak = logPeak(shape);
  // The cube root is nearly normal (26.4.17), except close to 0, where the first term of the series serves.
  const cubeRoot = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
  const nearZero = (Math.log(p) + Math.log(shape) - peak) / shape - 1;
  const start = Math.max(nearZero, cubeRoot > 0 ? 3 * Math.log(cubeRoot) : -Infinity);
  return shape * Math.exp(invert((u) => gammaAt(u, shape, peak), p, q, start));
}

/** The distribution of u = log(x / a). */
function gammaAt(u: number, a: number, peak: number): Local {
  const x = a * Math.exp(u);
  const upper = x > a + 1;
  const ratio = upper ? upperRatio(x, a) : lowerRatio(x, a);
  return { logDensity: peak - dropFromPeak(a, u), slope: a - x, upper, ratio };
}

/** The series 6.5.29. */
function lowerRatio(x: number, a: number): number {
  let total = 0;
  for (let n = 1, term = 1 / a; term > total * 1e-17; term *= x / (a + n++)) total += term;
  return total;
}

/** The even part of the continued fraction 6.5.31. */
function upperRatio(x: number, a: number): number {
  const denominator = (n: number): number => x - a + 2 * n + 1;
  return 1 / continuedFraction(denominator(0), (n) => n * (a - n), denominator);
}

/** The expansion about the normal, for shapes at which the series would be slow. */
function cornishFisher(z: number, a: number): number {
  const s = z * z;
  const root = Math.sqrt(a);
  const small =
    (z * (s - 7)) / (36 * root) -
    (s * (3 * s + 7) - 16) / (810 * a) +
    (z * (s * (9 * s + 256) - 433)) / (38880 * a * root);
  return a + z * root + (s - 1) / 3 + small;
}
