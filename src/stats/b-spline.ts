// Cubic B-splines (de Boor, 1978). The first and last knots are given four times, and on piece p, which runs from
// knot p + 3 to knot p + 4, the splines p to p + 3 are the ones that are not 0.
import { addOuter, BAND, type Banded } from "./banded.ts";

/** Calls `visit` for each ascending point with its piece and the four splines' values, in an array that is reused. */
export function eachBasis(
  knots: Float64Array,
  points: Float64Array,
  visit: (index: number, piece: number, basis: Float64Array) => void,
): void {
  const basis = new Float64Array(4);
  for (let i = 0, piece = 0; i < points.length; i++) {
    while (piece < knots.length - 8 && points[i] >= knots[piece + 4]) piece++;
    fillBasis(basis, knots, piece, points[i], 0);
    visit(i, piece, basis);
  }
}

/** The integrals of the products of the splines' second derivatives. */
export function curvaturePenalty(knots: Float64Array): Banded {
  const penalty = new Float64Array(BAND * (knots.length - 4));
  const basis = new Float64Array(4);
  for (let piece = 0; piece < knots.length - 7; piece++) {
    const width = knots[piece + 4] - knots[piece + 3];
    // The products are quadratics, for which Gauss's two-point rule is exact.
    for (const side of [-1, 1]) {
      fillBasis(basis, knots, piece, knots[piece + 3] + width * (0.5 + side / Math.sqrt(12)), 2);
      addOuter(penalty, piece, basis, width / 2);
    }
  }
  return penalty;
}

/** The Cox–de Boor recurrence, of which the last steps differentiate if a derivative is asked for. */
function fillBasis(basis: Float64Array, knots: Float64Array, piece: number, at: number, derivative: number): void {
  basis[0] = 1;
  for (let degree = 1; degree <= 3; degree++) {
    const differentiate = degree > 3 - derivative;
    let carried = 0;
    for (let i = 0; i < degree; i++) {
      const left = knots[piece + 4 + i - degree];
      const right = knots[piece + 4 + i];
      const share = basis[i] / (right - left);
      basis[i] = carried + share * (differentiate ? -degree : right - at);
      carried = share * (differentiate ? degree : at - left);
    }
    basis[degree] = carried;
  }
}
