// Symmetric matrices with three diagonals on each side of the main one, as cubic B-splines give.

/** Entry (i, i + d) is at index `BAND * i + d`. Entries past the last column are 0. */
export type Banded = Float64Array;

export const BAND = 4;

/** Adds `weight` times the outer product of four values with themselves, from row and column `first`. */
export function addOuter(matrix: Banded, first: number, values: Float64Array, weight: number): void {
  for (let i = 0; i < BAND; i++) {
    for (let j = i; j < BAND; j++) matrix[BAND * (first + i) + j - i] += weight * values[i] * values[j];
  }
}

/** The trace of the product of two matrices. */
export function traceOfProduct(a: Banded, b: Banded): number {
  return a.reduce((total, entry, k) => total + (k % BAND === 0 ? 1 : 2) * entry * b[k], 0);
}

/** vᵀ A v. */
export function quadraticForm(matrix: Banded, v: Float64Array): number {
  const outer = matrix.map((_, k) => v[Math.floor(k / BAND)] * (v[Math.floor(k / BAND) + (k % BAND)] ?? 0));
  return traceOfProduct(matrix, outer);
}

/** Factors A = Uᵀ D U, with U unit upper triangular. The result holds U, with D on its diagonal. */
export function factorize(matrix: Banded): Banded {
  const factors = matrix.slice();
  const size = matrix.length / BAND;
  for (let i = 0; i < size; i++) {
    const row = BAND * i;
    // An unknown that rounding has left undetermined is held at 0.
    if (!(factors[row] > 1e-15 * matrix[row])) factors[row] = Infinity;
    for (let d = 1; d < BAND && i + d < size; d++) {
      const multiplier = factors[row + d] / factors[row];
      for (let e = d; e < BAND; e++) factors[BAND * (i + d) + e - d] -= multiplier * factors[row + e];
      factors[row + d] = multiplier;
    }
  }
  return factors;
}

/** The solution of A v = `right`. */
export function solve(factors: Banded, right: Float64Array): Float64Array {
  const v = right.slice();
  for (let i = 0; i < v.length; i++) {
    for (let d = 1; d < BAND && i + d < v.length; d++) v[i + d] -= factors[BAND * i + d] * v[i];
  }
  for (let i = v.length - 1; i >= 0; i--) {
    v[i] /= factors[BAND * i];
    for (let d = 1; d < BAND && i + d < v.length; d++) v[i] -= factors[BAND * i + d] * v[i + d];
  }
  return v;
}

/** The entries of A⁻¹ that lie within the band (Hutchinson and de Hoog, 1985). */
export function bandOfInverse(factors: Banded): Banded {
  const inverse = new Float64Array(factors.length);
  const size = factors.length / BAND;
  for (let i = size - 1; i >= 0; i--) {
    const reach = Math.min(BAND, size - i);
    for (let d = reach - 1; d >= 0; d--) {
      let entry = d === 0 ? 1 / factors[BAND * i] : 0;
      for (let e = 1; e < reach; e++) {
        entry -= factors[BAND * i + e] * inverse[BAND * (i + Math.min(d, e)) + Math.abs(d - e)];
      }
      inverse[BAND * i + d] = entry;
    }
  }
  return inverse;
}
