import { expect } from "vitest";
import { qnorm } from "../../src/stats/distributions.ts";
import { seededRandom } from "../../src/stats/random.ts";

/** Speeds and stopping distances of cars: Ezekiel (1930), R's `cars`. */
export const speed = [
  4, 4, 7, 7, 8, 9, 10, 10, 10, 11, 11, 12, 12, 12, 12, 13, 13, 13, 13, 14, 14, 14, 14, 15, 15, 15, 16, 16, 17, 17, 17,
  18, 18, 18, 18, 19, 19, 19, 20, 20, 20, 20, 20, 22, 23, 24, 24, 24, 24, 25,
];
export const dist = [
  2, 10, 4, 22, 16, 10, 18, 26, 34, 17, 28, 14, 20, 24, 28, 26, 34, 34, 46, 26, 36, 60, 80, 20, 26, 54, 32, 40, 32, 40,
  50, 42, 56, 76, 84, 36, 46, 68, 32, 48, 52, 56, 64, 66, 54, 70, 92, 93, 120, 85,
];
/** Horsepower of 32 cars: Henderson and Velleman (1981), R's `mtcars`. */
export const hp = [
  110, 110, 93, 110, 175, 105, 245, 62, 95, 123, 123, 180, 180, 180, 205, 215, 230, 66, 52, 65, 97, 150, 150, 245, 175,
  66, 91, 113, 264, 175, 335, 109,
];

export function normals(length: number, seed: number = 1): Float64Array {
  const random = seededRandom(seed);
  return Float64Array.from({ length }, () => qnorm(random()));
}

/** Expects every value to be right to within `tolerance` times the largest one expected. */
export function expectNear(
  got: ArrayLike<number> | undefined,
  want: ArrayLike<number>,
  tolerance: number = 1e-9,
): void {
  const values = Array.from(got ?? []);
  const slack = tolerance * Array.from(want).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  expect(values.map((value, i) => (Math.abs(value - want[i]) <= slack ? want[i] : value))).toEqual(Array.from(want));
}

export function expectError(run: () => unknown, code: string, message: RegExp): void {
  expect(run).toThrow(expect.objectContaining({ name: "TrellisError", code, message: expect.stringMatching(message) }));
}
