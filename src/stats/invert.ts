// Finds a quantile from the distribution function, for a variable on the whole line whose density is log-concave.
// The logarithm of either tail is then concave too, and Newton's method on it converges from any start.

/** What is known of a distribution at a point. */
export interface Local {
  logDensity: number;
  /** The derivative of `logDensity`. */
  slope: number;
  /** Which tail `ratio` is for. */
  upper: boolean;
  /** The tail's probability over the density. */
  ratio: number;
}

/** The point with probability `p` below it and `q` above. Both are given, as only the smaller one is exact. */
export function invert(at: (u: number) => Local, p: number, q: number, start: number): number {
  const upper = q < p;
  const direction = upper ? -1 : 1;
  const target = Math.log(Math.min(p, q));
  let low = -Infinity;
  let high = Infinity;
  let reach = 2;
  let u = start;
  for (let i = 0; i < 200; i++) {
    const local = at(u);
    const logKnown = local.logDensity + Math.log(local.ratio);
    const logTail = local.upper === upper ? logKnown : Math.log1p(-Math.min(1, Math.exp(logKnown)));
    const ratio = local.upper === upper ? local.ratio : Math.exp(logTail - local.logDensity);
    const shortfall = direction * (target - logTail);
    if (shortfall === 0) break;
    if (shortfall > 0) low = u;
    else high = u;

    // Halley's correction, once near enough for it to help, makes the convergence cubic.
    let step = shortfall * ratio;
    const bend = (step * (local.slope - direction / ratio)) / 2;
    if (Math.abs(bend) < 0.5) step /= 1 + bend;
    if (Math.abs(step) < 1e-5 && Math.abs(shortfall) < 1e-5) return u + step;

    // Where a tail is nearly flat the step is far too long, so steps may only double.
    if (!(Math.abs(step) <= reach)) {
      step = Math.sign(shortfall) * reach;
      reach *= 2;
    }
    if (u + step === u) break;
    u = u + step > low && u + step < high ? u + step : (low + high) / 2;
  }
  return u;
}

/** first + a(1) / (b(1) + a(2) / (b(2) + …)), by Lentz's method. */
export function continuedFraction(first: number, a: (n: number) => number, b: (n: number) => number): number {
  let value = first;
  let c = first;
  let d = 0;
  for (let n = 1, change = 0; Math.abs(change - 1) > 1e-15; n++) {
    const numerator = a(n);
    const denominator = b(n);
    d = 1 / (denominator + numerator * d);
    c = denominator + numerator / c;
    change = c * d;
    value *= change;
  }
  return value;
}
